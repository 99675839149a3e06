package cohort.core.solve;

import cohort.core.model.Centres;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Brute force for a {@link RandomRequest}: all labels, at all sites and entries of the lists. */
final class AllClusterings {
  private static final double NONE = RandomRequest.NONE;
  private static final double ROUNDING = 1e-9;

  /** A valid clustering, with the amount by which it breaks each wish, allowance and all. */
  record Clustering(int[] labels, int[] sites, int[] entries, double[] amounts, double cost) {}

  /** The one that breaks the wishes least in their order, and then costs least. */
  Optional<Clustering> best = Optional.empty();

  /** The first that was met, which is seldom good. */
  Optional<Clustering> first = Optional.empty();

  private final RandomRequest request;
  private final int wishes;
  private final int sites;
  private final int entries;
  private final int[] required;

  /** By a cluster's rows as bits, its entry and its site: each wish's amount, and then the cost. */
  private final double[][][][] prices;

  AllClusterings(RandomRequest request) {
    this.request = request;
    wishes = request.soft.size();
    sites = request.objective.hasSites() ? request.openingCosts.length : 1;
    boolean hasLists = request.kinds.stream().anyMatch(kind -> kind.endsWith("list"));
    entries = hasLists ? request.model.clusters().most() : 1;
    required = request.model.primitives().requiredSites();
    prices = new double[1 << request.rows][entries][sites][];
    label(new int[request.rows], 0, 0, 0);
  }

  private void label(int[] labels, int row, int used, int out) {
    if (row < labels.length) {
      int last = Math.min(used, request.model.clusters().most() - 1);
      for (int label = out < request.outliers ? -1 : 0; label <= last; label++) {
        labels[row] = label;
        label(labels, row + 1, Math.max(used, label + 1), out + (label < 0 ? 1 : 0));
      }
    } else if (request.model.clusters().allows(used)) {
      ofLabels(labels)
          .ifPresent(
              start -> centre(start, sets(labels, used), 0, new int[used], Indices.upTo(used)));
    }
  }

