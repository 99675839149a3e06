package cohort.testing.tiny;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a request allows and what it costs, read from the manual's words in exact arithmetic. It
 * shares nothing with the product. A cluster is an amount for each row of the table, and its centre
 * is a row, or {@link #MEAN}.
 */
final class TinyRules {
  static final int MEAN = -1;

  final int[] clients;
  final int[] sites;
  final int[] required;
  final int outliers;
  final int mostClusters;
  final int leastClusters;
  final boolean hasLists;
  final boolean radius;
  final boolean squared;

  private static final List<String> KINDS = List.of("a", "b", "c");

  private final TinyRequest request;
  private final TinyTable table;
  private final double alpha;

  TinyRules(TinyRequest request) {
    this.request = request;
    table = request.table();
    String name = request.className();
    String objective = request.get("-objective", name.endsWith("Means") ? "means" : "median");
    boolean general = name.equals("ConstrainedClusterer");
    radius = name.endsWith("Center") || objective.equals("radius");
    squared = objective.equals("means") || objective.equals("squared");
    boolean roles = request.has("-site-attribute");
    boolean means = objective.equals("means") && allowsMeans(request);
    required = rowsWhere(row -> roles && role(row).equals("required"));
    clients = rowsWhere(row -> !roles || List.of("client", "both").contains(role(row)));
    sites = means ? new int[] {MEAN} : rowsWhere(row -> !roles || !role(row).equals("client"));
    outliers = Integer.parseInt(request.get("-outliers", "0"));
    hasLists =
        (request.get("-min-size", "") + request.get("-max-size", "") + request.get("-load", ""))
            .contains(",");
    int asked = Integer.parseInt(request.get("-N", "0"));
    mostClusters = asked == 0 ? clients.length : asked;
    alpha = request.has("-target-attribute") ? Double.parseDouble(request.get("-alpha", "0.5")) : 1;
    leastClusters =
        (general ? !request.has("-at-most") : hasLists || request.has("-equal-sizes"))
            ? Math.max(1, asked)
            : 1;
  }

  private static boolean allowsMeans(TinyRequest request) {
    String name = request.className();
    return (name.equals("ConstrainedClusterer") || name.endsWith("Means"))
        && !tiesCentresToRows(request);
  }

  private static boolean tiesCentresToRows(TinyRequest request) {
    return Stream.of("-site-attribute", "-min-size-attribute", "-max-size-attribute")
            .anyMatch(request::has)
        || (request.className().startsWith("Weak") && request.has("-search"));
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

  /** Whether the cluster keeps the limits of -load at its entry, and the radius at its centre. */
  boolean keepsLoadAndRadius(double[] amounts, int entry, int site) {
    String[] load = request.get("-load", "stops::").split(":", -1);
    BigDecimal own = total(amounts, load[0]);
    BigDecimal all = total(everyClient(), load[0]);
    double reach = Double.parseDouble(request.get("-max-radius", "Infinity")) * (1 + 1e-11);
    return (load[1].isEmpty() || own.compareTo(amount(load[1], entry, all)) >= 0)
        && (load[2].isEmpty() || own.compareTo(amount(load[2], entry, all)) <= 0)
        && centres(amounts, site).stream()
            .anyMatch(
                centre ->
                    Arrays.stream(members(amounts))
                        .allMatch(row -> length(point(row), centre) <= reach));
  }

  private double[] everyClient() {
    double[] all = new double[table.rows().size()];
    Arrays.stream(clients).forEach(row -> all[row] = 1);
    return all;
  }

  private BigDecimal limit(String option, int entry, int site, BigDecimal absent) {
    if (request.has(option + "-attribute")) {
      return BigDecimal.valueOf(table.number(site, request.get(option + "-attribute", "")));
    }
    return request.has(option)
        ? amount(request.get(option, ""), entry, size(everyClient()))
        : absent;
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
                  : BigDecimal.valueOf(table.number(row, column)));
    }
    return total;
  }

  private int[] members(double[] amounts) {
    return rowsWhere(row -> amounts[row] > 0);
  }

  /** Whether these rows may form a cluster, whatever its size bounds and its centre. */
  boolean mixesRightly(double[] amounts) {
    return new TinyMix(request, clients, members(amounts)).isAllowed();
  }

  private long count(int[] rows, String column, String value) {
    return table.count(rows, column, value);
  }

  /** What a cluster costs at a centre, with the opening cost. */
  double cost(double[] amounts, int site) {
    double[] centre = centres(amounts, site).get(0);
    double cost = 0;
    for (int row : members(amounts)) {
      cost = join(cost, amounts[row] * paid(row, centre));
    }
    return alpha * (cost + rent(site));
  }

  double rent(int site) {
    return request.has("-opening-cost-attribute")
        ? table.number(site, "rent")
        : Double.parseDouble(request.get("-opening-cost", "0"));
  }

  double join(double first, double second) {
    return radius ? Math.max(first, second) : first + second;
  }

  private double weight(int row) {
    double weight = request.has("-weight-attribute") ? table.number(row, "w") : 1;
    if (request.has("-probability-attribute")) {
      return weight * table.number(row, "chance");
    }
    return request.has("-object-attribute")
        ? weight / count(clients, "h", table.text(row, "h"))
        : weight;
  }

  /** The coordinates, and then the number of the row's kind. */
  double[] point(int row) {
    return new double[] {
      table.number(row, "x"), table.number(row, "y"), KINDS.indexOf(table.text(row, "kind"))
    };
  }

  private static double length(double[] point, double[] centre) {
    return Math.hypot(
        Math.hypot(point[0] - centre[0], point[1] - centre[1]), point[2] == centre[2] ? 0 : 1);
  }

  /** What the whole row pays at a centre. */
  double paid(int row, double[] centre) {
    double length = length(point(row), centre);
    return weight(row) * (squared ? length * length : length);
  }

  /**
   * The site, or else the weighted mean with each of the commonest kinds. Rows that weigh nothing
   * have their plain mean.
   */
  private List<double[]> centres(double[] amounts, int site) {
    if (site != MEAN) {
      return List.of(point(site));
    }
    int[] rows = members(amounts);
    boolean weighted = Arrays.stream(rows).anyMatch(row -> weight(row) > 0);
    double[] sums = new double[3];
    Map<Double, Double> kinds = new TreeMap<>();
    for (int row : rows) {
      double weight = amounts[row] * (weighted ? weight(row) : 1);
      sums[0] += weight * point(row)[0];
      sums[1] += weight * point(row)[1];
      sums[2] += weight;
      kinds.merge(point(row)[2], weight, Double::sum);
    }
    double commonest = Collections.max(kinds.values());
    return kinds.entrySet().stream()
        .filter(kind -> kind.getValue() >= commonest * (1 - 1e-12))
        .map(kind -> new double[] {sums[0] / sums[2], sums[1] / sums[2], kind.getKey()})
        .toList();
  }

  /** What the rows pay that lie outside their targets' clusters, under the best pairing. */
  double strays(List<double[]> clusters) {
    if (!request.has("-target-attribute")) {
      return 0;
    }
    long known =
        clusters.stream()
            .map(this::members)
            .mapToLong(rows -> rows.length - count(rows, "family", "?"))
            .sum();
    long kept = 0;
    for (int first = 0; first < clusters.size(); first++) {
      long ofA = count(members(clusters.get(first)), "family", "a");
      kept = Math.max(kept, Math.max(ofA, count(members(clusters.get(first)), "family", "b")));
      for (int second = 0; second < clusters.size(); second++) {
        long ofB = count(members(clusters.get(second)), "family", "b");
        kept = Math.max(kept, first == second ? 0 : ofA + ofB);
      }
    }
    return (1 - alpha) * (known - kept);
  }

  /** Whether rows pay for their nearest centres. Paying in full for one is the plain request. */
  boolean isRanked() {
    return (request.has("-fault-tolerance") || request.has("-owa-weights"))
        && !Arrays.stream(clients)
            .allMatch(row -> Arrays.equals(rankWeights(row), new double[] {1}));
  }

  /** What the row pays for its nearest centres in order. */
  double[] rankWeights(int row) {
    if (request.has("-fault-tolerance")) {
      String need = request.get("-fault-tolerance", "");
      double[] ones =
          new double[Integer.parseInt(need.equals("need") ? table.text(row, need) : need)];
      Arrays.fill(ones, 1);
      return ones;
    }
    return Arrays.stream(request.get("-owa-weights", "").split(","))
        .mapToDouble(Double::parseDouble)
        .filter(weight -> weight > 0)
        .toArray();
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
