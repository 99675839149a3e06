package cohort.report.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The colours as the colour-blind see them, by the model of Machado, Oliveira and Fernandes. */
class PaletteTest {
  /** Protanopia, deuteranopia and tritanopia, on linear red, green and blue. */
  private static final double[][][] EYES = {
    {{.152, 1.053, -.205}, {.115, .786, .099}, {-.004, -.048, 1.052}},
    {{.367, .861, -.228}, {.280, .673, .047}, {-.012, .043, .969}},
    {{1.256, -.077, -.179}, {-.078, .931, .148}, {.005, .691, .304}}
  };

  /** From linear red, green and blue to XYZ, as shares of white. */
  private static final double[][] XYZ = {
    {.434, .376, .190}, {.213, .715, .072}, {.018, .109, .873}
  };

  private static double[] times(double[][] matrix, double[] vector) {
    return IntStream.range(0, 3)
        .mapToDouble(
            row -> IntStream.range(0, 3).mapToDouble(at -> matrix[row][at] * vector[at]).sum())
        .map(value -> Math.max(0, Math.min(1, value)))
        .toArray();
  }

  private static double[] lab(Color colour, double[][] eye) {
    double[] linear =
        IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
            .mapToDouble(channel -> Math.pow(channel / 255.0, 2.2))
            .toArray();
    double[] xyz = times(XYZ, times(eye, linear));
    double y = Math.cbrt(xyz[1]);
    return new double[] {116 * y, 500 * (Math.cbrt(xyz[0]) - y), 200 * (y - Math.cbrt(xyz[2]))};
  }

  /** A difference of about 2 in CIELAB can just be seen. */
  @Test
  void anyTwoColoursDifferClearlyForEveryEye() {
    for (IntFunction<Color> palette : List.<IntFunction<Color>>of(Palette::colour, Palette::tint)) {
      for (double[][] eye : EYES) {
        for (int first = 0; first < Palette.COLOURS; first++) {
          for (int second = 0; second < first; second++) {
            double[] one = lab(palette.apply(first), eye);
            double[] other = lab(palette.apply(second), eye);
            assertThat(
                    Math.hypot(one[0] - other[0], Math.hypot(one[1] - other[1], one[2] - other[2])))
                .as("%s and %s", first, second)
                .isGreaterThan(12);
          }
        }
      }
    }
  }
}
