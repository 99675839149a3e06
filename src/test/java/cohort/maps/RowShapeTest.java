package cohort.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** What published maps hold, against areas and places that were worked out by hand. */
class RowShapeTest {
  private static List<Geometry> valid(String... texts) {
    return Stream.of(texts).map(text -> RowShape.read(text, "It").valid()).toList();
  }

  private static String box(double west, double east, int south) {
    return "POLYGON ((%1$s %3$s, %2$s %3$s, %2$s %4$s, %1$s %4$s, %1$s %3$s))"
        .formatted(west, east, south, south + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0)) | false | 4 | 1",
        "MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0))) | false | 4 | 1",
        "POLYGON ZM ((0 0 5 6, 2 0 5 6, 2 2 5 6, 0 2 5 6, 0 0 5 6)) | false | 4 | 1",
        "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)) | true | 2 | 1",
        "POLYGON ((0 0, 2 0, 2 2, 0 2)) | true | 4 | 1",
        "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0), (1 1, 1.5 1)) | true | 4 | 1",
        "POLYGON ((0 0, 2 0, NaN NaN, 2 2, 0 2, 0 0)) | true | 4 | 1",
        "MULTIPOLYGON (((0 0, 2 0, 2 1, 0 1, 0 0)), ((1 0, 3 0, 3 1, 1 1, 1 0))) | true | 3 | 1.5",
        "MULTIPOLYGON (EMPTY, ((9 9)), ((0 0, 2 0, 2 2, 0 2, 0 0))) | true | 4 | 1",
        "POLYGON ((3 0, 5 0, 3 0)) | true | 0 | 3.5",
        "GEOMETRYCOLLECTION (POINT (9 9), POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))) | true | 4 | 1",
        "GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POINT (9 9)) | true | 0 | 9",
        "POLYGON ((179 0, -177 0, -177 1, 179 1, 179 0)) | true | 4 | -179",
        "POLYGON ((-180 -90, 180 -90, 180 -80, -180 -80, -180 -90)) | false | 3600 | 0",
        "POLYGON ((-180 80, 0 80, 180 80, 180 90.00001, -180 90, -180 80)) | false | 3600 | 0"
      })
  void aGeometryIsMadeValid(String text, boolean repaired, double area, double longitude) {
    RowShape shape = RowShape.read(text, "It");
    assertThat(shape.isRepaired()).isEqualTo(repaired);
    assertThat(shape.valid().isValid()).isTrue();
    assertThat(Geometries.isInDegrees(shape.valid())).isTrue();
    assertThat(shape.valid().getArea()).isCloseTo(area, within(0.01));
    assertThat(Geometries.location(shape.valid()).x).isCloseTo(longitude, within(0.2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "null | 0",
        "{'type':'Polygon','coordinates':[[]]} | 0",
        "{'type':'MultiPolygon','coordinates':[[],[[]]]} | 0",
        "{'type':'Point','coordinates':null} | 0",
        "{'type':'Point','coordinates':[NaN,null]} | 0",
        "{'type':'GeometryCollection','geometries':[]} | 0",
        "{'type':'MultiPoint','coordinates':[[1,2,3,4],[5,6,7]]} | 2"
      })
  void geoJsonHasSoManyPoints(String json, int points) {
    String text = GeoJson.text(JsonParser.parseString(json), "It");
    assertThat(valid(text).get(0).getNumPoints()).isEqualTo(points);
  }

  @Test
  void polygonsTouchAcrossTheDateLine() {
    List<Geometry> map =
        valid(box(-180, -179, 0), box(179, 180.0000001, 0), box(179, 180, 5), box(-180, 180, -90));
    assertThat(Touching.pairs(map, () -> {})).containsExactly(new int[] {0, 1});
    assertThat(Touching.pairs(valid(box(359, 360, 0), box(0, 1, 0)), () -> {})).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MULTIPOINT (179 0, 179 1) | MULTIPOINT (-178 0, -178 1) | 3 | 0",
        "POINT (179 0) | POINT (-178 0) | 0 | 3",
        "POLYGON ((179 0, 182 0, 182 1, 179 1)) | POLYGON ((182 0, 183 0, 183 1, 182 1)) | 4 | 0",
        "POLYGON ((-181 0, -178 0, -178 1, -181 1)) | POINT (-179 0.5) | 3 | 0"
      })
  void anOutlineIsCutAtTheDateLine(String first, String second, double area, double length) {
    Geometry outline = Outlines.onGlobe(valid(first, second));
    assertThat(outline.getArea()).isEqualTo(area);
    assertThat(area > 0 ? 0 : outline.getLength()).isEqualTo(length);
    assertThat(outline.getNumGeometries()).isEqualTo(2);
    assertThat(outline.getEnvelopeInternal().getMinX()).isEqualTo(-180);
    assertThat(outline.getEnvelopeInternal().getMaxX()).isEqualTo(180);
  }
}
