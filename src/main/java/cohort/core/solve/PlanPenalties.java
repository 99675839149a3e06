package cohort.core.solve;

import cohort.core.model.Group;
import cohort.core.model.Limits;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.SiteLink;
import cohort.core.model.Wish;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a given cluster would break at each site, or under each entry of the lists, apart from the
 * radius. The figures are {@code [level][place]}: the hard rules, each wish, and last the cost.
 * Only differences matter, so keeping a rule may count as a gain.
 */
final class PlanPenalties {
  /** A matching needs whole penalties, so amounts are counted in millionths. */
  static final double UNIT = 1e6;

  private final Model model;
  private final Group[] groups;
  private final int[] labels;
  private final List<Primitives> levels;
  private final IdentityHashMap<Limits, double[]> limitValues = new IdentityHashMap<>();

  /** For each level and cluster, what the links to sites add at those sites. */
  private final List<Map<Integer, Map<Integer, Double>>> linked;

  PlanPenalties(Model model, Memberships plan) {
    this.model = model;
    groups = plan.groups();
    labels = plan.labels();
    Primitives hard = model.primitives();
    levels = Stream.concat(Stream.of(hard), hard.wishes().stream().map(Wish::rules)).toList();
    linked = levels.stream().map(this::links).toList();
    levels.stream()
        .flatMap(rules -> rules.resources().stream())
        .flatMap(resource -> Stream.of(resource.least(), resource.most()))
        .forEach(
            limits ->
                limitValues.put(
                    limits,
                    limits.values().stream().mapToDouble(BigDecimal::doubleValue).toArray()));
  }

  private Map<Integer, Map<Integer, Double>> links(Primitives rules) {
    Map<Integer, Map<Integer, Double>> byCluster = new HashMap<>();
    for (SiteLink link : rules.siteLinks()) {
      for (int row : link.rows()) {
        byCluster
            .computeIfAbsent(labels[row], cluster -> new HashMap<>())
            .merge(link.site(), link.together() ? -UNIT : UNIT, Double::sum);
      }
    }
    return byCluster;
  }

  /** The level at which rows beyond the radius count. */
  int levelOfReach() {
    return IntStream.range(1, levels.size())
        .filter(level -> levels.get(level).reach().isPresent())
        .findFirst()
        .orElse(0);
  }

  /** How far the cluster's totals lie outside the limits of that scope. */
  double[][] ofLimits(int cluster, Limits.Scope scope, int places) {
    double[][] penalties = new double[levels.size() + 1][places];
    for (int level = 0; level < levels.size(); level++) {
      for (Resource resource : levels.get(level).resources()) {
        if (resource.varies(scope)) {
          double total = resource.amounts().pick(groups[cluster].rows()).total().doubleValue();
          addExcess(penalties[level], resource.least(), scope, total, -1);
          addExcess(penalties[level], resource.most(), scope, total, 1);
        }
      }
    }
    return penalties;
  }

  private void addExcess(
      double[] penalties, Limits limits, Limits.Scope scope, double total, int sign) {
    double[] values = limitValues.getOrDefault(limits, new double[0]);
    for (int place = 0; limits.scope() == scope && place < values.length; place++) {
      double excess = sign * (total - values[place]);
      penalties[place] += excess > 0 ? Math.max(1, Math.rint(UNIT * excess)) : 0;
    }
  }

  /** The last level has the opening costs, and what targets save. */
  double[][] ofSites(int cluster) {
    double[] opening = model.points().openingCosts();
    double[][] penalties = ofLimits(cluster, Limits.Scope.BY_SITE, opening.length);
    // Where not every hard rule can be kept, a site that the user named stays the centre.
    double[] hard = penalties[0];
    Arrays.setAll(hard, site -> hard[site] > 0 ? 1 : 0);
    Arrays.stream(model.primitives().requiredSites()).forEach(site -> hard[site] -= 2 * UNIT);
    for (int level = 0; level < levels.size(); level++) {
      double[] own = penalties[level];
      linked.get(level).getOrDefault(cluster, Map.of()).forEach((site, sum) -> own[site] += sum);
      if (level > 0 && levels.get(level).payment() instanceof Payment.Targets pins) {
        addStrays(own, pins, cluster, UNIT);
      }
    }
    double[] costs = penalties[levels.size()];
    Payment payment = model.primitives().payment();
    Arrays.setAll(costs, site -> payment.costScale() * opening[site]);
    if (payment instanceof Payment.Targets targets) {
      addStrays(costs, targets, cluster, 1 - targets.alpha());
    }
    return penalties;
  }

  /**
   * At a target's site the cluster is that target's home, and can no longer be that of a target
   * without a site. Of those it is taken to lose the commonest.
   */
  private void addStrays(double[] penalties, Payment.Targets targets, int cluster, double charge) {
    int[] counts = new int[targets.count()];
    Arrays.stream(groups[cluster].rows())
        .map(row -> targets.ofRow()[row])
        .filter(target -> target >= 0)
        .forEach(target -> counts[target]++);
    int[] sites = targets.sites();
    int lost =
        IntStream.range(0, counts.length)
            .map(target -> sites[target] < 0 ? counts[target] : 0)
            .reduce(0, Math::max);
    for (int target = 0; target < counts.length; target++) {
      if (sites[target] >= 0) {
        penalties[sites[target]] += charge * (lost - counts[target]);
      }
    }
  }
}
