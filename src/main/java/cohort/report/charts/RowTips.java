package cohort.report.charts;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * Draws nothing, but says which row lies where, for a page or a window to show under the pointer.
 */
final class RowTips extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;

  private final DrawnRows drawn;
  private final Plane plane;
  private final double radius;
  private final List<Path2D> areas;

  /** There is an area for each row, or none. A row without one is a dot of this radius. */
  RowTips(DrawnRows drawn, Plane plane, double radius, List<Path2D> areas) {
    this.drawn = drawn;
    this.plane = plane;
    this.radius = radius;
    this.areas = areas;
  }

  @Override
  public void draw(
      Graphics2D canvas,
      XYPlot plot,
      Rectangle2D frame,
      ValueAxis across,
      ValueAxis up,
      int layer,
      @Nullable PlotRenderingInfo info) {
    AffineTransform toPixels =
        AffineTransform.getTranslateInstance(frame.getMinX(), frame.getMaxY());
    toPixels.scale(
        frame.getWidth() / across.getRange().getLength(),
        -frame.getHeight() / up.getRange().getLength());
    toPixels.translate(-across.getLowerBound(), -up.getLowerBound());
    for (int place = 0; info != null && place < drawn.rows().length; place++) {
      double[] at = {plane.across().values()[place], plane.up().values()[place]};
      toPixels.transform(at, 0, at, 0, 1);
      Shape shape =
          areas.isEmpty() || areas.get(place).getCurrentPoint() == null
              ? new Ellipse2D.Double(at[0] - radius, at[1] - radius, 2 * radius, 2 * radius)
              : toPixels.createTransformedShape(areas.get(place));
      if (plane.has(place) && frame.intersects(shape.getBounds2D())) {
        addEntity(info, shape, layer, drawn.tips().apply(place), null);
      }
    }
  }
}
