package cohort.report;

import cohort.core.assign.groups.Fairness;
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Numbers;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.solve.Effort;
import cohort.job.Outcome;
import cohort.settings.Options;
import cohort.settings.Parsers;
import cohort.settings.Settings;
import cohort.table.DescribedTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report: what was asked, the data used, the result, each cluster's size, and the centres. */
public final class Report {

  private final Outcome outcome;
  private final Solution solution;
  private final DescribedTable table;
  private final Page page = new Page();

  private Report(Outcome outcome, DescribedTable table) {
    this.outcome = outcome;
    this.table = table;
    solution = outcome.solution();
  }

  public static String of(Outcome outcome, DescribedTable table) {
    Report report = new Report(outcome, table);
    report.page.title(outcome.settings().scheme().className());
    report.page.heading("Asked");
    report.page.facts(Request.facts(outcome));
    report.page.heading("Data");
    report.page.fact("Distance", table.distanceName());
    report.page.facts(table.facts());
    if (table.isRescaled() && outcome.openingCost() > 0) {
      report.page.fact(
          "Warning",
          "the opening costs are added to scaled distances. If they are in the columns' own units,"
              + " turn scaling off with -A \"weka.core.EuclideanDistance -D\"");
    }
    report.result();
    report.sizes();
    outcome
        .groups()
        .ifPresent(
            groups -> GroupTable.write(report.page, groups, outcome.solution().memberships()));
    report.centres();
    return report.page.toString();
  }

  private void result() {
    page.heading("Result");
    page.fact(
        "Cost",
        Numbers.format(solution.cost())
            + (outcome.openingCost() > 0
                ? ", of which " + Numbers.format(outcome.openingCost()) + " for opening"
                : ""));
    if (!Double.isNaN(solution.lowerBound())) {
      page.fact(
          "Lower bound",
          Numbers.format(solution.lowerBound())
              + "; "
              + gap(solution.cost(), solution.lowerBound())
              + (solution.lowerBound() > 0 && solution.lowerBound() < solution.cost()
                  ? whyLoose()
                  : ""));
    }
    page.fact("Clusters", solution.clusters() + whyFewer());
    outcome
        .groups()
        .filter(
            groups ->
                outcome.settings().fairness() == Fairness.EXACT
                    && groups.fairParts() < outcome.settings().get(Options.CLUSTERS))
        .ifPresent(
            groups ->
                page.fact(
                    "Warning",
                    String.format(
                        "The groups' sizes have the greatest common divisor %s, so exact fairness"
                            + " allows at most %s. For more, use -fairness proportional.",
                        groups.fairParts(), Numbers.count(groups.fairParts(), "cluster"))));
    if (outcome.settings().find(Options.OUTLIERS).orElse(0) > 0) {
      List<String> rows =
          IntStream.range(0, outcome.clients())
              .filter(client -> solution.labels()[client] < 0)
              .mapToObj(client -> String.valueOf(outcome.roles().clients()[client] + 1))
              .toList();
      page.fact(
          "Outliers", rows.size() + (rows.isEmpty() ? "" : ", in rows " + Numbers.list(rows)));
    }
    page.fact("Constraints", whetherBoundsHold());
    bindingDefaults();
    Origin origin = solution.origin();
    page.fact("Construction", origin.method() + "; it cost " + Numbers.format(origin.cost()));
    origin.remarks().forEach(remark -> page.fact("", remark));
    page.fact(
        "Search",
        Parsers.word(outcome.settings().get(Options.SEARCH))
            + ", seed "
            + outcome.settings().get(Options.SEED));
    page.fact(
        "Worst case",
        origin.guarantee() instanceof Guarantee.Factor factor
            ? (factor.times() == 1
                ? "optimal"
                : "at most " + Numbers.format(factor.times()) + " times the optimum, on any data")
            : "no factor applies, because " + ((Guarantee.None) origin.guarantee()).reason());
  }

  /** What a lower bound proves about a cost, in words. */
  public static String gap(double cost, double lowerBound) {
    if (lowerBound == cost) {
      return "the result is optimal";
    }
    if (lowerBound <= 0) {
      return "the bound says nothing about the gap";
    }
    BigDecimal percent =
        BigDecimal.valueOf(100 * (cost / lowerBound - 1))
            .round(new MathContext(2, RoundingMode.CEILING));
    return "the cost is at most " + percent.toPlainString() + "% above the best possible";
  }

