package cohort.report.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  private final List<Spot> spots;
  private final List<Spot> keptClear;

  /** A place in the plane that belongs to a cluster. One with NaN is not drawn. */
  record Spot(int cluster, double across, double up) {}

  /** The numbers stand on their spots if they can, but cover none of the spots to keep clear. */
  ClusterNumbers(List<Spot> spots, List<Spot> keptClear) {
    this.spots = spots;
    this.keptClear = keptClear;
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
    Function<Spot, Point2D> pixel =
        spot ->
            new Point2D.Double(
                acrossAxis.valueToJava2D(spot.across, area, plot.getDomainAxisEdge()),
                upAxis.valueToJava2D(spot.up, area, plot.getRangeAxisEdge()));
    List<Rectangle2D> taken = new ArrayList<>();
    keptClear.stream()
        .map(pixel)
        .filter(area::contains)
        .forEach(at -> taken.add(new Rectangle2D.Double(at.getX() - 4, at.getY() - 4, 8, 8)));
    Map<Spot, Rectangle2D> boxes = new LinkedHashMap<>();
    for (Spot spot : spots) {
      Point2D at = pixel.apply(spot);
      if (area.contains(at)) {
        int width = font.stringWidth(String.valueOf(spot.cluster)) + 6;
        Rectangle2D box = freePlace(at.getX(), at.getY(), width, area, taken);
        canvas.draw(new Line2D.Double(at.getX(), at.getY(), box.getCenterX(), box.getCenterY()));
        taken.add(box);
        boxes.put(spot, box);
      }
    }
    // The boxes come last, so that no line crosses one.
    boxes.forEach(
        (spot, box) -> {
          canvas.setPaint(Color.WHITE);
          canvas.fill(box);
          canvas.setPaint(Palette.INK);
          canvas.draw(box);
          canvas.drawString(
              String.valueOf(spot.cluster),
              (float) box.getX() + 3.5f,
              (float) box.getMaxY() - 3.5f);
        });
  }

  private static Rectangle2D freePlace(
      double x, double y, int width, Rectangle2D area, List<Rectangle2D> taken) {
    for (int step = 0; step < TRIES; step++) {
      double away = 8 * Math.sqrt(step);
      Rectangle2D box =
          box(x + away * StrictMath.cos(step), y + away * StrictMath.sin(step), width);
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
