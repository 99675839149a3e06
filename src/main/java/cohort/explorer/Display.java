package cohort.explorer;

import cohort.core.model.Vocabulary;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.report.Answer;
import cohort.report.Report;
import cohort.report.Sections;
import cohort.report.charts.BalanceChart;
import cohort.report.charts.LimitChart;
import cohort.report.charts.RowChart;
import cohort.report.charts.ShareChart;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;

/**
 * The texts and charts of a result. Making them takes passes over the rows, so it is done off the
 * window's thread.
 *
 * @param rows the chart of the rows, or one for each column of alike groups
 * @param limits a chart for each limit, and one for each column of groups
 */
record Display(
    Analysis analysis,
    String headline,
    List<String> answer,
    Sections profiles,
    String report,
    List<JFreeChart> rows,
    List<JFreeChart> limits) {
  /** Fairness among many groups has a limit for each. The report lists them all. */
  private static final int MOST_LIMIT_CHARTS = 12;

  static Display of(Analysis analysis, Consumer<String> progress) {
    progress.accept("drawing");
    Outcome outcome = analysis.outcome();
    Table table = analysis.measured().table();
    Stream<JFreeChart> limits =
        LimitChart.drawable(analysis.result()).stream()
            .limit(MOST_LIMIT_CHARTS)
            .map(tally -> LimitChart.of(tally, outcome.captions()));
    Stream<JFreeChart> shares =
        outcome.problem().groups().stream()
            .map(role -> ShareChart.of(outcome, table.column(role.column(), role.option())));
    Stream<JFreeChart> columns =
        analysis.result().balance().stream()
            .flatMap(
                balance ->
                    BalanceChart.drawable(balance).stream()
                        .map(column -> BalanceChart.of(outcome, balance, column)));
    Answer answer = new Answer(analysis.result());
    return new Display(
        analysis,
        answer.headline(),
        answer.paragraphs(),
        analysis.page().profiles(),
        Report.of(analysis.result()),
        Stream.concat(RowChart.of(analysis.result(), Vocabulary.COMMAND).stream(), columns)
            .toList(),
        Stream.concat(shares, limits).toList());
  }
}
