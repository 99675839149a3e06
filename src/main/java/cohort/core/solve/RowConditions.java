package cohort.core.solve;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.general.Items;
import cohort.core.assign.general.Tie;
import cohort.core.construct.radius.FarthestFirst;
import cohort.core.model.AllowedPairs;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.space.TableSpace;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The necessary conditions that concern particular rows: links that contradict each other, rows
 * that are too heavy or too far, and sets of rows that each need a cluster of their own.
 */
final class RowConditions {
  /** Distances are compared with this much room for rounding, so that a refusal is certain. */
  private static final double CERTAIN = 1 + 1e-9;

  private final Model model;
  private final Primitives primitives;
  private final Points points;
  private final Items items;
  private final Run run;

  /** What needs the most clusters so far. */
  private Need need = new Need(1, List.of(), Message.NONE, Message.NONE);

  /** A number of clusters, why it is needed, and any way out besides having that many. */
  private record Need(int clusters, List<Label> labels, Message reason, Message fix) {}

  RowConditions(Model model, Run run) {
    this.model = model;
    this.run = run;
    primitives = model.primitives();
    points = model.points();
    items =
        new Items(
            model.rows(), primitives.together(), Map.of(Tie.Kind.CONFLICT, primitives.apart()));
  }

  /** Narrows the numbers of clusters that the resources allow; {@code scarce} caps them. */
  ClusterCount check(ClusterCount clusters, Optional<Label> scarce) {
    Contradictions.check(model, items);
    primitives.resources().stream().filter(Resource::hasMaximum).forEach(this::checkHeavyItems);
    primitives
        .apart()
        .forEach(
            link ->
                needs(
                    link.rows().length - primitives.outliers(),
                    List.of(link.label()),
                    Message.of(
                        "%s has %s rows that must lie apart", link.cause(), link.rows().length),
                    Message.NONE));
    findRivals();
    needs(
        primitives.requiredSites().length,
        List.of(Primitives.REQUIRED_SITES),
        Message.of("%s sites must open", primitives.requiredSites().length),
        Message.NONE);
    primitives.reach().ifPresent(pairs -> checkReach(pairs, clusters.most()));
    if (need.clusters > clusters.most()) {
      throw tooFewClusters(clusters.most(), scarce);
    }
    if (items.count() < clusters.least() && !primitives.payment().sharesRows()) {
      throw Infeasible.because(
          primitives.together().stream().map(Link::label).toList(),
          "the rows that stay together form only %s, and at least %s are needed; lower -N to %s, or"
              + " link fewer rows.",
          Numbers.count(items.count(), "set"),
          Numbers.count(clusters.least(), "cluster"),
          items.count());
    }
    int most =
        primitives.payment().sharesRows()
            ? clusters.most()
            : Math.min(clusters.most(), items.count());
    return new ClusterCount(Math.max(clusters.least(), need.clusters), most);
  }

  private void needs(int clusters, List<Label> labels, Message reason, Message fix) {
    if (clusters > need.clusters) {
      need = new Need(clusters, labels, reason, fix);
    }
  }

  private Infeasible tooFewClusters(int most, Optional<Label> scarce) {
    if (scarce.isPresent()) {
      return Infeasible.because(
          Stream.concat(need.labels.stream(), scarce.stream()).toList(),
          "%s, which takes %s clusters, but the minimums on %s allow at most %s; lower %s%s.",
          need.reason,
          need.clusters,
          scarce.get().name(),
          most,
          scarce.get().leastOption(),
          need.fix);
    }
    if (most == points.sites().length && model.objective().hasSites()) {
      return Infeasible.because(
          need.labels,
          "%s, but only %s can open; add sites%s.",
          need.reason,
          Numbers.count(most, "site"),
          need.fix);
    }
    return Infeasible.because(
        need.labels,
        "%s, but -N is %s; raise -N to %s%s.",
        need.reason,
        most,
        need.clusters,
        need.fix);
  }

  /** Items that no cluster can hold must all stay out. */
  private void checkHeavyItems(Resource resource) {
    BigDecimal most = resource.most().largest();
    double light = most.doubleValue() / CERTAIN;
    double[] totals = items.totals(resource.amounts()::of);
    int stranded = 0;
    for (int item = 0; item < items.count(); item++) {
      if (totals[item] < light) {
        continue;
      }
      int[] rows = items.rows(item);
      BigDecimal amount =
          Arrays.stream(rows)
              .mapToObj(row -> BigDecimal.valueOf(resource.amounts().of(row)))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      stranded += amount.compareTo(most) > 0 ? rows.length : 0;
      if (stranded > primitives.outliers()) {
        throw Infeasible.because(
            Stream.concat(Stream.of(resource.label()), linksOf(item).stream()).toList(),
            "%s %s %s of %s, above the maximum of %s; raise %s to %s, or split %s.",
            points.name(rows),
            rows.length == 1 ? "has" : "must stay together, and have",
            resource.isSize() ? "a size" : "a load",
            Numbers.format(amount.doubleValue(), 15),
            Numbers.format(most.doubleValue(), 15),
            resource.label().mostOption(),
            Numbers.format(amount.doubleValue(), 15),
            rows.length == 1 ? "that row" : "them");
      }
    }
  }

  private List<Label> linksOf(int item) {
    return primitives.together().stream()
        .filter(link -> items.of(link.rows()[0]) == item)
        .map(Link::label)
        .toList();
  }

