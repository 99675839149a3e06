package cohort.report.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** The plot of a plane. A map keeps its proportions in a frame of any shape. */
final class ScalePlot extends XYPlot {
  private static final long serialVersionUID = 1L;

  /** A map that is flatter or narrower than this is stretched, as it would be a line. */
  private static final double FLATTEST = 6;

  private final double stretch;

  ScalePlot(Plane plane) {
    super(null, plane.across().axis(), plane.up().axis(), null);
    stretch = plane.stretch();
  }

  @Override
  protected AxisSpace calculateAxisSpace(Graphics2D canvas, Rectangle2D frame) {
    AxisSpace space = super.calculateAxisSpace(canvas, frame);
    if (!Double.isNaN(stretch)) {
      double shape =
          stretch * getDomainAxis().getRange().getLength() / getRangeAxis().getRange().getLength();
      shape = Math.max(1 / FLATTEST, Math.min(FLATTEST, shape));
      Rectangle2D free = space.shrink(frame, null);
      double beside = Math.max(0, free.getWidth() - free.getHeight() * shape) / 2;
      double above = Math.max(0, free.getHeight() - free.getWidth() / shape) / 2;
      space.add(beside, RectangleEdge.LEFT);
      space.add(beside, RectangleEdge.RIGHT);
      space.add(above, RectangleEdge.TOP);
      space.add(above, RectangleEdge.BOTTOM);
    }
    return space;
  }
}
