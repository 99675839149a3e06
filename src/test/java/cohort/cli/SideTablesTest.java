package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.api.Clustering;
import cohort.api.Cohort;
import cohort.api.Constraint;
import cohort.api.Dataset;
import cohort.api.Limit;
import cohort.testing.Processes;
import cohort.testing.Tables;
import cohort.testing.Typed;
import cohort.weka.CohortClusterer;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

/**
 * Clients at 0, 1, 2 and 10 on a line, and sites at 0, 3 and 10. The first site holds two clients,
 * so the best two sites are the last, for 3 + 2 + 1 + 0.
 */
class SideTablesTest {
  private static final String REQUEST = " -N 2 -objective median -id-attribute id -search quick";
  private static final String LINES =
      "from,to,km;a,P,0;a,Q,3;a,R,10;b,P,1;b,Q,2;b,R,9;c,P,2;c,Q,1;c,R,8;d,P,10;d,Q,7;d,R,0";

  @TempDir Path folder;

  private Path write(String name, String lines) throws Exception {
    return Files.writeString(folder.resolve(name), lines.replace(';', '\n') + "\n");
  }

  @BeforeEach
  void writeTables() throws Exception {
    write("rows.csv", "id,x,kg;a,0,1;b,1,1;c,2,1;d,10,1");
    write("turned.csv", "kg,id;1,d;1,b;1,a;1,c");
    write("sites.csv", "room,id,x;2,P,0;3,Q,3;1,R,10");
    write(
        "all.csv",
        "id,x,kg,room,role;P,0,,2,site;a,0,1,,client;b,1,1,,client;c,2,1,,client;d,10,1,,client;Q,3,,3,site;R,10,,1,site");
    write("lines.csv", LINES);
    write("matrix.csv", ",R,P,Q;d,0,10,7;a,10,0,3;b,9,1,2;c,8,2,1");
  }

