package cohort.core.solve;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cheap necessary conditions. A model that fails one is impossible, and the refusal names the
 * constraints that conflict and the nearest limit that would pass. Passing them proves nothing.
 */
final class Feasibility {
  private Feasibility() {}

  /** The sites whose minimums are within their maximums, and within what the rows have. */
  static int[] sitesWithRoom(Model model) {
    int[] sites = Indices.upTo(model.points().sites().length);
    for (Resource resource : model.primitives().resources()) {
      if (!resource.varies(Limits.Scope.BY_SITE)) {
        continue;
      }
      Resource loosest = resource.loosest();
      Limits least =
          resource.least().scope() == Limits.Scope.BY_SITE ? resource.least() : loosest.least();
      Limits most =
          resource.most().scope() == Limits.Scope.BY_SITE ? resource.most() : loosest.most();
      BigDecimal lightest =
          BigDecimal.valueOf(
              IntStream.range(0, model.rows())
                  .mapToDouble(resource.amounts()::of)
                  .min()
                  .orElseThrow());
      sites =
          Arrays.stream(sites)
              .filter(
                  site ->
                      least
                              .at(0, site)
                              .max(lightest)
                              .compareTo(most.at(0, site).min(resource.amounts().total()))
                          <= 0)
              .toArray();
      checkSitesLeft(model, resource, sites);
    }
    return sites;
  }

  private static void checkSitesLeft(Model model, Resource resource, int[] sites) {
    if (sites.length == 0) {
      throw Infeasible.because(
          List.of(resource.label()),
          "no site can open: each one's minimum is above its maximum or above the table's total, or"
              + " its maximum holds no row; lower the minimums or raise the maximums.");
    }
    for (int site : model.primitives().requiredSites()) {
      if (Arrays.binarySearch(sites, site) < 0) {
        throw Infeasible.because(
            List.of(Primitives.REQUIRED_SITES, resource.label()),
            "the site in %s must open, but no rows can keep its limits on %s; correct them, or do"
                + " not mark it as required.",
            model.points().name(model.points().sites()[site]),
            resource.label().name());
      }
    }
  }

  /** Returns the numbers of clusters that are not ruled out. */
  static ClusterCount check(Model model, Run run) {
    Primitives primitives = model.primitives();
    ClusterCount clusters = withinRowsAndSites(model);
    double uses =
        primitives.payment() instanceof Payment.Borrowing weak
            ? Math.min(weak.overlapRule().mostUses(), clusters.most())
            : 1;
    List<Capacity> capacities =
        primitives.resources().stream()
            .map(resource -> new Capacity(resource, primitives.outliers(), uses))
            .toList();
    boolean sitesRunOut =
        model.objective().hasSites()
            && clusters.most() == model.points().sites().length
            && clusters.most() < model.rows();
    capacities.forEach(capacity -> capacity.check(clusters, sitesRunOut));
    primitives.shares().forEach(share -> checkShare(share, primitives.outliers()));
    int least = clusters.least();
    int most = clusters.most();
    Optional<Label> scarce = Optional.empty();
    if (!capacities.isEmpty()) {
      Capacity hungriest = Collections.max(capacities, Comparator.comparingInt(Capacity::needed));
      Capacity scarcest = Collections.min(capacities, Comparator.comparingInt(Capacity::fillable));
      hungriest.checkAgainst(scarcest);
      least = Math.max(least, hungriest.needed());
      scarce = scarcest.fillable() < most ? Optional.of(scarcest.label()) : scarce;
      most = Math.min(most, scarcest.fillable());
    }
    return Islands.check(
        model,
        new RowConditions(Friendships.forced(model), run)
            .check(new ClusterCount(least, most), scarce));
  }

  private static ClusterCount withinRowsAndSites(Model model) {
    ClusterCount clusters = model.clusters();
    int sites = model.points().sites().length;
    boolean fewRows = clusters.least() > model.rows() && !model.primitives().payment().sharesRows();
    if (fewRows || clusters.least() > sites) {
      int available = fewRows ? model.rows() : sites;
      throw Infeasible.because(
          List.of(),
          "exactly %s clusters need as many %s, but there are %s; lower -N to %s.",
          clusters.least(),
          fewRows ? "training rows" : "sites that can open",
          available,
          Math.min(available, sites));
    }
    if (model.primitives().payment() instanceof Payment.Ranked ranked
        && clusters.least() > Indices.sum(ranked.needs())) {
      throw Infeasible.because(
          List.of(),
          "each of exactly %s centres must serve a row, but the rows pay for only %s between them;"
              + " lower -N to that, or give -at-most.",
          clusters.least(),
          Indices.sum(ranked.needs()));
    }
    return new ClusterCount(clusters.least(), Math.min(clusters.most(), sites));
  }

  private static void checkShare(Share share, int outliers) {
    if (!share.rounded()) {
      new ShareCheck(
              share.label(), share.groups().names().get(share.group()), share.least(), share.most())
          .check(share.groups().sizes()[share.group()], share.groups().ofRow().length, outliers);
    }
  }
}
