package cohort.report;

import cohort.core.model.Guarantee;
import cohort.core.model.Numbers;
import cohort.core.model.Origin;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.solve.Effort;
import cohort.core.solve.Solver;
import cohort.data.MeasuredTable;
import cohort.pipeline.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report: what was asked, the data used, the result, each constraint, and the centres. */
public final class Report {
  private final Outcome outcome;
  private final Solution solution;
  private final Sections sections = new Sections();

  private Report(Outcome outcome) {
    this.outcome = outcome;
    solution = outcome.solution();
  }

  public static String of(String title, Outcome outcome, MeasuredTable table) {
    Report report = new Report(outcome);
    Sections sections = report.sections;
    sections.title(title);
    sections.heading("Asked");
    sections.facts(AskedFacts.facts(outcome));
    report.data(table);
    report.result();
    report.method();
    report.sizes();
    LimitTable.write(sections, outcome);
    outcome
        .problem()
        .groups()
        .forEach(
            role ->
                GroupTable.write(
                    sections,
                    role.column(),
                    outcome.rows().groups(role),
                    outcome.solution().memberships()));
    report.centres(table);
    return sections.toString();
  }

  /** What a reader needs to judge the result: the data used, and the method. */
  static Sections background(Outcome outcome, MeasuredTable table) {
    Report report = new Report(outcome);
    report.data(table);
    report.sections.heading("Method");
    report.method();
    return report.sections;
  }

  private void data(MeasuredTable table) {
    sections.heading("Data");
    sections.fact("Distance", table.distanceName());
    sections.facts(table.facts());
    if (table.isRescaled() && outcome.openingCost() > 0) {
      sections.warning(
          "the opening costs are added to scaled distances. If they are in the columns' own units,"
              + " turn scaling off with -scale none, or in a paper's class with -A"
              + " \"weka.core.EuclideanDistance -D\"");
    }
  }

  private void result() {
    sections.heading("Result");
    double opening = outcome.openingCost();
    List<CostPart> parts = CostPart.of(outcome.blend(), outcome.model().objective());
    CostPart.write(
        sections,
        Numbers.format(solution.cost())
            + (opening > 0 && parts.isEmpty()
                ? ", of which " + Numbers.format(opening) + " for opening"
                : ""),
        parts);
    if (!Double.isNaN(solution.lowerBound())) {
      sections.fact(
          "Lower bound",
          Numbers.format(solution.lowerBound()) + "; " + ProofText.clauses(solution));
    }
    sections.fact("Clusters", solution.clusters() + whyFewer());
    if (outcome.rows().outliers() > 0) {
      List<String> rows =
          IntStream.range(0, outcome.rows().count())
              .filter(client -> solution.labels()[client] < 0)
              .mapToObj(client -> String.valueOf(outcome.rows().clients()[client] + 1))
              .toList();
      sections.fact(
          "Outliers", rows.size() + (rows.isEmpty() ? "" : ", in rows " + Numbers.list(rows)));
    }
    sections.fact("Constraints", whetherBoundsHold(outcome));
    outcome.tallies().forEach(tally -> tally.warnings().forEach(sections::warning));
  }

  private void method() {
    Origin origin = solution.origin();
    sections.fact("Construction", origin.method() + "; it cost " + Numbers.format(origin.cost()));
    origin.remarks().forEach(remark -> sections.fact("", remark));
    sections.fact(
        "Search",
        outcome.problem().search().effort().name().toLowerCase(Locale.ROOT)
            + ", seed "
            + outcome.problem().seed());
    if (origin.guarantee() instanceof Guarantee.Factor factor) {
      sections.fact(
          "Worst case",
          factor.times() == 1
              ? "optimal"
              : "at most " + Numbers.format(factor.times()) + " times the optimum, on any data");
    } else if (origin.guarantee() instanceof Guarantee.None none) {
      sections.fact("Worst case", "no factor applies, because " + none.reason());
    }
  }

  static String whetherBoundsHold(Outcome outcome) {
    if (outcome.solution().overfill() == 1) {
      return Result.ALL_HOLD;
    }
    long overfull =
        outcome.mainValues().stream().filter(size -> size.value() > size.most()).count();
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
    int asked = outcome.problem().count().number();
    if (solution.clusters() >= asked) {
      return "";
    }
    String fewer = ", fewer than the " + asked + " allowed, because ";
    int rows = outcome.rows().count();
    int least =
        outcome.model().primitives().resources().stream()
            .filter(Resource::isSize)
            .mapToInt(size -> size.least().smallest().intValue())
            .reduce(1, Math::max);
    if (!outcome.mayOverlap() && solution.clusters() == rows / least) {
      return fewer + Numbers.count(rows, "row") + " cannot fill more clusters of at least " + least;
    }
    if (solution.clusters() == Solver.usableSites(outcome.model()).length) {
      return fewer + "no other site can open";
    }
    return fewer
        + (outcome.problem().search().effort() == Effort.NONE
            ? "the construction opened no more"
            : "the search found nothing cheaper with more");
  }

  private void sizes() {
    sections.heading("Sizes");
    sections.table(SizeTable.of(outcome));
    if (outcome.mayOverlap() && outcome.mainTotal().isPresent()) {
      sections.fact(
          "Note",
          "A row's label is its main cluster. A table of labels, such as Weka's Clustered"
              + " Instances, counts only own rows and can show fewer than the minimum; the total"
              + " meets it.");
    }
  }

  private void centres(MeasuredTable table) {
    List<String> names = table.centreColumns();
    if (!names.isEmpty()) {
      CentreTable.write(
          sections,
          names,
          Stream.concat(
                  Arrays.stream(outcome.centreRows()).mapToObj(table::describeRow),
                  outcome.means().stream().map(table::describePosition))
              .toList());
    }
  }
}
