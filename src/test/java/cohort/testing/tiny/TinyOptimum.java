package cohort.testing.tiny;

import cohort.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The optimum of a tiny request, by trying every set of clusters at every set of centres. */
final class TinyOptimum {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Rows that may form a cluster, and their cost as {@code [entry of the lists][site]}. */
  private record Candidate(double[] amounts, double[][] costs) {}

  private final TinyRules rules;
  private final double mostUses;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<double[]> chosen = new ArrayList<>();
  private final double[] uses;
  private final boolean[] open;
  private double best = NONE;

  private TinyOptimum(TinyRules rules, int rows) {
    this.rules = rules;
    mostUses = rules.mostUses();
    uses = new double[rows];
    open = new boolean[rules.sites.length];
  }

  /**
   * Infinite if no clustering exists. With fractional overlap it tries halves of rows, so the true
   * optimum may be lower.
   */
  static double of(TinyRequest request) {
    TinyRules rules = new TinyRules(request);
    if (rules.isRanked()) {
      return withRankedCentres(rules);
    }
    TinyOptimum search = new TinyOptimum(rules, request.table().rows().size());
    search.listCandidates(new double[search.uses.length], 0);
    search.extend(0, 0, 0);
    return search.best;
  }

  private void listCandidates(double[] amounts, int client) {
    if (client < rules.clients.length) {
      for (double amount = 0; amount <= 1; amount += mostUses == 1.5 ? 0.5 : 1) {
        amounts[rules.clients[client]] = amount;
        listCandidates(amounts, client + 1);
      }
    } else if (Arrays.stream(amounts).sum() > 0 && rules.mixesRightly(amounts)) {
      double[][] costs = new double[rules.hasLists ? rules.mostClusters : 1][open.length];
      for (int entry = 0; entry < costs.length; entry++) {
        for (int place = 0; place < open.length; place++) {
          int site = rules.sites[place];
          boolean fits =
              rules.reachesMinimum(amounts, entry, site)
                  && rules.keepsMaximum(amounts, entry, site)
                  && rules.keepsLoadAndRadius(amounts, entry, site);
          costs[entry][place] = fits ? rules.cost(amounts, site) : NONE;
        }
      }
      candidates.add(new Candidate(amounts.clone(), costs));
    }
  }

  /** Without lists the clusters have no order, so each comes no earlier than the one before. */
  private void extend(int entry, int first, double cost) {
    if (chosen.size() >= rules.leastClusters && coversTheRows() && opensRequiredSites()) {
      best = Math.min(best, cost + rules.strays(chosen));
    }
    if (rules.hasLists
        && entry + 1 < rules.mostClusters
        && rules.leastClusters < rules.mostClusters) {
      extend(entry + 1, 0, cost);
    }
    for (int i = first; i < candidates.size() && entry < rules.mostClusters; i++) {
      Candidate candidate = candidates.get(i);
      if (use(candidate.amounts, 1)) {
        double[] costs = candidate.costs[rules.hasLists ? entry : 0];
        chosen.add(candidate.amounts);
        for (int place = 0; place < open.length; place++) {
          if (!open[place] && rules.join(cost, costs[place]) < best) {
            open[place] = rules.sites[place] != TinyRules.MEAN;
            extend(entry + 1, rules.hasLists ? 0 : i, rules.join(cost, costs[place]));
            open[place] = false;
          }
        }
        chosen.remove(chosen.size() - 1);
      }
      use(candidate.amounts, -1);
    }
  }

  private boolean use(double[] amounts, int sign) {
    boolean allowed = true;
    for (int row = 0; row < uses.length; row++) {
      uses[row] += sign * amounts[row];
      allowed &= uses[row] <= mostUses;
    }
    return allowed;
  }

  private boolean opensRequiredSites() {
    return Arrays.stream(rules.required)
        .allMatch(site -> open[Arrays.binarySearch(rules.sites, site)]);
  }

  private boolean coversTheRows() {
    int left = 0;
    for (int row : rules.clients) {
      left += uses[row] < 1 ? 1 : 0;
    }
    return left <= rules.outliers;
  }

  private static double withRankedCentres(TinyRules rules) {
    double best = NONE;
    for (int set = 1; set < 1 << rules.sites.length; set++) {
      int[] centres = BruteForce.rowsOf(set).map(i -> rules.sites[i]).toArray();
      if (rules.leastClusters <= centres.length && centres.length <= rules.mostClusters) {
        best = Math.min(best, rankedCost(rules, centres));
      }
    }
    return best;
  }

  /**
   * What the rows pay when each pays for several of its nearest centres. Infinite unless ties can
   * be settled so that every centre serves a row.
   */
  static double rankedCost(TinyRules rules, int[] centres) {
    double cost = Arrays.stream(centres).mapToDouble(rules::rent).sum();
    Set<Integer> serving = Set.of(0);
    for (int row : rules.clients) {
      double[] weights = rules.rankWeights(row);
      if (weights.length > centres.length) {
        return NONE;
      }
      double[] paid =
          Arrays.stream(centres).mapToDouble(site -> rules.paid(row, rules.point(site))).toArray();
      double[] sorted = Arrays.stream(paid).sorted().toArray();
      for (int rank = 0; rank < weights.length; rank++) {
        cost += weights[rank] * sorted[rank];
      }
      Set<Integer> before = serving;
      serving =
          nearestSets(paid, weights.length)
              .flatMap(own -> before.stream().mapToInt(others -> own | others))
              .boxed()
              .collect(Collectors.toSet());
    }
    return serving.contains((1 << centres.length) - 1) ? cost : NONE;
  }

  /** Each set of that many centres, as bits, of which none is further than one outside it. */
  private static IntStream nearestSets(double[] paid, int count) {
    int all = (1 << paid.length) - 1;
    return IntStream.rangeClosed(1, all)
        .filter(set -> Integer.bitCount(set) == count)
        .filter(
            set ->
                BruteForce.rowsOf(set)
                    .allMatch(
                        in ->
                            BruteForce.rowsOf(all & ~set)
                                .allMatch(out -> paid[in] <= paid[out] * (1 + 1e-12))));
  }
}
