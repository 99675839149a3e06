package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.ListedSizes;
import cohort.core.assign.Outliers;
import cohort.core.assign.Overlap;
import cohort.core.assign.groups.MixAssigner;
import cohort.core.assign.loads.LoadAssigner;
import cohort.core.assign.service.Chromatic;
import cohort.core.assign.service.RankedCentres;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.assign.service.Uncertain;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Amounts;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Mix;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.model.Units;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises the sets of primitives that one of the specialised assigners can keep, and poses the
 * model as that assigner's problem.
 */
final class FastPath {
  private final Model model;
  private final Primitives primitives;

  /** The resources over all rows, as opposed to those that count one group. */
  private final List<Resource> totals;

  private final List<Resource> groupCounts;

  FastPath(Model model) {
    this.model = model;
    primitives = model.primitives();
    Map<Boolean, List<Resource>> split =
        primitives.resources().stream()
            .collect(
                Collectors.partitioningBy(
                    resource -> resource.amounts() instanceof Amounts.Members));
    totals = split.getOrDefault(false, List.of());
    groupCounts = split.getOrDefault(true, List.of());
  }

  /** Size bounds or loads for some clusters or sites, with the assigner that keeps them. */
  private record Bounded(Bounds bounds, Assigner assigner) {}

  private Bounded bounded(int count) {
    if (totals.isEmpty()) {
      return new Bounded(Bounds.uniform(count, 1, model.rows()), Assigner.SIZES);
    }
    Resource resource = totals.get(0);
    Units units = Units.of(resource.amounts(), Units.FOR_FLOWS);
    int floor = resource.isSize() ? 1 : 0;
    Bounds bounds =
        new Bounds(
            narrow(resource.least().inUnits(count, limit -> Math.max(floor, units.least(limit)))),
            narrow(resource.most().inUnits(count, units::most)));
    return new Bounded(
        bounds, resource.isSize() ? Assigner.SIZES : new LoadAssigner(narrow(units.amounts())));
  }

  private static int[] narrow(long[] values) {
    return Arrays.stream(values).mapToInt(Math::toIntExact).toArray();
  }

  /** The bounds of the list's entries, in its order. */
  Bounds listedBounds() {
    return bounded(model.clusters().most()).bounds;
  }

  List<Resource> totals() {
    return totals;
  }

  private boolean limitsGroups() {
    return !groupCounts.isEmpty() || !primitives.shares().isEmpty();
  }

  /** Whether at most one total is limited, and a list of limits is used in full. */
  private boolean hasOneTotal() {
    boolean wholeList =
        model.clusters().least() == primitives.listLength()
            && totals.stream().noneMatch(total -> total.varies(Limits.Scope.BY_SITE));
    return totals.size() <= 1 && !primitives.tiesRows() && (!primitives.hasLists() || wholeList);
  }

  /** Whether rows pay their distance to one centre, also if a weak minimum was lowered. */
  private boolean paysPlainly() {
    return primitives.payment() instanceof Payment.Plain
        || (primitives.payment() instanceof Payment.Borrowing weak && !weak.sharesRows());
  }

  /** Whether the one limit is a minimum size, the same for each cluster or given by site. */
  boolean hasOnlyMinimumSize() {
    return hasOneTotal()
        && !primitives.hasLists()
        && !limitsGroups()
        && primitives.outliers() == 0
        && totals.stream().allMatch(total -> total.isSize() && !total.hasMaximum());
  }

  Optional<MeansProblem> atMeans() {
    if (!hasOneTotal()
        || !paysPlainly()
        || limitsGroups()
        || primitives.outliers() > 0
        || model.points().hasOpeningCosts()) {
      return Optional.empty();
    }
    Bounded bounded = bounded(model.clusters().most());
    return Optional.of(
        new MeansProblem(
            model.vectors(),
            bounded.bounds,
            model.clusters(),
            bounded.assigner,
            model.points().weights()));
  }

  Optional<SiteProblem> atSites() {
    int sites = model.points().sites().length;
    Optional<Assigner> alone = withoutSizeBounds();
    if (alone.isPresent()) {
      return Optional.of(problem(Bounds.uniform(sites, 0, Integer.MAX_VALUE), alone.get()));
    }
    if (hasOnlyMinimumSize()
        && primitives.payment() instanceof Payment.Borrowing weak
        && weak.sharesRows()) {
      return Optional.of(
          problem(bounded(sites).bounds, new Overlap(weak.overlapRule().mostUses())));
    }
    if (!hasOneTotal() || !paysPlainly()) {
      return Optional.empty();
    }
    Bounded bounded = bounded(primitives.hasLists() ? model.clusters().most() : sites);
    if (!bounded.assigner.countsRows()) {
      return limitsGroups() || primitives.outliers() > 0 || primitives.hasLists()
          ? Optional.empty()
          : Optional.of(problem(bounded.bounds, bounded.assigner));
    }
    return besideSizes()
        .map(
            assigner ->
                primitives.hasLists()
                    ? problem(
                        bounded.bounds.loosest(sites), new ListedSizes(bounded.bounds, assigner))
                    : problem(bounded.bounds, assigner));
  }