  /**
   * Grows, from each item with many conflicts, a set of items that all conflict with each other.
   */
  private void findRivals() {
    int[] mostFirst =
        IntStream.range(0, items.count())
            .filter(item -> items.tiesOf(item).length > 1)
            .boxed()
            .sorted(Comparator.comparingInt(item -> -items.tiesOf(item).length))
            .limit(GeneralBudgets.SETS_OF_RIVALS)
            .mapToInt(item -> item)
            .toArray();
    for (int first : mostFirst) {
      int[] set = {first};
      BitSet common = rivals(first);
      while (!common.isEmpty()) {
        int next =
            common.stream()
                .boxed()
                .max(Comparator.comparingInt(item -> items.tiesOf(item).length))
                .orElseThrow();
        set = Indices.concat(set, next);
        common.and(rivals(next));
      }
      int[] rows = Arrays.stream(set).map(item -> items.rows(item)[0]).toArray();
      List<Label> labels =
          Arrays.stream(items.tiesOf(first))
              .mapToObj(conflict -> items.ties().get(conflict).link().label())
              .toList();
      needs(
          set.length - primitives.outliers(),
          labels,
          Message.of("no two of the %s may share a cluster", points.name(rows)),
          Message.NONE);
    }
  }

  private BitSet rivals(int item) {
    run.workers().checkStop();
    BitSet rivals = new BitSet();
    for (int conflict : items.tiesOf(item)) {
      Arrays.stream(items.ties().get(conflict).items()).forEach(rivals::set);
    }
    rivals.clear(item);
    return rivals;
  }

  private void checkReach(AllowedPairs pairs, int mostClusters) {
    if (model.objective().hasSites() && points.sites().length < points.space().size()) {
      checkNearestSites(pairs);
    }
    boolean anyMayStayOut = primitives.outliers() >= model.rows() - 1;
    if (anyMayStayOut || (!points.space().isMetric() && !model.isSquared())) {
      return;
    }
    // Two rows of one cluster are at most twice the reach apart, or four times if it is a square.
    double stretch = model.isSquared() ? 4 : 2;
    double span = stretch * pairs.distance() * CERTAIN;
    FarthestFirst.Heads heads =
        FarthestFirst.traverse(
            points.space(),
            Indices.upTo(model.rows()),
            mostClusters + primitives.outliers() + 1,
            span,
            run);
    double enough =
        FarthestFirst.traverse(points.space(), heads.rows(), heads.rows().length - 1, 0, run)
                .radius()
            / stretch;
    needs(
        heads.rows().length - primitives.outliers(),
        List.of(pairs.label()),
        Message.of(
            "the %s lie too far from each other for any two to share a centre within %s",
            points.name(heads.rows()), Numbers.format(pairs.distance())),
        Message.of(
            " or more, or raise %s to %s or more",
            pairs.label().mostOption(), Numbers.format(enough)));
    checkSpans(pairs, stretch);
  }

  /** A table's nearest entry may be no site, which only makes the condition weaker. */
  private double[] nearestSites() {
    if (points.space() instanceof TableSpace table) {
      return IntStream.range(0, model.rows())
          .mapToDouble(
              row -> Arrays.stream(table.ofClient(row).distances()).min().orElse(table.missing()))
          .toArray();
    }
    return Assignment.cheapest(
            Costs.toPoints(points.space(), model.rows(), points.sites()),
            new double[points.sites().length],
            run)
        .rowCosts();
  }

  private void checkNearestSites(AllowedPairs pairs) {
    double[] nearest = nearestSites();
    int[] lost =
        IntStream.range(0, nearest.length)
            .filter(row -> nearest[row] > pairs.distance() * CERTAIN)
            .toArray();
    if (lost.length > primitives.outliers()) {
      double least = Selection.valueAt(nearest, nearest.length - 1 - primitives.outliers());
      // Rounded down, the advice would be refused again.
      BigDecimal radius = BigDecimal.valueOf(least).round(new MathContext(8, RoundingMode.UP));
      throw Infeasible.because(
          List.of(pairs.label()),
          "no site lies within %s of %s; raise %s to at least %s, %s. Less cannot do, and more may"
              + " be needed.",
          Numbers.format(pairs.distance()),
          points.name(lost),
          pairs.label().mostOption(),
          Numbers.format(radius.doubleValue()),
          lost.length == nearest.length
              ? "or add sites"
              : "add sites, or allow at least " + Numbers.count(lost.length, "outlier"));
    }
  }

  private void checkSpans(AllowedPairs pairs, double stretch) {
    for (int item = 0; item < items.count(); item++) {
      int[] rows = items.rows(item);
      if (rows.length > Math.max(1, primitives.outliers())) {
        int[] ends = FarthestFirst.traverse(points.space(), rows, 2, 0, run).rows();
        double apart = points.space().distance(ends[0], ends[ends.length - 1]);
        if (apart > stretch * pairs.distance() * CERTAIN) {
          throw Infeasible.because(
              Stream.concat(Stream.of(pairs.label()), linksOf(item).stream()).toList(),
              "the %s must stay together, but lie %s apart; raise %s to %s or more, or split them.",
              points.name(ends),
              Numbers.format(apart),
              pairs.label().mostOption(),
              Numbers.format(apart / stretch));
        }
      }
    }
  }
}
