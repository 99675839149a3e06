package cohort.explorer;

import cohort.io.SafeFile;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/** The charts and the report of a finished run. */
final class ResultView {
  private final ColumnBox across = new ColumnBox("Across", false);
  private final ColumnBox up = new ColumnBox("Up", false);
  private final ColumnBox groups = new ColumnBox("Shares of", true);
  private final JPanel charts = new JPanel(new GridLayout(1, 0));
  private final JTextArea report = new JTextArea();
  private final JTabbedPane view = new JTabbedPane();
  private @Nullable Finding shown;

  ResultView() {
    JPanel choices = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    JPanel page = new JPanel(new BorderLayout());
    page.add(choices, BorderLayout.NORTH);
    page.add(charts);
    report.setEditable(false);
    report.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    view.addTab("Charts", page);
    view.addTab("Report", new JScrollPane(report));
    for (ColumnBox box : List.of(across, up, groups)) {
      choices.add(box.view());
      box.onChoice(this::draw);
    }
  }

  JComponent view() {
    return view;
  }

  Optional<Finding> shown() {
    return Optional.ofNullable(shown);
  }

  void show(Finding finding) {
    shown = finding;
    Instances data = finding.data();
    List<String> groupColumns = finding.groupColumns();
    across.offer(data, column -> column.isNumeric() || column.isNominal(), 0);
    up.offer(data, column -> column.isNumeric() || column.isNominal(), 1);
    groups.offer(data, column -> column.isNominal() || groupColumns.contains(column.name()), 0);
    if (!groupColumns.isEmpty()) {
      groups.choose(groupColumns.get(0));
    }
    report.setText(finding.clusterer().toString());
    report.setCaretPosition(0);
    draw();
  }

  private void draw() {
    Finding finding = shown;
    if (finding == null) {
      return;
    }
    charts.removeAll();
    Optional<Attribute> first = across.chosen();
    Optional<Attribute> second = up.chosen();
    if (first.isPresent() && second.isPresent()) {
      charts.add(panel(RowChart.of(finding, first.get(), second.get())));
    }
    JPanel side = new JPanel(new GridLayout(0, 1));
    side.add(panel(SizeChart.of(finding)));
    groups.chosen().ifPresent(column -> side.add(panel(ShareChart.of(finding, column))));
    charts.add(side);
    charts.revalidate();
    charts.repaint();
  }

  private static ChartPanel panel(JFreeChart chart) {
    // Drawn at its real size, so that text is not stretched; with zoom, but no menu or tips.
    ChartPanel panel =
        new ChartPanel(
            chart,
            300,
            200,
            0,
            0,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            true,
            false,
            false,
            false,
            true,
            false);
    panel.setPopupMenu(null);
    return panel;
  }

  void savePicture(Path target) throws IOException {
    BufferedImage picture =
        new BufferedImage(
            Math.max(1, charts.getWidth()),
            Math.max(1, charts.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    charts.printAll(canvas);
    canvas.dispose();
    SafeFile.write(target, out -> ImageIO.write(picture, "png", out));
  }
}
