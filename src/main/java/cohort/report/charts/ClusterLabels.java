package cohort.report.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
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

/** Writes each cluster's name or number on it, so that no reader depends on the colours. */
final class ClusterLabels extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;

  /** More labels are written smaller. */
  private static final int FEW = 20;

  /** A label that would cover another tries so many places along a spiral. */
  private static final int TRIES = 60;

  private static final int LONGEST = 16;

  private final List<String> captions;
  private final List<Spot> spots;
  private final List<Spot> keptClear;

  /** A place in the plane that belongs to a cluster. One with NaN is not drawn. */
  record Spot(int cluster, double across, double up) {}

  /** The labels stand on their spots if they can, but cover none of the spots to keep clear. */
  ClusterLabels(List<String> captions, List<Spot> spots, List<Spot> keptClear) {
    this.captions = captions.stream().map(each -> Palette.shortened(each, LONGEST)).toList();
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
    canvas.setFont(Palette.BOLD.deriveFont(captions.size() > FEW ? 10f : 12f));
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
        .forEach(at -> taken.add(new Rectangle2D.Double(at.getX() - 6, at.getY() - 6, 12, 12)));
    Map<Spot, Rectangle2D> boxes = new LinkedHashMap<>();
    for (Spot spot : spots) {
      Point2D at = pixel.apply(spot);
      if (area.contains(at)) {
        Dimension size =
            new Dimension(
                font.stringWidth(captions.get(spot.cluster)) + 4, font.getFont().getSize() + 4);
        Rectangle2D box = freePlace(at.getX(), at.getY(), size, area, taken);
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
              captions.get(spot.cluster), (float) box.getX() + 2.5f, (float) box.getMaxY() - 3.5f);
        });
  }

  private static Rectangle2D freePlace(
      double x, double y, Dimension size, Rectangle2D area, List<Rectangle2D> taken) {
    for (int step = 0; step < TRIES; step++) {
      double away = 8 * Math.sqrt(step);
      Rectangle2D box = box(x + away * StrictMath.cos(step), y + away * StrictMath.sin(step), size);
      if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
        return box;
      }
    }
    return box(x, y, size);
  }

  private static Rectangle2D box(double x, double y, Dimension size) {
    return new Rectangle2D.Double(
        x - size.width / 2.0, y - size.height / 2.0, size.width, size.height);
  }
}