  private double cost(String options) throws Exception {
    Processes.Result run = Typed.cohort(folder, "cluster " + options + REQUEST + " -json -");
    assertThat(run.status()).as(run.err()).isZero();
    return JsonParser.parseString(run.out()).getAsJsonObject().get("cost").getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "@rows.csv -sites @sites.csv -scale none",
    "@rows.csv -sites @sites.csv -distances @lines.csv",
    "@turned.csv -sites @sites.csv -distances @matrix.csv",
    "@all.csv -site-attribute role -distances @lines.csv"
  })
  void everyFormOfARequestCostsTheSame(String form) throws Exception {
    assertThat(cost(form + " -load kg::room")).isEqualTo(6);
  }

  @Test
  void centresThatAreNoRowsAreTheSitesAndAMissingPairIsNotUsed() throws Exception {
    assertThat(cost("@rows.csv -distances @lines.csv")).isEqualTo(3);
    write("sparse.csv", LINES.replace("c,P,2;", "c,P,;").replace("c,R,8;", ""));
    assertThat(cost("@rows.csv -distances @sparse.csv")).isEqualTo(6);
  }

  @Test
  void aListWithDecimalCommasOrRemarksIsReadLikeThePlainOne() throws Exception {
    Files.writeString(
        folder.resolve("comma.csv"),
        LINES.replaceAll("(\\d+)", "$1.5").replace(';', '\n').replace(',', ';').replace('.', ','));
    assertThat(cost("@rows.csv -distances @comma.csv")).isEqualTo(5);
    write("noted.csv", LINES.replace(";", ",seen;") + ",seen");
    assertThat(cost("@rows.csv -distances @noted.csv")).isEqualTo(3);
  }

  @Test
  void theWrittenRowsNameTheirSitesAndScoreAsTheyWereFound() throws Exception {
    String tables = " -sites @sites.csv -distances @lines.csv -load kg::room";
    cost("@rows.csv -o @out.csv" + tables);
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .containsExactly(
            "id,x,kg,cluster_name,cluster", "a,0,1,Q,0", "b,1,1,Q,0", "c,2,1,Q,0", "d,10,1,R,1");
    Processes.Result scored =
        Typed.cohort(folder, "score @out.csv -plan cluster" + tables + REQUEST);
    assertThat(scored.out()).as(scored.err()).containsPattern("Cost: +6\n");
  }

  @Test
  void rowsAndSitesMayBothBeNumberedFromOne() throws Exception {
    write("rows.csv", "id;1;2;3");
    write("sites.csv", "id,state;1,;2,;3,required");
    write("matrix.csv", "id,1,2,3;1,5,1,9;2,1,7,4;3,2,2,8");
    assertThat(cost("@rows.csv -sites @sites.csv -distances @matrix.csv -site-attribute state"))
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,km;a,P,1;e,P,1 | There is no 'e' in column 'id' of rows.csv, but line 3 of"
            + " bad.csv",
        "from,to,km;a,P,1;A,P,1 | so it is not 'a'",
        "from,to,km;a,P,1;a,b,1 | all centres must be rows, or none",
        "from,to,km;a,P,1;b,P,2;a,P,3 | line 4 of bad.csv, the distance from 'a' to 'P' is 3, but",
        "from,to,km;a,P,1;b,P,-2 | line 3 of bad.csv, the distance from 'b' to 'P' is -2",
        "id,P,Q;a,1,2;b,far,3 | from 'b' to 'P' is 'far'",
        "id,P,P;a,1,2 | has 'P' twice",
        "origin,destination,km;a,1,2;a,2,3 | write the header from,to,minutes",
        "from,to,km;a,P,1;b,P,1;c,Q,1 | no distance from 'd' to any site"
      })
  void aFaultyTableIsRefusedByLineOrName(String table, String cause) throws Exception {
    write("bad.csv", table);
    assertThat(Typed.cohort(folder, "cluster @rows.csv -distances @bad.csv" + REQUEST).err())
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@zeros.csv -id-attribute id -objective median -distances @seven.csv | so it is not '007'",
        "@rows.csv -id-attribute id -distances @lines.csv | has none to a mean",
        "@rows.csv -sites @sites.csv | column 'kg', which the sites lack",
        "@rows.csv -sites @gap.csv -load kg::room | Site number 2 has no value in column 'room'"
      })
  void aRequestThatDoesNotFitItsTablesSaysWhy(String request, String cause) throws Exception {
    write("zeros.csv", "id;007;008");
    write("seven.csv", "from,to,km;7,P,1;8,P,1");
    write("gap.csv", "x,room;0,4;5,");
    assertThat(Typed.cohort(folder, "cluster " + request + " -N 1").err()).contains(cause);
  }

  @Test
  void javaAndWekaGiveTheSameLabelsForTheRowsAlone() throws Exception {
    Clustering found =
        Cohort.kMedian(2)
            .sites(Dataset.read(folder.resolve("sites.csv")))
            .distances(folder.resolve("lines.csv"), "id")
            .require(Constraint.load("kg").atMost(Limit.perSite("room")))
            .fit(Dataset.read(folder.resolve("rows.csv")));
    assertThat(found.labels()).containsExactly(0, 0, 0, 1);
    assertThat(found.centreRows()).containsExactly(5, 6);
    assertThat(found.cost()).isCloseTo(6, within(1e-9));
    Instances rows =
        Tables.arff(
            "@relation r\n"
                + "@attribute id {a,b,c,d}\n"
                + "@attribute x numeric\n"
                + "@attribute kg numeric\n"
                + "@data\n"
                + "a,0,1\n"
                + "b,1,1\n"
                + "c,2,1\n"
                + "d,10,1\n");
    for (String distance :
        new String[] {"-scale none", "-distances " + folder.resolve("matrix.csv")}) {
      CohortClusterer built =
          Tables.build(
              "ConstrainedClusterer -load kg::room -sites "
                  + folder.resolve("sites.csv")
                  + REQUEST
                  + " "
                  + distance,
              rows);
      assertThat(built.getAssignments()).containsExactly(0, 0, 0, 1);
      assertThat(built.clusterInstance(rows.get(3))).isOne();
    }
  }
}
