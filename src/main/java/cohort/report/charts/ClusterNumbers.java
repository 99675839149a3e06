package cohort.report.charts;

import java.util.Collection;
import java.util.Map;
import java.util.LinkedHashMap;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Writes each cluster's number on it, so that no reader depends on the colours. */
final class ClusterNumbers extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;

  private static final int HEIGHT = 16;

  /** A number that would cover another tries so many places along a spiral. */
  private static final int TRIES = 60;

  /** From this place on, the spiral leaves its middle free. */
  private static final int FIRST_BESIDE = 5;

  private final int firstTry;
  private final double[] across;
  private final double[] up;

  /**
   * Takes each cluster's place, or NaN if it has none.
   *
   * @param beside whether the numbers keep off those places, so as not to hide a lone mark
   */
  ClusterNumbers(double[] across, double[] up, boolean beside) {
    firstTry = beside ? FIRST_BESIDE : 0;
    this.across = across;
    this.up = up;
  }

  @Override
  public void draw(
      Graphics2D canvas,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis acrossAxis,
      ValueAxis upAxis,
      int layer,
      PlotRenderingInfo info) {
    canvas.setFont(Palette.BOLD);
    canvas.setStroke(new BasicStroke(0.8f));
    canvas.setPaint(Palette.INK);
    FontMetrics font = canvas.getFontMetrics();
    Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    for (int cluster = 0; cluster < across.length; cluster++) {
      double x = acrossAxis.valueToJava2D(across[cluster], area, plot.getDomainAxisEdge());
      double y = upAxis.valueToJava2D(up[cluster], area, plot.getRangeAxisEdge());
      if (area.contains(x, y)) {
        String number = String.valueOf(cluster);
        Rectangle2D box = freePlace(x, y, font.stringWidth(number) + 6, area, boxes.values());
        canvas.draw(new Line2D.Double(x, y, box.getCenterX(), box.getCenterY()));
        boxes.put(number, box);
      }
    }
    boxes.forEach(
        (number, box) -> {
          canvas.setPaint(Color.WHITE);
          canvas.fill(box);
          canvas.setPaint(Palette.INK);
          canvas.draw(box);
          canvas.drawString(number, (float) box.getX() + 3.5f, (float) box.getMaxY() - 3.5f);
        });
  }

  private Rectangle2D freePlace(
      double x, double y, int width, Rectangle2D area, Collection<Rectangle2D> taken) {
    for (int step = firstTry; step < TRIES; step++) {
      double away = 8 * Math.sqrt(step);
      Rectangle2D box = box(x + away * Math.cos(step), y + away * Math.sin(step), width);
      if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
        return box;
      }
    }
    return box(x, y, width);
  }

  private static Rectangle2D box(double x, double y, int width) {
    return new Rectangle2D.Double(x - width / 2.0, y - HEIGHT / 2.0, width, HEIGHT);
  }
}
