package cohort.report.charts;

import cohort.report.Ellipsis;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/**
 * The look of the charts. The colours are Okabe and Ito's, which colour-blind readers can tell
 * apart, and marks differ in shape too, which survives a print in grey.
 */
final class Palette {
  static final int COLOURS = 7;
  static final Color INK = new Color(0x222222);
  static final Color FAINT = new Color(0xE6E6E6);
  static final BasicStroke LINE =
      new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font BOLD = TEXT.deriveFont(Font.BOLD);

  /** Their yellow is left out, as small marks in it vanish on white paper. */
  private static final int[] RGB = {
    0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x444444
  };

  /** This shares no factor with the number of colours, so every pair of the two occurs. */
  private static final int SHAPES = 5;

  /** After so many, colour and shape both repeat. */
  static final int STYLES = COLOURS * SHAPES;

  private static final int LONGEST_LABEL = 48;

  /** Axes have ticks for values from ten to minus this power up to ten to this power. */
  private static final int FARTHEST_POWER = 30;

  private Palette() {}

  /** The colour of a series, from 0. */
  static Color colour(int index) {
    return new Color(RGB[index % COLOURS]);
  }

  /**
   * The same for an area, on which black lines and marks must stay readable. So their yellow stands
   * for the grey. Paler tints would look alike to the colour-blind.
   */
  static Color tint(int index) {
    Color full = index % COLOURS == COLOURS - 1 ? new Color(0xF0E442) : colour(index);
    return new Color(paler(full.getRed()), paler(full.getGreen()), paler(full.getBlue()));
  }

  private static int paler(int channel) {
    return channel + (255 - channel) / 6;
  }

  /** A dot, a triangle, a square, a diamond or a triangle on its tip, all of about one area. */
  static Shape shape(int index, double radius) {
    return switch (index % SHAPES) {
      case 0 -> polygon(8, radius, 22.5);
      case 1 -> polygon(3, 1.4 * radius, -90);
      case 2 -> polygon(4, 1.2 * radius, 45);
      case 3 -> polygon(4, 1.25 * radius, 0);
      default -> polygon(3, 1.4 * radius, 90);
    };
  }

  /** Straight edges take far less room in an SVG than curves do. */
  private static Shape polygon(int corners, double radius, double firstDegrees) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(firstDegrees + 360.0 * corner / corners);
      if (corner == 0) {
        path.moveTo(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
      } else {
        path.lineTo(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
      }
    }
    path.closePath();
    return path;
  }

  /** A user's text on one line, and short enough to leave room for the chart. */
  static String label(String text) {
    return shortened(text, LONGEST_LABEL);
  }

  static String shortened(String text, int most) {
    // JFreeSVG takes a text such as "&lt;" to be escaped already, unless an unseen joiner parts it.
    String line = text.replaceAll("\\p{Cc}", " ").replaceAll("&(?=\\w+;)", "&\u2060");
    return Ellipsis.cut(line, most);
  }

  /** An axis whose numbers read the same in every locale, and which need not reach 0. */
  static NumberAxis axis(String label) {
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setAutoRangeIncludesZero(false);
    // A mark at 0 needs its margin too, or it would be cut by the frame.
    axis.setAutoRangeStickyZero(false);
    axis.setStandardTickUnits(ticks(-FARTHEST_POWER));
    axis.setTickLabelInsets(new RectangleInsets(7, 8, 7, 8));
    return axis;
  }

  /** Steps of 1, 2 and 5 times each power of ten from the lowest. */
  private static TickUnits ticks(int lowestPower) {
    TickUnits units = new TickUnits();
    NumberFormat plain = format("#,##0.######");
    NumberFormat scientific = format("0.#####E0");
    for (int power = lowestPower; power <= FARTHEST_POWER; power++) {
      for (int step : new int[] {1, 2, 5}) {
        units.add(
            new NumberTickUnit(
                step * StrictMath.pow(10, power), power < -6 || power > 9 ? scientific : plain));
      }
    }
    return units;
  }

  static NumberFormat format(String pattern) {
    return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  /** The same with ticks at whole numbers only. */
  static NumberAxis wholeAxis(String label) {
    NumberAxis axis = axis(label);
    axis.setStandardTickUnits(ticks(0));
    return axis;
  }

  /** An axis along the clusters, by their names if they have any. */
  static NumberAxis clusterAxis(String label, List<String> captions) {
    if (captions.equals(IntStream.range(0, captions.size()).mapToObj(String::valueOf).toList())) {
      return wholeAxis(label);
    }
    String[] names = captions.stream().map(each -> shortened(each, 14)).toArray(String[]::new);
    SymbolAxis axis = styled(new SymbolAxis(null, names));
    axis.setGridBandsVisible(false);
    // About so many letters fit along a small chart.
    axis.setVerticalTickLabels(String.join("  ", names).length() > 45);
    return axis;
  }

  /** An axis for values in percent. */
  static NumberAxis percentAxis(String label) {
    NumberAxis axis = axis(label);
    axis.setNumberFormatOverride(format("0.###'%'"));
    return axis;
  }

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT.deriveFont(11f));
    axis.setLabelPaint(INK);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  static JFreeChart chart(String title, Plot plot) {
    if (plot instanceof XYPlot xy) {
      xy.setDomainGridlinesVisible(false);
      xy.setRangeGridlinePaint(FAINT);
      xy.setRangeGridlineStroke(new BasicStroke(1));
    }
    plot.setOutlinePaint(Color.LIGHT_GRAY);
    JFreeChart chart = new JFreeChart(shortened(title, 110), BOLD.deriveFont(13f), plot, true);
    chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
    chart.getTitle().setPadding(2, 8, 4, 8);
    chart.getLegend().setItemFont(TEXT);
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }
}
