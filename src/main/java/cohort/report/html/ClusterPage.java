package cohort.report.html;

import cohort.constraint.Role;
import cohort.constraint.Tally;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.data.Table;
import cohort.pipeline.ConstraintPrices;
import cohort.pipeline.Outcome;
import cohort.report.CostPart;
import cohort.report.LimitTable;
import cohort.report.PriceTable;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.charts.LimitChart;
import cohort.report.charts.RowChart;
import cohort.report.charts.ShareChart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The page of a clustering: the answer in plain words, the clusters, the limits, a profile of each
 * cluster, and how to repeat the run. Its size does not grow with the rows or the clusters.
 */
public final class ClusterPage {
  private static final int MOST_LIMITS = 40;
  private static final int MOST_LIMIT_CHARTS = 8;
  private static final int MOST_SHARE_CHARTS = 4;

  private final Result result;
  private final Optional<Clustered> rows;
  private Optional<ConstraintPrices> prices = Optional.empty();
  private String source = "";
  private String command = "";
  private final Sections appendix = new Sections();

  private record Clustered(Outcome outcome, Measurement measured) {}

  private ClusterPage(Result result, Optional<Clustered> rows) {
    this.result = result;
    this.rows = rows;
  }

  /**
   * The page of a run whose rows are at hand.
   *
   * @param scheme the name of the class that ran
   * @param measured the table and the distance that the outcome was found with
   */
  public static ClusterPage of(String scheme, Outcome outcome, Measurement measured) {
    return new ClusterPage(
        Result.of(scheme, outcome, measured), Optional.of(new Clustered(outcome, measured)));
  }

  /** The page of a streamed run, which shows the centres in place of the rows. */
  public static ClusterPage withoutRows(Result result) {
    return new ClusterPage(result, Optional.empty());
  }

  /** Names the file or the relation in the main heading. */
  public ClusterPage from(String name) {
    source = name;
    return this;
  }

  /** Adds what the constraints cost. */
  public ClusterPage priced(ConstraintPrices found) {
    prices = Optional.of(found);
    return this;
  }

  /** Adds the command that repeats the run. */
  public ClusterPage repeatedBy(String line) {
    command = line;
    return this;
  }

  /** Adds sections at the end, such as a door's on its files. */
  public ClusterPage with(Sections sections) {
    appendix.add(sections);
    return this;
  }

  /**
   * Writes the file whole or not at all. The caller checks that it replaces no input.
   *
   * @return a warning for the user if the charts could not be drawn
   */
  public Optional<String> write(Path target) throws IOException {
    Html html = new Html(headline() + (source.isEmpty() ? "" : " from " + source));
    answer(html);
    html.chart(
        rows.isPresent() ? Html.Size.LARGE : Html.Size.WIDE,
        () ->
            rows.isPresent()
                ? RowChart.of(rows.get().outcome, rows.get().measured)
                : RowChart.ofCentres(
                    result.clusters().stream().map(Result.Cluster::centre).toList()));
    limits(html);
    prices.ifPresent(found -> PriceTable.of(found).writeTo(html));
    rows.ifPresentOrElse(
        at -> Profiles.write(html, result, at.outcome, at.measured),
        () -> Profiles.writeCentres(html, result));
    html.command(command);
    result.background().writeTo(html);
    appendix.writeTo(html);
    return html.write(target);
  }

  /** Such as "4 clusters of 99 rows". */
  public String headline() {
    return Figures.count(result.clusters().size(), "cluster")
        + " of "
        + Figures.count(result.rows() - result.unclustered(), "row");
  }

  /** The profile of each cluster as one table, for a window that can scroll. */
  public Sections profiles() {
    Clustered at = rows.orElseThrow();
    return Profiles.section(result, at.outcome, at.measured);
  }

  private boolean holds() {
    return result.check().equals(Result.ALL_HOLD);
  }

  /** The paragraphs with which the page opens. */
  public List<String> answer() {
    List<String> paragraphs = new ArrayList<>();
    if (!holds()) {
      paragraphs.add("Constraints: " + result.check());
    } else if (result.tallies().isEmpty()) {
      paragraphs.add("No limit was set on the clusters.");
    } else {
      paragraphs.add("Every constraint holds, as a recount of the result confirms.");
    }
    double bound = result.bound().value();
    paragraphs.add(
        "This clustering costs "
            + Figures.of(result.cost(), 6)
            + (bound > 0 && bound < result.cost()
                ? ", and none that keeps the request can cost less than "
                    + Figures.atLeast(bound, 6)
                : "")
            + ". "
            + result.proof());
    if (!result.costParts().isEmpty()) {
      paragraphs.add("The cost is made of " + CostPart.formula(result.costParts()) + ".");
    }
    prices
        .filter(found -> !found.each().isEmpty())
        .ifPresent(found -> found.withoutAny().ifPresent(free -> paragraphs.add(price(free))));
    if (result.unclustered() > 0) {
      paragraphs.add(
          Figures.count(result.unclustered(), "further row")
              + (result.unclustered() == 1 ? " is" : " are")
              + " in no cluster.");
    }
    return paragraphs;
  }

  private void answer(Html html) {
    html.answer(holds(), answer());
    html.heading("What was asked");
    result.asked().forEach(html::fact);
    result.tallies().stream()
        .flatMap(tally -> tally.warnings().stream())
        .forEach(warning -> html.fact(Fact.warning(warning)));
  }

  private String price(double free) {
    return "Without the constraints the search reaches %s, so they add %s."
        .formatted(Figures.of(free, 6), PriceTable.added(result.cost(), free));
  }

  private void limits(Html html) {
    List<Tally> all = result.tallies();
    html.heading(all.isEmpty() ? "The sizes" : "Each constraint against its limits");
    if (!all.isEmpty()) {
      html.table(
          LimitTable.summary(
              all.subList(0, Math.min(all.size(), MOST_LIMITS)), value -> Figures.of(value, 8)),
          false);
      html.note(
          (all.size() > MOST_LIMITS
                  ? "These are the first " + MOST_LIMITS + " of " + all.size() + " limits. "
                  : "")
              + "A limit binds if a cluster has reached it, or if it keeps a row from its nearest"
              + " centre.");
    }
    List<Tally> drawable =
        LimitChart.drawable(
            all, result.clusters().stream().mapToDouble(Result.Cluster::size).toArray());
    Html.Size size = drawable.size() == 1 ? Html.Size.WIDE : Html.Size.SMALL;
    drawable.stream()
        .limit(MOST_LIMIT_CHARTS)
        .forEach(tally -> html.chart(size, () -> Optional.of(LimitChart.of(tally))));
    if (drawable.size() > MOST_LIMIT_CHARTS) {
      html.note("Only the first " + MOST_LIMIT_CHARTS + " limits are drawn.");
    }
    rows.ifPresent(at -> shares(html, at.outcome));
  }

  private static void shares(Html html, Outcome outcome) {
    Table table = outcome.rows().table();
    for (Role role : outcome.problem().groups().stream().limit(MOST_SHARE_CHARTS).toList()) {
      Column column = table.column(role.column(), role.option());
      html.chart(Html.Size.WIDE, () -> Optional.of(ShareChart.of(outcome, column)));
    }
  }
}