  private SiteProblem problem(Bounds bounds, Assigner assigner) {
    Points points = model.points();
    int least =
        primitives.apart().stream()
            .mapToInt(link -> link.rows().length)
            .reduce(model.clusters().least(), Math::max);
    return new SiteProblem(
        model.costs(),
        model.rows(),
        new Sites(points.sites(), bounds, points.openingCosts()),
        new ClusterCount(least, model.clusters().most()),
        assigner);
  }

  /** Outliers, or the limits on one column's groups, but not both. */
  private Optional<Assigner> besideSizes() {
    if (!limitsGroups()) {
      return Optional.of(
          primitives.outliers() > 0 ? new Outliers(primitives.outliers()) : Assigner.SIZES);
    }
    return primitives.outliers() > 0 ? Optional.empty() : mix().map(MixAssigner::new);
  }

  /**
   * The limits on groups, if they concern one column. The search over sizes finds its way only
   * where every group's share is limited alike, or any sizes will do.
   */
  Optional<Mix> mix() {
    List<Groups> columns =
        Stream.concat(
                groupCounts.stream().map(count -> ((Amounts.Members) count.amounts()).groups()),
                primitives.shares().stream().map(Share::groups))
            .distinct()
            .toList();
    if (columns.size() != 1) {
      return Optional.empty();
    }
    int[] least = new int[columns.get(0).count()];
    for (Resource count : groupCounts) {
      int group = ((Amounts.Members) count.amounts()).group();
      least[group] = Math.max(least[group], count.least().largest().intValue());
    }
    Mix mix = new Mix(columns.get(0), least, primitives.shares());
    boolean searchable = !mix.dependsOnSize() || mix.isProportional() || mix.limitsEveryShare();
    boolean leavesGaps = Indices.sum(least) > 0 && mix.dependsOnSize() && mix.step() == 1;
    return searchable && !leavesGaps ? Optional.of(mix) : Optional.empty();
  }

  /** The assigners that keep one primitive exactly, and cannot bound sizes as well. */
  private Optional<Assigner> withoutSizeBounds() {
    if (!totals.isEmpty()
        || limitsGroups()
        || primitives.outliers() > 0
        || primitives.needsAnnealing()
        || primitives.reach().isPresent()
        || !primitives.siteLinks().isEmpty()
        || primitives.requiredSites().length > 0) {
      return Optional.empty();
    }
    return primitives.apart().isEmpty() ? ofPayment() : colours().map(Chromatic::new);
  }

  private Optional<Assigner> ofPayment() {
    Payment payment = primitives.payment();
    if (payment instanceof Payment.Expected expected) {
      int[] objects = expected.objects().ofRow();
      boolean withinObjects =
          primitives.together().stream()
              .allMatch(
                  link ->
                      Arrays.stream(link.rows())
                          .allMatch(row -> objects[row] == objects[link.rows()[0]]));
      return withinObjects
          ? Optional.of(new Uncertain(expected.objects(), expected.probabilities()))
          : Optional.empty();
    }
    if (!primitives.together().isEmpty()) {
      return Optional.empty();
    }
    if (payment instanceof Payment.Ranked ranked) {
      return Optional.of(new RankedCentres(ranked.weights(), ranked.needs()));
    }
    return payment instanceof Payment.Targets targets
        ? Optional.of(new SemiSupervised(targets.ofRow(), targets.count(), targets.alpha()))
        : Optional.empty();
  }

  /** Sets of rows to keep apart are colours if no row is in two. Each other row has its own. */
  private Optional<Groups> colours() {
    if (!primitives.together().isEmpty() || !paysPlainly()) {
      return Optional.empty();
    }
    int[] firstOfColour = Indices.upTo(model.rows());
    BitSet coloured = new BitSet();
    for (Link link : primitives.apart()) {
      for (int row : link.rows()) {
        if (coloured.get(row)) {
          return Optional.empty();
        }
        coloured.set(row);
        firstOfColour[row] = link.rows()[0];
      }
    }
    return Optional.of(Groups.of(Arrays.stream(firstOfColour).mapToObj(String::valueOf).toList()));
  }
}
