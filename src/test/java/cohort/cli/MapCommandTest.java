package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import cohort.core.model.Infeasible;
import cohort.core.model.Refusal;
import cohort.maps.GeoJson;
import cohort.maps.RowShape;
import cohort.testing.Maps;
import cohort.weka.FunctionDistance;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Utils;

/** From a map to a map, and what is said about bad ones. */
class MapCommandTest {
  private static final String HALVES = " -N 2 -equal-sizes ";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** A name that starts with @ is a file in the folder. */
  private String run(String words) throws Exception {
    String command = words + " -search quick -certify off";
    return ClusterCommand.run(
        Utils.splitOptions(command.replace("@", folder + "/")), FunctionDistance::new);
  }

  private JsonObject read(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
  }

  private static List<JsonObject> features(JsonObject map) {
    return map.getAsJsonArray("features").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private String labels(String name) throws IOException {
    return features(read(name)).stream()
        .map(feature -> feature.getAsJsonObject("properties").get("cluster").toString())
        .collect(Collectors.joining());
  }

  /** The horseshoe's neighbours as lines, with each unit named by a pattern for its number. */
  private static String chain(String line, int first) {
    return IntStream.range(first, first + 11)
        .mapToObj(unit -> line.formatted(unit, unit + 1))
        .collect(Collectors.joining());
  }

  @BeforeEach
  void writeTheHorseshoe() throws IOException {
    write("u.geojson", Maps.collection(Maps.horseshoe()));
  }

  @Test
  void theOutputIsTheInputWithClusters() throws Exception {
    List<String> features = new ArrayList<>(Maps.horseshoe());
    features.set(
        0,
        "{\"id\":7,\"bbox\":[0,5,1,6],"
            + Maps.square(
                    "'tags':{'a':[1.50,null]},'big':12345678901234567890,'cluster':'old'", 0, 5)
                .substring(1));
    write("in.json", "{\"name\":\"Zürich\"," + Maps.collection(features).substring(1));
    run("@in.json" + HALVES + "-contiguous touching -o @out.geojson -outlines @outlines.geojson");
    assertThat(labels("out.geojson")).isEqualTo("000000111111");
    JsonObject out = read("out.geojson");
    features(out).forEach(feature -> feature.getAsJsonObject("properties").remove("cluster"));
    assertThat(out.toString().replace("cluster_before", "cluster"))
        .isEqualTo(read("in.json").toString());
    assertThat(features(read("outlines.geojson")))
        .map(feature -> RowShape.read(GeoJson.text(feature.get("geometry"), "It"), "It").written())
        .map(outline -> outline.getGeometryType() + " " + outline.getArea())
        .containsExactly("Polygon 6.0", "Polygon 6.0");
  }

  @Test
  void withoutContiguityTheHalvesLieInPieces() throws Exception {
    assertThat(run("@u.geojson" + HALVES + "-o @out.geojson")).contains("great circle");
    assertThat(labels("out.geojson")).isNotEqualTo("000000111111");
  }

  static Stream<Arguments> filesOfNeighbours() {
    return Stream.of(
        Arguments.of("n.csv", "a,b\n" + chain("%s,%s\n", 1), ""),
        Arguments.of("n.csv", "\uFEFFBorders\r\nB;km;A\r\n" + chain("%s;1,5;%s\r\n", 1), ""),
        Arguments.of("n.txt", chain("%s %s\n", 1), ""),
        Arguments.of("n.csv", "from,to\n" + chain("w%s,w%s\n", 1), " -id-attribute name"),
        Arguments.of("n.gal", "0 12 wards NAME\n" + chain("w%s 1\nw%s\n", 1) + "w12 0\n\n", ""),
        Arguments.of("n.gal", "12\n" + chain("%s 1\n%s\n", 0) + "11 0\n", ""),
        Arguments.of("n.geojson", Maps.collection(Maps.horseshoe()), " -id-attribute name"));
  }

  @ParameterizedTest
  @MethodSource("filesOfNeighbours")
  void everyFormOfFileGivesTheSameRegions(String name, String text, String options)
      throws Exception {
    write(name, text);
    assertThat(run("@u.geojson" + HALVES + "-o @out.geojson -contiguous @" + name + options))
        .contains("11 pairs");
    assertThat(labels("out.geojson")).isEqualTo("000000111111");
  }

  @Test
  void aMapComesBackThroughATable() throws Exception {
    run("@u.geojson -N 1 -o @table.csv");
    run("@table.csv" + HALVES + "-contiguous touching -o @out.geojson");
    assertThat(labels("out.geojson")).isEqualTo("000000111111");
    assertThat(features(read("out.geojson")).get(3).get("geometry"))
        .isEqualTo(features(read("u.geojson")).get(3).get("geometry"));
  }

  @Test
  void aTableWithPlacesBecomesPoints() throws Exception {
    write(
        "in.csv",
        "zip;lat;lon;kg\n01067;51,05;13,73;2,5\n80331;48,14;11,57;\n10115;52,53;13,38;1\n");
    run("@in.csv -N 2 -columns lat,lon -contiguous nearby -o @out.geojson");
    assertThat(features(read("out.geojson")).get(1).toString())
        .isEqualTo(
            Maps.feature(
                "'zip':'80331','lat':48.14,'lon':11.57,'kg':null,'cluster':1",
                "{'type':'Point','coordinates':[11.57,48.14]}"));
  }

  @Test
  void anIslandIsNamedWithThePairThatJoinsIt() throws Exception {
    List<String> features = new ArrayList<>(Maps.horseshoe());
    features.add(Maps.square("'name':'Skerry','people':1", 4, 2));
    write("in.geojson", Maps.collection(features));
    String request = "@in.geojson -N 2 -min-size 5 -o @out.geojson -contiguous touching";
    assertThatThrownBy(() -> run(request))
        .isInstanceOfSatisfying(
            Infeasible.class, failure -> assertThat(failure.isProved()).isTrue())
        .hasMessageContainingAll("row 13 ('Skerry')", "row_a,row_b\n13,10");
    assertThatThrownBy(() -> run(request + " -columns people")).hasMessageContaining("\n13,10\n\n");
    write("ferry.csv", "a,b\n13,10\n");
    assertThat(run(request + " -contiguous @ferry.csv")).contains("12 pairs");
    run(request + " -outliers 1");
    assertThat(labels("out.geojson")).matches("0+1+null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -id-attribute name"})
  void oneRefusalGivesTheLinesThatJoinAllIslands(String naming) throws Exception {
    // The last two islands are nearest to each other, and the ids could pass for row numbers.
    int[] wests = {0, 1, 2, 4, 6, 8, 10, 12, 30, 32};
    write(
        "in.geojson",
        Maps.collection(
            IntStream.range(0, wests.length)
                .mapToObj(
                    i -> Maps.square("'name':'Isle, %s','id':%s".formatted(i, 10 - i), wests[i], 0))
                .toList()));
    String request = "@in.geojson -N 1 -contiguous touching" + naming;
    String message = String.valueOf(catchThrowable(() -> run(request)).getMessage());
    IntStream.range(3, 10).forEach(i -> assertThat(message).contains("('Isle, " + i + "')"));
    write("ferries.csv", message.substring(message.indexOf('\n') + 1));
    assertThat(run(request + " -contiguous @ferries.csv")).contains("9 pairs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@in.geojson -contiguous touching",
        "@wkt.csv -contiguous touching",
        "@plain.csv -contiguous @in.geojson"
      })
  void faultsAreRepairedAndARowWithoutAGeometryStaysOut(String words) throws Exception {
    String crossed = "{'type':'Polygon','coordinates':[[[1,0],[2,1],[2,0],[1,1],[1,0]]]}";
    write(
        "in.geojson",
        Maps.collection(
            List.of(
                Maps.square("'name':'a','v':1", 0, 0),
                Maps.feature("'name':'b','v':2", "null"),
                Maps.feature("'name':'c','v':3", crossed))));
    write(
        "wkt.csv",
        "name;v;WKT\na;1;POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))\nb;2;\n"
            + "c;3;POLYGON ((1 0, 2 1, 2 0, 1 1, 1 0))\n");
    write("plain.csv", "name,v,lat,lon\na,1,0,0\nb,2,0,1\nc,3,0,2\n");
    assertThat(run(words + " -N 1 -columns v -o @out.geojson").replaceAll("\\s+", " "))
        .contains("1 geometry repaired", "1 left unclustered, in row 2 ('b')");
    assertThat(labels("out.geojson")).isEqualTo("0null0");
    if (words.endsWith("touching")) {
      assertThat(features(read("out.geojson")).get(2).get("geometry"))
          .isEqualTo(JsonParser.parseString(crossed));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " -scale range",
        " -together name",
        " -A weka.core.GreatCircleDistance -objective median"
      })
  void aFeatureWithoutAGeometryIsNamedInEveryOutput(String options) throws Exception {
    write(
        "in.geojson",
        Maps.collection(
            List.of(
                Maps.feature("'name':'Lost'", "null"),
                Maps.square("'name':'a'", 0, 0),
                Maps.square("'name':'b'", 5, 0))));
    run("@in.geojson -N 2 -o @out.geojson -save @m.json -json @r.json -report @r.html" + options);
    assertThat(labels("out.geojson")).isEqualTo("null01");
    assertThat(read("r.json").get("unclustered").getAsInt()).isOne();
    assertThat(folder.resolve("r.json")).content().contains("Lost");
    assertThat(folder.resolve("r.html")).content().contains("Lost");
    String assign = "@m.json @in.geojson -o @new.geojson".replace("@", folder + "/");
    assertThat(AssignCommand.run(Utils.splitOptions(assign))).contains("row 1 ('Lost')");
    assertThat(labels("new.geojson")).isEqualTo("null01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'Polygon','coordinates':[[0,0],[1,1]]} | Feature 2 ('Bad') has an invalid",
        "{'type':'LineString','coordinates':[[0,0],[1,1]]} | Feature 2 ('Bad') is a LineString",
        "{'type':'Point','coordinates':[500000,4649776]} | ogr2ogr -t_srs EPSG:4326",
        "{'type':'Point','coordinates':[40,-120]} | swapped",
        "{'type':'Point','coordinates':[4,2 | not valid JSON at line 1"
      })
  void aBadFeatureIsNamed(String geometry, String message) throws Exception {
    write(
        "in.geojson",
        Maps.collection(List.of(Maps.square("", 0, 0), Maps.feature("'name':'Bad'", geometry))));
    assertThatThrownBy(() -> run("@in.geojson -N 1 -contiguous touching"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "n.csv | a,b/1,2/2,13 | @u.geojson -contiguous @n.csv | '13', which line 3 of n.csv",
        "n.csv | a,b/1, | @u.geojson -contiguous @n.csv | Line 2 lacks",
        "n.csv | a,b/1,2 | @u.geojson -contiguous @n.csv -o @n.csv | would overwrite",
        "n.gal | 2/1 1/2/2 1/1 | @u.geojson -contiguous @n.gal | is for 2 units",
        "n.gal | 2/1 2/2/2 1/1 | @u.geojson -contiguous @n.gal | Line 3 should list the 2"
            + " neighbours",
        "n.gal | 3/1 1/2/2 1/1 | @u.geojson -contiguous @n.gal | announces 3 units",
        "m.shp | x | @m.shp | is a shapefile",
        "m.json | {\"type\":\"Topology\"} | @m.json | ogr2ogr",
        "t.csv | a,b,c/1,2,3/4,5,7 | @t.csv -contiguous touching | needs polygons",
        "t.csv | a,b,c/1,2,3/4,5,7 | @t.csv -contiguous nearby | where the rows lie",
        "t.csv | a,b,c/1,2,3/4,5,7 | @t.csv -contiguous queen | give touching, nearby",
        "t.csv | a,b,c/1,2,3/4,5,7 | @t.csv -o @out.geojson | needs one latitude",
        "t.csv | lat,lon/4649776,5/4,5 | @t.csv -o @out.geojson | Line 2 has the coordinates",
        "t.csv | x | @absent.csv -contiguous nearby -stream | -contiguous cannot be streamed"
      })
  void aBadRequestSaysWhy(String name, String lines, String words, String message)
      throws Exception {
    write(name, lines.replace('/', '\n') + "\n");
    assertThatThrownBy(() -> run(words + " -N 1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("out.geojson")).doesNotExist();
  }
}
