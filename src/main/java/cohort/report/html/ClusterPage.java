package cohort.report.html;

import cohort.constraint.Role;
import cohort.constraint.Tally;
import cohort.core.model.Vocabulary;
import cohort.data.Column;
import cohort.data.Table;
import cohort.pipeline.ConstraintPrices;
import cohort.pipeline.Outcome;
import cohort.report.Answer;
import cohort.report.Balance;
import cohort.report.BalanceTable;
import cohort.report.BeforeAndAfter;
import cohort.report.BreachList;
import cohort.report.Figures;
import cohort.report.LimitTable;
import cohort.report.Members;
import cohort.report.PriceTable;
import cohort.report.Report;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.charts.BalanceChart;
import cohort.report.charts.LimitChart;
import cohort.report.charts.RowChart;
import cohort.report.charts.ShareChart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The page of a clustering: the answer in plain words, the clusters, the limits, the members, and
 * how the result came about. Only the lists of members grow with the rows or the clusters.
 */
public final class ClusterPage {

  private static final int MOST_LIMITS = 40;
  private static final int MOST_LIMIT_CHARTS = 8;
  private static final int MOST_SHARE_CHARTS = 4;
  private static final int MOST_IN_SMALL_CHART = 12;
  private static final int MOST_IN_LARGE_CHART = 20;

  private final Result result;
  private Optional<ConstraintPrices> prices = Optional.empty();
  private String source = "";
  private String command = "";
  private final Sections appendix = new Sections();

  /** The page of a streamed run shows the centres in place of the rows. */
  public ClusterPage(Result result) {
    this.result = result;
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
    return html(Vocabulary.COMMAND).write(target);
  }

  /** Draws the page in a door's words. */
  public Html html(Vocabulary door) {
    Answer answer = new Answer(result);
    Html html = new Html(answer.headline() + (source.isEmpty() ? "" : ", from " + source), door);
    html.answer(answer.isGood(), answer.paragraphs());
    result.warnings().forEach(html::fact);
    Html.Size size =
        result.clusters().size() > MOST_IN_LARGE_CHART ? Html.Size.SQUARE : Html.Size.LARGE;
    html.chart(
        result.labelled().isPresent() ? size : Html.Size.WIDE, () -> RowChart.of(result, door));
    BreachList.of(result).writeTo(html);
    BeforeAndAfter.of(result).writeTo(html);
    result.balance().ifPresent(balance -> balance(html, balance));
    Profiles.write(html, result, door);
    limits(html);
    prices.ifPresent(found -> PriceTable.of(found).writeTo(html));
    html.members(Members.of(result));
    Report.background(result).writeTo(html);
    html.command(command);
    appendix.writeTo(html);
    return html;
  }

  /** The profile of each cluster as one table, for a window that can scroll. */
  public Sections profiles() {
    return Profiles.section(result);
  }

  private void balance(Html html, Balance balance) {
    BalanceTable.summary(balance).writeTo(html);
    Outcome outcome = result.labelled().orElseThrow().outcome();
    List<Column> drawn = BalanceChart.drawable(balance);
    boolean fitInPairs = drawn.size() > 1 && result.clusters().size() <= MOST_IN_SMALL_CHART;
    for (Column column : drawn) {
      html.chart(
          fitInPairs ? Html.Size.SMALL : Html.Size.WIDE,
          () -> Optional.of(BalanceChart.of(outcome, balance, column)));
    }
    if (!drawn.isEmpty()) {
      html.note(
          "A dot is a group's mean, and its bar reaches one spread, or standard deviation, to each"
              + " side. The lines and the bands show all rows."
              + (drawn.size() < balance.columns().size()
                  ? " Only the " + drawn.size() + " columns that differ most are drawn."
                  : ""));
    }
  }

  private void limits(Html html) {
    List<Tally> all = result.tallies();
    html.heading(all.isEmpty() ? "The sizes" : "Each rule against its limits");
    if (!all.isEmpty()) {
      html.table(
          LimitTable.summary(
              all.subList(0, Math.min(all.size(), MOST_LIMITS)), value -> Figures.of(value, 8)),
          false);
      html.note(
          (all.size() > MOST_LIMITS
                  ? "These are the first " + MOST_LIMITS + " of " + all.size() + " limits. "
                  : "")
              + "A limit binds if a cluster has reached it"
              + (result.balance().isPresent()
                  ? "."
                  : ", or if it keeps a row from its nearest centre."));
    }
    List<Tally> drawable = LimitChart.drawable(result);
    Html.Size size = drawable.size() == 1 ? Html.Size.WIDE : Html.Size.SMALL;
    drawable.stream()
        .limit(MOST_LIMIT_CHARTS)
        .forEach(
            tally -> html.chart(size, () -> Optional.of(LimitChart.of(tally, result.captions()))));
    if (drawable.size() > MOST_LIMIT_CHARTS) {
      html.note("Only the first " + MOST_LIMIT_CHARTS + " limits are drawn.");
    }
    result.labelled().ifPresent(rows -> shares(html, rows.outcome()));
  }

  private static void shares(Html html, Outcome outcome) {
    Table table = outcome.rows().table();
    for (Role role : outcome.problem().groups().stream().limit(MOST_SHARE_CHARTS).toList()) {
      Column column = table.column(role.column(), role.option());
      html.chart(Html.Size.WIDE, () -> Optional.of(ShareChart.of(outcome, column)));
    }
  }
}
