package cohort.report.charts;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.maps.RowShape;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Nothing is drawn the long way round the Earth. */
class MapPlaneTest {
  private static List<Geometry> shapes(String... texts) {
    return Stream.of(texts).map(text -> RowShape.read(text, "It").valid()).toList();
  }

  @Test
  void areasAtTheDateLineLieSideBySide() {
    List<Geometry> map =
        shapes(
            "POLYGON ((179 0, -179 0, -179 1, 179 1, 179 0))",
            "POLYGON ((-179 0, -177 0, -177 1, -179 1, -179 0))",
            "POINT (178 0)");
    ClusterAreas areas = new ClusterAreas(map, MapPlane.of(map), new int[] {0, 0, 1});
    assertThat(areas.extent().getWidth()).isEqualTo(5);
  }

  @Test
  void onlyAWorldMapHasEndsThatAHullMustNotJoin() {
    Geometry hull = shapes("POLYGON ((-170 0, 0 0, 170 0, 0 1, -170 0))").get(0);
    Plane world = MapPlane.of(shapes("POINT (-170 0)", "POINT (0 0)", "POINT (170 0)"));
    assertThat(MapPlane.smears(world, hull)).isTrue();
    assertThat(MapPlane.smears(MapPlane.of(shapes("POINT (-170 0)", "POINT (170 900)")), hull))
        .isFalse();
  }
}
