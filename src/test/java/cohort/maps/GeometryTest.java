package cohort.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cohort.core.work.Indices;
import cohort.data.Globe;
import cohort.data.Table;
import cohort.io.ReadOptions;
import cohort.io.TableFile;
import cohort.io.Tables;
import cohort.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Neighbours and outlines, against what their definitions give. */
class GeometryTest {
  private static Set<String> named(List<int[]> pairs) {
    return pairs.stream()
        .filter(pair -> pair[0] != pair[1])
        .map(pair -> Math.min(pair[0], pair[1]) + "-" + Math.max(pair[0], pair[1]))
        .collect(Collectors.toSet());
  }

  private static Geometry polygon(String ring) {
    return RowShape.read("POLYGON ((" + ring + "))", "It").valid();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a whole side | 1 0, 2 0, 2 1, 1 1, 1 0 | true",
        "a side without a shared vertex | 1 0.3, 2 0.3, 2 0.6, 1 0.6, 1 0.3 | true",
        "a short stretch | 1 0.999, 2 0.999, 2 2, 1 2, 1 0.999 | true",
        "a hairline gap | 1.00001 0, 2 0, 2 1, 1.00002 1, 1.00001 0 | true",
        "an overlap | 0.9 0.2, 2 0.2, 2 0.8, 0.9 0.8, 0.9 0.2 | true",
        "a corner | 1 1, 2 1, 2 2, 1 2, 1 1 | false",
        "a corner that overlaps | 0.9999 0.9999, 2 1, 2 2, 1 2, 0.9999 0.9999 | false",
        "a tip on a side | 1 0.5, 2 0, 2 1, 1 0.5 | false",
        "a street between | 1.01 0, 2 0, 2 1, 1.01 1, 1.01 0 | false"
      })
  void aSquareTouchesWhatSharesABorder(String how, String ring, boolean touches) {
    List<Geometry> both = List.of(polygon("0 0, 1 0, 1 1, 0 1, 0 0"), polygon(ring));
    assertThat(Touching.pairs(both, () -> {})).as(how).hasSize(touches ? 1 : 0);
    assertThat(Touching.pairs(List.of(both.get(1), both.get(0)), () -> {}))
        .as(how)
        .hasSize(touches ? 1 : 0);
  }

  /** Each square is turned with the grid, and has its own errors at its corners. */
  @Property(tries = 30, seed = "1")
  void anInexactGridHasARooksNeighboursAndOneOutline(@ForAll long seed) {
    Random random = new Random(seed);
    double size = Math.pow(10, random.nextInt(-3, 5));
    double error = Math.pow(10, -random.nextInt(4, 12));
    double angle = random.nextDouble();
    List<Geometry> squares = new ArrayList<>();
    List<int[]> expected = new ArrayList<>();
    for (int cell = 0; cell < 16; cell++) {
      Coordinate[] ring = new Coordinate[5];
      for (int corner = 0; corner < 4; corner++) {
        double x = cell % 4 + (corner == 1 || corner == 2 ? 1 : 0) + error * random.nextDouble();
        double y = (cell >> 2) + (corner >> 1) + error * random.nextDouble();
        ring[corner] =
            new Coordinate(
                size * (x * Math.cos(angle) - y * Math.sin(angle)),
                size * (x * Math.sin(angle) + y * Math.cos(angle)));
      }
      ring[4] = ring[0];
      squares.add(new GeometryFactory().createPolygon(ring));
      expected.add(new int[] {cell, cell % 4 > 0 ? cell - 1 : cell});
      expected.add(new int[] {cell, cell >= 4 ? cell - 4 : cell});
    }
    assertThat(named(Touching.pairs(squares, () -> {}))).isEqualTo(named(expected));
    Geometry outline = Outlines.of(squares);
    assertThat(outline.getBoundary().getNumGeometries()).isOne();
    assertThat(outline.getArea() / (size * size)).isCloseTo(16, within(0.01));
  }

  @Test
  void iowasCountiesHaveTheNeighboursOfTheCensus() throws IOException {
    assumeTrue(PublicData.isPresent());
    Table table =
        Tables.read(
            TableFile.open(
                PublicData.FOLDER.resolve("regions/IA-counties.geojson"), ReadOptions.DETECTED));
    List<int[]> listed =
        Files.readAllLines(PublicData.FOLDER.resolve("regions/IA-counties.edges.csv")).stream()
            .skip(1)
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .mapToInt(row -> Integer.parseInt(row) - 1)
                        .toArray())
            .toList();
    assertThat(
            named(
                Touching.pairs(
                    Geometries.polygons(table, Indices.upTo(table.rows()), () -> {}), () -> {})))
        .hasSize(222)
        .isEqualTo(named(listed));
  }

  /**
   * Two places are Delaunay neighbours if no third lies in the circle that has them as its
   * diameter.
   */
  @Property(tries = 40, seed = "2")
  void placesAcrossTheDateLineHaveTheirGabrielNeighbours(@ForAll long seed) {
    Random random = new Random(seed);
    List<Coordinate> places =
        Stream.generate(
                () ->
                    new Coordinate(
                        (random.nextDouble(170, 190) + 180) % 360 - 180, random.nextDouble(60, 80)))
            .limit(20)
            .toList();
    double[][] points =
        places.stream().map(place -> Globe.point(place.y, place.x)).toArray(double[][]::new);
    Set<String> found = named(Delaunay.onGlobe(places, () -> {}));
    assertThat(found).hasSizeBetween(19, 3 * 20 - 6);
    for (int a = 0; a < points.length; a++) {
      for (int b = a + 1; b < points.length; b++) {
        double[] first = points[a];
        double[] second = points[b];
        double rim = 1 + dot(first, second);
        if (Stream.of(points)
            .noneMatch(third -> dot(third, first) + dot(third, second) > rim + 1e-12)) {
          assertThat(found).contains(a + "-" + b);
        }
      }
    }
  }

  private static double dot(double[] first, double[] second) {
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
  }

  @Test
  void pointsOnALineOrAtOnePlaceAreStillJoined() {
    List<Coordinate> line =
        DoubleStream.of(0, 2, 1, 2).mapToObj(x -> new Coordinate(x, 3 * x)).toList();
    assertThat(named(Delaunay.inPlane(line, () -> {})))
        .containsExactlyInAnyOrder("0-2", "1-2", "2-3", "1-3");
    assertThat(named(Delaunay.inPlane(List.of(line.get(1), line.get(3)), () -> {})))
        .containsExactly("0-1");
  }

  @Test
  void aFeatureOnBothSidesOfTheDateLineLiesAtIt() {
    String halves =
        "MULTIPOLYGON (((179 0, 180 0, 180 1, 179 1, 179 0)), ((-180 0, -178 0, -178 1, -180 1,"
            + " -180 0)))";
    assertThat(Geometries.location(RowShape.read(halves, "It").valid()).x)
        .isCloseTo(-179.5, within(1e-9));
  }
}