  private static int[] sets(int[] labels, int clusters) {
    int[] sets = new int[clusters];
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        sets[labels[row]] |= 1 << row;
      }
    }
    return sets;
  }

  /** What the labels break and cost before they have centres. */
  private Optional<Clustering> ofLabels(int[] labels) {
    if (request.hard.stream().anyMatch(rule -> rule.broken().applyAsDouble(labels) > 0)) {
      return Optional.empty();
    }
    double[] amounts = new double[wishes];
    Arrays.setAll(amounts, wish -> request.soft.get(wish).broken().applyAsDouble(labels));
    double strays = request.targets.map(rule -> rule.broken().applyAsDouble(labels)).orElse(0.0);
    return Optional.of(
        new Clustering(labels, new int[0], new int[0], amounts, (1 - request.alpha) * strays));
  }

  private void centre(Clustering part, int[] sets, int cluster, int[] at, int[] listed) {
    // Further clusters only add to the amounts and the cost.
    if (part.cost == NONE || (best.isPresent() && compare(part, best.get(), 0) >= 0)) {
      return;
    }
    if (cluster == sets.length) {
      if (Arrays.stream(required).allMatch(site -> Indices.find(at, site) >= 0)) {
        best =
            Optional.of(
                new Clustering(
                    part.labels.clone(), at.clone(), listed.clone(), part.amounts, part.cost));
        first = first.or(() -> best);
      }
      return;
    }
    for (int entry = 0; entry < entries; entry++) {
      listed[cluster] = entries > 1 ? entry : cluster;
      for (int site = 0; site < sites && Indices.find(listed, listed[cluster]) == cluster; site++) {
        at[cluster] = site;
        if (!request.objective.hasSites() || Indices.find(at, site) == cluster) {
          centre(with(part, sets[cluster], entry, site), sets, cluster + 1, at, listed);
        }
      }
    }
  }

  private Clustering with(Clustering part, int set, int entry, int site) {
    if (prices[set][entry][site] == null) {
      prices[set][entry][site] = price(rows(set), entry, site);
    }
    double[] price = prices[set][entry][site];
    double[] amounts = new double[wishes];
    Arrays.setAll(amounts, wish -> part.amounts[wish] + price[wish]);
    return new Clustering(
        part.labels, part.sites, part.entries, amounts, join(part.cost, price[wishes]));
  }

  private int[] rows(int set) {
    return IntStream.range(0, request.rows).filter(row -> ((set >> row) & 1) == 1).toArray();
  }

  private double join(double one, double other) {
    return request.objective == Objective.RADIUS ? Math.max(one, other) : one + other;
  }

  private double[] price(int[] rows, int entry, int site) {
    double[] price = new double[wishes + 1];
    for (int wish = 0; wish < wishes; wish++) {
      price[wish] = request.soft.get(wish).atCentre().broken(rows, entry, site);
    }
    boolean fits =
        request.hard.stream().allMatch(rule -> rule.atCentre().broken(rows, entry, site) == 0);
    price[wishes] = fits ? request.alpha * (paid(rows, site) + request.openingCosts[site]) : NONE;
    return price;
  }

  private double paid(int[] rows, int site) {
    double[] mean = request.objective.hasSites() ? new double[0] : mean(rows);
    if (!request.objective.hasCentres()) {
      return rows.length * (mean[0] * mean[0] + mean[1] * mean[1]);
    }
    double paid = 0;
    for (int row : rows) {
      double length = mean.length == 0 ? request.distances[row][site] : request.distance(row, mean);
      if (length > request.radius) {
        return NONE;
      }
      double cost = request.objective.squaresDistances() ? length * length : length;
      paid = join(paid, request.weights[row] * cost);
    }
    return paid;
  }

  /** Rows that weigh nothing have their plain mean. It is measured from a row that counts. */
  private double[] mean(int[] rows) {
    int[] counted = Arrays.stream(rows).filter(row -> request.weights[row] > 0).toArray();
    double[] origin = request.points[counted.length == 0 ? rows[0] : counted[0]];
    double[] sums = new double[3];
    for (int row : rows) {
      double weight = counted.length == 0 ? 1 : request.weights[row];
      sums[0] += weight * (request.points[row][0] - origin[0]);
      sums[1] += weight * (request.points[row][1] - origin[1]);
      sums[2] += weight;
    }
    return new double[] {origin[0] + sums[0] / sums[2], origin[1] + sums[1] / sums[2]};
  }

  /** How far a cost may be off by rounding, which includes that of the means themselves. */
  double rounding(double cost) {
    double noise = 0;
    for (int row = 0; row < request.rows && !request.objective.hasSites(); row++) {
      double step = 4 * Math.ulp(request.distance(row, new double[2]));
      noise += request.objective.hasCentres() ? request.weights[row] * step * step : step;
    }
    return ROUNDING * cost + noise;
  }

  /** By the excess of each wish over its allowance, and then by costs that differ by more. */
  int compare(Clustering one, Clustering other, double tolerance) {
    for (int wish = 0; wish < wishes; wish++) {
      double allowance = request.allowances.get(wish);
      double more =
          Math.max(allowance, one.amounts[wish]) - Math.max(allowance, other.amounts[wish]);
      if (Math.abs(more) > ROUNDING * request.soft.get(wish).unit()) {
        return more > 0 ? 1 : -1;
      }
    }
    return Math.abs(one.cost - other.cost) <= tolerance ? 0 : Double.compare(one.cost, other.cost);
  }

  /** A solution as brute force counts it; empty if it breaks a rule. */
  Optional<Clustering> recount(Solution solution) {
    int[] sets = sets(solution.labels(), solution.clusters());
    Optional<Clustering> counted = ofLabels(solution.labels());
    for (int cluster = 0; cluster < sets.length; cluster++) {
      int set = sets[cluster];
      int entry = entries > 1 ? solution.entries()[cluster] : 0;
      int site = request.objective.hasSites() ? solution.sites()[cluster] : 0;
      counted = counted.map(part -> with(part, set, entry, site));
    }
    return counted.filter(
        whole ->
            whole.cost < NONE
                && Arrays.stream(required)
                    .allMatch(site -> Indices.find(solution.sites(), site) >= 0));
  }

  /** A clustering without a bound, as a solution of the model that has only these sites. */
  Solution solution(Clustering clustering, int[] usable) {
    int count = clustering.sites.length;
    Centres centres =
        request.objective.hasSites()
            ? new Centres.AtSites(
                Arrays.stream(clustering.sites).map(site -> Indices.find(usable, site)).toArray())
            : new Centres.AtMeans(
                Arrays.stream(sets(clustering.labels, count))
                    .mapToObj(set -> mean(rows(set)))
                    .toArray(double[][]::new));
    Origin origin = new Origin("brute force", clustering.cost, new Guarantee.Factor(1), List.of());
    return new Solution(Memberships.of(count, clustering.labels), centres, clustering.cost, origin)
        .withEntries(clustering.entries);
  }
}
