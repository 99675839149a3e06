package cohort.report.html;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.XYAnnotationEntity;
import org.jfree.chart.text.TextUtils;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Draws the charts of one page as SVG elements. */
final class Svg {
  private static final String NO_FONTS =
      "The page has no charts, because Java cannot measure text on this machine. Install a full"
          + " Java runtime and a font, such as the packages fontconfig and fonts-dejavu-core.";

  private int drawn;
  private boolean failed;

  record Picture(String title, String element) {}

  /** Empty if there is no such chart, or if no chart can be drawn here. */
  Optional<Picture> of(Supplier<Optional<JFreeChart>> chart, int width, int height) {
    failed = failed || !measuresText();
    return failed ? Optional.empty() : chart.get().map(made -> draw(made, width, height));
  }

  /** Why charts were left out, if any were. */
  Optional<String> failure() {
    return failed ? Optional.of(NO_FONTS) : Optional.empty();
  }

  /** Small servers and containers often have no font, or lack the libraries that read one. */
  private static boolean measuresText() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return new SVGGraphics2D(1, 1).getFontMetrics(font).stringWidth("Cluster") > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError unavailable) {
      return false;
    }
  }

  private Picture draw(JFreeChart chart, int width, int height) {
    SVGGraphics2D canvas = new SVGGraphics2D(width, height);
    // The default prefix is the time, and the same result must give the same page.
    canvas.setDefsKeyPrefix("chart" + drawn++);
    canvas.setGeomDoubleConverter(Svg::tenths);
    // By default JFreeChart draws turned text as outlines, which nobody can search or copy.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    ChartRenderingInfo info = new ChartRenderingInfo();
    chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height), info);
    String element =
        canvas.getSVGElement(null, false, new ViewBox(0, 0, width, height), null, null);
    String unclosed = element.substring(0, element.lastIndexOf("</svg>"));
    return new Picture(chart.getTitle().getText(), unclosed + tips(info) + "</svg>");
  }

  /** An unseen shape with a title over each row, which a browser shows without any script. */
  private static String tips(ChartRenderingInfo info) {
    StringBuilder tips = new StringBuilder();
    for (Object entity : info.getEntityCollection().getEntities()) {
      if (entity instanceof XYAnnotationEntity row && row.getToolTipText() != null) {
        String title = "<title>" + Html.escaped(row.getToolTipText()) + "</title>";
        tips.append(
            row.getArea() instanceof Ellipse2D dot
                ? "<circle cx=\"%s\" cy=\"%s\" r=\"%s\">%s</circle>"
                    .formatted(
                        tenths(dot.getCenterX()),
                        tenths(dot.getCenterY()),
                        tenths(dot.getWidth() / 2),
                        title)
                : "<path fill-rule=\"evenodd\" d=\""
                    + corners(row.getArea())
                    + "\">"
                    + title
                    + "</path>");
      }
    }
    return tips.isEmpty() ? "" : "<g class=\"tips\">" + tips + "</g>";
  }

  private static String corners(Shape polygon) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator steps = polygon.getPathIterator(null); !steps.isDone(); steps.next()) {
      int step = steps.currentSegment(at);
      path.append(
          step == PathIterator.SEG_CLOSE
              ? "Z"
              : (step == PathIterator.SEG_MOVETO ? "M" : "L")
                  + tenths(at[0])
                  + " "
                  + tenths(at[1]));
    }
    return path.toString();
  }

  /** A tenth of a pixel is finer than any printer shows. */
  private static String tenths(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
