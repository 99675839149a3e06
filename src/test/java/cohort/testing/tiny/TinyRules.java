package cohort.testing.tiny;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a request allows and what it costs, read from the manual's words in exact arithmetic. It
 * shares nothing with the product. A cluster is an amount for each row of the table, and its centre
 * is a row, or {@link #MEAN}.
 */
final class TinyRules {
  static final int MEAN = -1;

  final int[] clients;
  final int[] sites;
  final int outliers;
  final int mostClusters;
  final int leastClusters;
  final boolean hasLists;
  final boolean radius;
  final boolean squared;

  private final TinyRequest request;
  private final TinyTable table;

  TinyRules(TinyRequest request) {
    this.request = request;
    table = request.table();
    String name = request.className();
    String objective = request.get("-objective", name.endsWith("Means") ? "means" : "median");
    radius = name.endsWith("Center");
    squared = objective.equals("means");
    boolean roles = request.has("-site-attribute");
    boolean means =
        name.endsWith("Means")
            && squared
            && !(name.startsWith("Weak")
                && (roles || request.has("-min-size-attribute") || request.has("-search")));
    clients = rowsWhere(row -> !roles || List.of("client", "both").contains(role(row)));
    sites = means ? new int[] {MEAN} : rowsWhere(row -> !roles || !role(row).equals("client"));
    outliers = Integer.parseInt(request.get("-outliers", "0"));
    hasLists = (request.get("-min-size", "") + request.get("-max-size", "")).contains(",");
    int asked = Integer.parseInt(request.get("-N", "0"));
    mostClusters = asked == 0 ? clients.length : asked;
    leastClusters = hasLists || request.has("-equal-sizes") ? asked : 1;
  }

  private String role(int row) {
    return table.text(row, "role");
  }

  private int[] rowsWhere(IntPredicate wanted) {
    return IntStream.range(0, table.rows().size()).filter(wanted).toArray();
  }

  /** How many times over a row may count. */
  double mostUses() {
    return switch (request.get("-overlap", "none")) {
      case "any" -> mostClusters;
      case "two" -> 2;
      case "fractional" -> 1.5;
      default -> 1;
    };
  }

  /** Whether the cluster's total keeps the minimum of its entry in the lists, or of its site. */
  boolean reachesMinimum(double[] amounts, int entry, int site) {
    BigDecimal least = limit("-min-size", entry, site, BigDecimal.ZERO);
    if (request.has("-equal-sizes")) {
      least = BigDecimal.valueOf((clients.length - outliers) / mostClusters);
    }
    if (request.has("-overlap")) {
      least = least.setScale(0, RoundingMode.CEILING).max(BigDecimal.ONE);
      least = mostUses() == 1 && request.get("-overlap", "").equals("none") ? half(least) : least;
    }
    return size(amounts).doubleValue() >= least.doubleValue() - (mostUses() > 1 ? 1e-8 : 0)
        && (mostUses() > 1 || size(amounts).compareTo(least) >= 0);
  }

  private static BigDecimal half(BigDecimal value) {
    return value.divide(BigDecimal.valueOf(2));
  }

  boolean keepsMaximum(double[] amounts, int entry, int site) {
    BigDecimal most =
        request.has("-equal-sizes")
            ? BigDecimal.valueOf(
                1
                    + (outliers == 0
                        ? (clients.length - 1) / mostClusters
                        : Math.max(1, (clients.length - outliers) / mostClusters)))
            : limit("-max-size", entry, site, size(amounts));
    return size(amounts).compareTo(most) <= 0;
  }

  private BigDecimal limit(String option, int entry, int site, BigDecimal absent) {
    if (request.has(option + "-attribute")) {
      return new BigDecimal(table.text(site, request.get(option + "-attribute", "")));
    }
    double[] all = new double[table.rows().size()];
    Arrays.stream(clients).forEach(row -> all[row] = 1);
    return request.has(option) ? amount(request.get(option, ""), entry, size(all)) : absent;
  }

  private static BigDecimal amount(String list, int entry, BigDecimal total) {
    String[] entries = list.split(",");
    String text = entries[entry % entries.length];
    return text.endsWith("%")
        ? new BigDecimal(text.replace("%", "")).movePointLeft(2).multiply(total)
        : new BigDecimal(text);
  }

  private BigDecimal size(double[] amounts) {
    return total(amounts, request.get("-load-attribute", ""));
  }

  private BigDecimal total(double[] amounts, String column) {
    BigDecimal total = BigDecimal.ZERO;
    for (int row : members(amounts)) {
      total =
          total.add(
              column.isEmpty()
                  ? BigDecimal.valueOf(amounts[row])
                  : new BigDecimal(table.text(row, column)));
    }
    return total;
  }

  private int[] members(double[] amounts) {
    return rowsWhere(row -> amounts[row] > 0);
  }

  /** Whether these rows may form a cluster, whatever its size bounds and its centre. */
  boolean mixesRightly(double[] amounts) {
    int[] members = members(amounts);
    String objects = request.get("-object-attribute", "");
    return (objects.isEmpty() || holdsWhole(members, objects))
        && (!request.has("-group-attribute")
            || keepsGroups(members, request.get("-group-attribute", "")));
  }

  private boolean holdsWhole(int[] members, String column) {
    return Arrays.stream(members)
        .mapToObj(row -> table.text(row, column))
        .allMatch(value -> count(members, column, value) == count(clients, column, value));
  }

  private long count(int[] rows, String column, String value) {
    return Arrays.stream(rows).filter(row -> table.text(row, column).equals(value)).count();
  }

  private boolean keepsGroups(int[] members, String column) {
    for (String value : List.of("a", "b", "c")) {
      long count = count(members, column, value);
      long due = count(clients, column, value) * members.length;
      long off = Math.abs(count * clients.length - due);
      boolean fair =
          switch (request.get("-fairness", "none")) {
            case "exact" -> off == 0;
            case "proportional" ->
                off < clients.length + due * Double.parseDouble(request.get("-tolerance", "0"));
            default -> true;
          };
      if (!fair
          || (due > 0 && count < Integer.parseInt(request.get("-group-min-size", "0")))
          || count * Integer.parseInt(request.get("-diversity", "1")) > members.length
          || (request.has("-chromatic") && count > 1)) {
        return false;
      }
    }
    return true;
  }

  /** What a cluster costs at a centre, with the opening cost. */
  double cost(double[] amounts, int site) {
    double[] centre = site == MEAN ? mean(amounts) : point(site);
    double cost = 0;
    for (int row : members(amounts)) {
      cost = join(cost, amounts[row] * weight(row) * distance(row, centre));
    }
    return cost
        + (request.has("-opening-cost-attribute")
            ? table.number(site, "rent")
            : Double.parseDouble(request.get("-opening-cost", "0")));
  }

  double join(double first, double second) {
    return radius ? Math.max(first, second) : first + second;
  }

  private double weight(int row) {
    if (request.has("-probability-attribute")) {
      return table.number(row, "chance");
    }
    if (request.has("-object-attribute")) {
      return 1.0 / count(clients, "h", table.text(row, "h"));
    }
    return request.has("-target-attribute") ? 0.5 : 1;
  }

  double[] point(int row) {
    return new double[] {table.number(row, "x"), table.number(row, "y")};
  }

  double distance(int row, double[] centre) {
    double distance = Math.hypot(point(row)[0] - centre[0], point(row)[1] - centre[1]);
    return squared ? distance * distance : distance;
  }

  private double[] mean(double[] amounts) {
    double total = Arrays.stream(amounts).sum();
    double[] mean = new double[2];
    for (int row : members(amounts)) {
      mean[0] += amounts[row] * point(row)[0] / total;
      mean[1] += amounts[row] * point(row)[1] / total;
    }
    return mean;
  }

  /** What the rows pay that lie outside their targets' clusters, under the best pairing. */
  double strays(List<double[]> clusters) {
    if (!request.has("-target-attribute")) {
      return 0;
    }
    long kept = 0;
    for (int first = 0; first < clusters.size(); first++) {
      long ofA = count(members(clusters.get(first)), "family", "a");
      kept = Math.max(kept, Math.max(ofA, count(members(clusters.get(first)), "family", "b")));
      for (int second = 0; second < clusters.size(); second++) {
        long ofB = count(members(clusters.get(second)), "family", "b");
        kept = Math.max(kept, first == second ? 0 : ofA + ofB);
      }
    }
    return 0.5 * (clients.length - count(clients, "family", "?") - kept);
  }

  /** What the row pays for its nearest centres in order; empty if it pays for one cluster. */
  double[] rankWeights(int row) {
    if (request.has("-fault-tolerance")) {
      String need = request.get("-fault-tolerance", "");
      double[] ones =
          new double[Integer.parseInt(need.equals("need") ? table.text(row, need) : need)];
      Arrays.fill(ones, 1);
      return ones;
    }
    return request.has("-owa-weights")
        ? Arrays.stream(request.get("-owa-weights", "").split(","))
            .mapToDouble(Double::parseDouble)
            .toArray()
        : new double[0];
  }

  /** How far a cost may be off because a mean cannot be stored exactly. */
  double roundingOfMeans() {
    double largest =
        Arrays.stream(clients)
            .mapToDouble(row -> Math.hypot(point(row)[0], point(row)[1]))
            .max()
            .orElseThrow();
    return sites[0] == MEAN ? 1e4 * Math.pow(4 * Math.ulp(largest), 2) : 0;
  }
}
