package cohort.explorer;

import cohort.data.Column;
import cohort.explorer.form.VerticalScroll;
import cohort.pipeline.Outcome;
import cohort.report.BalanceTable;
import cohort.report.BeforeAndAfter;
import cohort.report.BreachList;
import cohort.report.PriceTable;
import cohort.report.Sections;
import cohort.report.charts.RowChart;
import cohort.report.charts.ShareChart;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** The pages of one result. Whatever they compute on request runs in the background. */
final class ResultView {
  private final JTabbedPane view = new JTabbedPane();
  private final JButton price = new JButton("Price the constraints");
  private final JPanel prices = new JPanel(new BorderLayout());
  private final Background background;
  private final Display display;
  private final ColumnBox across;
  private final ColumnBox up;
  private final ColumnBox groups;
  private final ChartGrid rows;
  private final ChartGrid limits;
  private Analysis analysis;

  ResultView(Display display, Background background) {
    this.display = display;
    this.background = background;
    analysis = display.analysis();
    List<Column> columns = analysis.measured().table().shown();
    List<Column> drawable =
        columns.stream()
            .filter(column -> column.nominal() || column.kind() == Column.Kind.NUMBER)
            .toList();
    across = new ColumnBox("Across", "automatic", drawable);
    up = new ColumnBox("Up", "automatic", drawable);
    groups = new ColumnBox("Shares of", "none", columns.stream().filter(Column::nominal).toList());
    rows = new ChartGrid(display.rows());
    limits = new ChartGrid(display.limits());
    across.onChoice(() -> drawRows(across, up));
    up.onChoice(() -> drawRows(up, across));
    groups.onChoice(this::drawShares);
    price.addActionListener(event -> background.compute(analysis::priced, this::showPrices));
    view.addTab("Clusters", below(VerticalScroll.filling(rows.view()), across.view(), up.view()));
    analysis
        .result()
        .balance()
        .map(BalanceTable::summary)
        .ifPresent(table -> view.addTab("Balance", SectionsView.of(table)));
    if (!analysis.result().broken().isEmpty()) {
      Sections broken = BreachList.of(analysis.result());
      broken.add(BeforeAndAfter.of(analysis.result()));
      view.addTab(BreachList.heading(analysis.result()), SectionsView.of(broken));
    }
    view.addTab("Limits", below(VerticalScroll.filling(limits.view()), groups.view()));
    view.addTab("Profile", SectionsView.of(display.profiles()));
    view.addTab("Prices", prices);
    view.addTab("Report", SectionsView.ofText(display.report()));
    view.addTab("Command", command());
    offerPrices();
  }

  private static JComponent below(JComponent content, JComponent... controls) {
    JPanel line = new JPanel(new GridLayout(1, 0, 10, 0));
    line.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    Arrays.stream(controls).forEach(line::add);
    if (controls.length == 1) {
      line.add(new JPanel());
    }
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(line, BorderLayout.NORTH);
    panel.add(content);
    return panel;
  }

  private JComponent command() {
    Sections sections = new Sections();
    sections.fact(
        "",
        "Save the table under Preprocess as "
            + analysis.assumedFile()
            + ". This command then repeats the run:");
    sections.verbatim(analysis.command());
    return SectionsView.of(sections);
  }

  private void offerPrices() {
    Sections sections = new Sections();
    sections.fact(
        "",
        "The price of a constraint is what it adds to the cost. Finding the prices takes one more"
            + " run without each constraint, and one without any.");
    prices.add(below(SectionsView.of(sections), price));
  }

  private void showPrices(Analysis priced) {
    analysis = priced;
    prices.removeAll();
    prices.add(SectionsView.of(PriceTable.of(priced.prices().orElseThrow())));
    prices.revalidate();
    prices.repaint();
  }

  /** The axes are automatic together or not at all, so the other box follows the changed one. */
  private void drawRows(ColumnBox changed, ColumnBox other) {
    Optional<Column> chosen = changed.chosen();
    if (chosen.isEmpty()) {
      other.follow(chosen);
      rows.show(display.rows());
      return;
    }
    if (other.chosen().isEmpty()) {
      other.follow(
          analysis.measured().columns().stream()
              .filter(column -> !column.equals(chosen.get()))
              .findFirst()
              .or(() -> chosen));
    }
    Outcome outcome = analysis.outcome();
    Column first = across.chosen().orElseThrow();
    Column second = up.chosen().orElseThrow();
    background.finish("drawing", () -> List.of(RowChart.of(outcome, first, second)), rows::show);
  }

  private void drawShares() {
    Optional<Column> chosen = groups.chosen();
    Outcome outcome = analysis.outcome();
    background.finish(
        "drawing",
        () ->
            Stream.concat(
                    chosen.map(column -> ShareChart.of(outcome, column)).stream(),
                    display.limits().stream())
                .toList(),
        limits::show);
  }

  JComponent view() {
    return view;
  }

  /** With its prices, once they are found. */
  Analysis analysis() {
    return analysis;
  }

  /** The charts of the limits if they are in view, and else that of the rows. */
  BufferedImage picture() {
    return (limits.view().isShowing() ? limits : rows).picture();
  }

  void setBusy(boolean busy) {
    price.setEnabled(!busy);
    Stream.of(across, up, groups).forEach(box -> box.setEnabled(!busy));
  }
}
