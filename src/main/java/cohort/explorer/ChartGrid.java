package cohort.explorer;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;

/** Charts in a window: one fills it, and several stand in two columns. Dragging zooms. */
final class ChartGrid {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 230;

  /** Pixels of a saved picture to one of the screen, which is about 300 to the inch in print. */
  private static final int SHARPNESS = 3;

  private final JPanel view = new JPanel();

  ChartGrid(List<JFreeChart> charts) {
    view.setBackground(Color.WHITE);
    show(charts);
  }

  JComponent view() {
    return view;
  }

  void show(List<JFreeChart> charts) {
    view.removeAll();
    view.setLayout(new GridLayout(0, charts.size() > 2 ? 2 : 1));
    charts.forEach(chart -> view.add(panel(chart)));
    view.revalidate();
    view.repaint();
  }

  private static ChartPanel panel(JFreeChart chart) {
    ChartPanel panel = new ChartPanel(chart, true);
    panel.setPreferredSize(new Dimension(WIDTH, HEIGHT));
    // Outside these sizes the panel would stretch the picture, and its text with it.
    panel.setMinimumDrawWidth(0);
    panel.setMinimumDrawHeight(0);
    panel.setMaximumDrawWidth(Integer.MAX_VALUE);
    panel.setMaximumDrawHeight(Integer.MAX_VALUE);
    panel.setPopupMenu(null);
    panel.setDisplayToolTips(false);
    panel.getChartRenderingInfo().setEntityCollection(null);
    return panel;
  }

  /** All charts as they are laid out and zoomed, also those that are scrolled out of view. */
  BufferedImage picture() {
    BufferedImage picture =
        new BufferedImage(
            SHARPNESS * Math.max(1, view.getWidth()),
            SHARPNESS * Math.max(1, view.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = picture.createGraphics();
    canvas.setBackground(view.getBackground());
    canvas.clearRect(0, 0, picture.getWidth(), picture.getHeight());
    canvas.scale(SHARPNESS, SHARPNESS);
    for (Component panel : view.getComponents()) {
      ((ChartPanel) panel).getChart().draw(canvas, panel.getBounds());
    }
    canvas.dispose();
    return picture;
  }
}