  private String whyLoose() {
    if (!outcome.means().isEmpty()) {
      return ". For means this bound is loose: it is half of a bound for centres that are rows";
    }
    Settings settings = outcome.settings();
    boolean relaxed =
        (settings.fairness() != Fairness.NONE
                && (settings.fairness() != Fairness.EXACT || !settings.scheme().minimisesRadius()))
            || (!settings.scheme().minimisesRadius()
                && Stream.of(
                        Options.DIVERSITY,
                        Options.GROUP_MIN_SIZE,
                        Options.CHROMATIC,
                        Options.TARGET_COLUMN,
                        Options.OBJECT_COLUMN)
                    .anyMatch(settings::has));
    return relaxed ? ". The bound may leave out part of the constraint, and be loose" : "";
  }

  private String whetherBoundsHold() {
    int[] sizes = solution.sizes();
    long overfull =
        IntStream.range(0, sizes.length)
            .filter(
                cluster ->
                    outcome.loads().isEmpty() && sizes[cluster] > solution.bounds().max()[cluster])
            .count();
    if (overfull == 0
        && (sizes.length == outcome.settings().get(Options.CLUSTERS)
            || !outcome.settings().has(Options.EQUAL_SIZES))) {
      return "all hold, recounted from the labels";
    }
    return String.format(
        "the minimum holds, but %s. The published construction may open fewer clusters and fill"
            + " them up to twice the maximum; leave out -search none to keep every bound.",
        overfull == 0
            ? "there are too few clusters"
            : Numbers.count(overfull, "cluster")
                + (overfull == 1 ? " is" : " are")
                + " above the maximum");
  }

  private String whyFewer() {
    int asked = outcome.settings().get(Options.CLUSTERS);
    if (solution.clusters() >= asked) {
      return "";
    }
    String fewer = ", fewer than the " + asked + " allowed, because ";
    int min = Math.max(1, outcome.offered().smallestMin());
    if (!outcome.settings().has(Options.OVERLAP)
        && outcome.loads().isEmpty()
        && solution.clusters() == outcome.clients() / min) {
      return fewer
          + Numbers.count(outcome.clients(), "row")
          + " cannot fill more clusters of at least "
          + min;
    }
    if (outcome.settings().fairness() == Fairness.EXACT
        && solution.clusters() == outcome.groups().orElseThrow().fairParts()) {
      return fewer + "no more can be exactly fair";
    }
    if (solution.clusters() == outcome.offered().count()) {
      return fewer + "no other site can open";
    }
    return fewer
        + (outcome.settings().get(Options.SEARCH) == Effort.NONE
            ? "the construction opened no more"
            : "the search found nothing cheaper with more");
  }

  private void sizes() {
    page.heading("Sizes");
    page.table(SizeTable.of(outcome));
    if (outcome.mayOverlap() && outcome.settings().has(Options.OVERLAP)) {
      page.fact(
          "Note",
          "A row's label is its main cluster. A table of labels, such as Weka's Clustered"
              + " Instances, counts only own rows and can show fewer than the minimum; the total"
              + " meets it.");
    }
  }

  private void centres() {
    List<String> names = table.centreColumns();
    if (names.isEmpty()) {
      return;
    }
    List<List<String>> centres =
        Stream.concat(
                Arrays.stream(outcome.centreRows()).mapToObj(table::describeRow),
                outcome.means().stream().map(table::describePosition))
            .toList();
    page.centres(names, centres);
  }

  /** A limit that nobody asked for can multiply the cost, so it must not bind unremarked. */
  private void bindingDefaults() {
    Settings settings = outcome.settings();
    double[] totals = outcome.boundedTotals();
    Bounds bounds = solution.bounds();
    if (!settings.has(Options.EQUAL_SIZES)
        && !settings.has(Options.MIN_SIZE)
        && !settings.has(Options.MIN_SIZE_COLUMN)
        && IntStream.range(0, totals.length)
            .anyMatch(
                cluster ->
                    bounds.min()[cluster] > 1
                        && totals[cluster] <= outcome.minimum(bounds.min()[cluster]))) {
      page.fact(
          "Warning",
          "the default minimum size binds, and may raise the cost; -min-size 0 lifts it");
    }
  }
}
