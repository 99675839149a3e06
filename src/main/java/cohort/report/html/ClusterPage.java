package cohort.report.html;

import cohort.constraint.Role;
import cohort.constraint.Tally;
import cohort.core.model.Vocabulary;
import cohort.data.Column;
import cohort.data.Table;
import cohort.pipeline.ConstraintPrices;
import cohort.pipeline.Outcome;
import cohort.report.Balance;
import cohort.report.BalanceTable;
import cohort.report.BeforeAndAfter;
import cohort.report.BreachList;
import cohort.report.CostPart;
import cohort.report.Figures;
import cohort.report.LimitTable;
import cohort.report.PriceTable;
import cohort.report.ProofText;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.charts.BalanceChart;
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
  private static final int MOST_RULES_IN_ANSWER = 3;
  private static final int MOST_LIMITS = 40;
  private static final int MOST_LIMIT_CHARTS = 8;
  private static final int MOST_SHARE_CHARTS = 4;
  private static final int MOST_IN_SMALL_CHART = 12;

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
    Html html = new Html(headline() + (source.isEmpty() ? "" : " from " + source), door);
    boolean onlyWishesBreak = !result.broken().isEmpty() && !result.breaksHardRule();
    html.answer(result.allHold() || onlyWishesBreak, answer());
    BreachList.of(result).writeTo(html);
    BeforeAndAfter.of(result).writeTo(html);
    result.balance().ifPresent(balance -> balance(html, balance));
    html.heading("What was asked");
    result.facts().asked().forEach(html::fact);
    result.warnings().forEach(html::fact);
    html.chart(
        result.labelled().isPresent() ? Html.Size.LARGE : Html.Size.WIDE,
        () -> RowChart.of(result));
    limits(html);
    prices.ifPresent(found -> PriceTable.of(found).writeTo(html));
    Profiles.write(html, result);
    html.command(command);
    html.heading("Data");
    result.facts().data().forEach(html::fact);
    html.heading("Method");
    result.facts().method().forEach(html::fact);
    appendix.writeTo(html);
    return html;
  }

  /** Such as "4 clusters of 99 rows". */
  public String headline() {
    return Figures.count(result.clusters().size(), result.balance().isEmpty() ? "cluster" : "group")
        + " of "
        + Figures.count(result.rows() - result.unclustered(), "row");
  }

  /** The profile of each cluster as one table, for a window that can scroll. */
  public Sections profiles() {
    return Profiles.section(result);
  }

  /** The paragraphs with which the page opens. */
  public List<String> answer() {
    List<String> paragraphs = new ArrayList<>();
    if (!result.allHold()) {
      paragraphs.add("Constraints: " + result.check() + (result.broken().isEmpty() ? "" : "."));
      result.broken().stream()
          .filter(rule -> !rule.breaches().isEmpty())
          .limit(MOST_RULES_IN_ANSWER)
          .forEach(
              rule ->
                  paragraphs.add(
                      (rule.soft() ? "A wish breaks by " : "A hard rule breaks by ")
                          + rule.summary()
                          + "."));
    } else if (result.tallies().isEmpty() && result.broken().isEmpty()) {
      paragraphs.add("No limit was set on the clusters.");
    } else {
      paragraphs.add("Every constraint holds, as a recount of the result confirms.");
    }
    result.balance().flatMap(ClusterPage::leastAlike).ifPresent(paragraphs::add);
    Result.Cost cost = result.cost();
    double bound = cost.bound().value();
    paragraphs.add(
        "This clustering costs "
            + Figures.of(cost.value(), 6)
            + (bound > 0 && bound < cost.value()
                ? ", and none that keeps the request can cost less than "
                    + Figures.atLeast(bound, 6)
                : "")
            + ". "
            + ProofText.of(cost));
    result
        .before()
        .ifPresent(
            old ->
                paragraphs.add("The plan before cost " + Figures.of(old.cost().value(), 6) + "."));
    if (!cost.parts().isEmpty()) {
      paragraphs.add("The cost is made of " + CostPart.formula(cost.parts()) + ".");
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

  /** The column in which the groups differ most, for its deviation. */
  private static Optional<String> leastAlike(Balance balance) {
    return balance.leastAlike(1).stream()
        .findFirst()
        .map(
            most ->
                most.difference() > 0
                    ? "The groups differ most in %s: from %s to %s, where all rows have %s."
                        .formatted(
                            most.name(),
                            most.text(most.lowest()),
                            most.text(most.highest()),
                            most.text(most.overall()))
                    : "The groups have the same means, spreads and shares.");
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

  private String price(double free) {
    return "Without the constraints the search reaches %s, so they add %s."
        .formatted(Figures.of(free, 6), PriceTable.added(result.cost().value(), free));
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
              + "A limit binds if a cluster has reached it"
              + (result.balance().isPresent()
                  ? "."
                  : ", or if it keeps a row from its nearest centre."));
    }
    List<Tally> drawable = LimitChart.drawable(result);
    Html.Size size = drawable.size() == 1 ? Html.Size.WIDE : Html.Size.SMALL;
    drawable.stream()
        .limit(MOST_LIMIT_CHARTS)
        .forEach(tally -> html.chart(size, () -> Optional.of(LimitChart.of(tally))));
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
