package cohort.elki;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.ElkiRuns;
import cohort.testing.Tables;
import elki.data.Clustering;
import elki.data.model.ClusterModel;
import elki.data.model.KMeansModel;
import elki.database.Database;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The general class's distances and repeated options in ELKI. */
class GeneralClassTest {
  private static final double[][] ROWS = {
    {1, 100, 5}, {2, 140, 3}, {9, 110, 4}, {8, 170, 9}, {3, 120, 1}, {7, 130, 2}
  };

  @TempDir Path folder;

  private static Clustering<?> run(String options, Database database) throws Exception {
    return ElkiRuns.run(ElkiRuns.spelt("ConstrainedClusterer " + options), database);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-N 2 | -N 2 -scale none",
        "-N 2 -scale standard | -N 2 -scale standard",
        "-N 2 -columns 0,2 | -N 2 -columns x0,x2 -scale none",
        "-N 2 -objective alike | -N 2 -objective alike",
        "-N 2 -column-weights 0=400 | -N 2 -column-weights x0=400 -scale none",
        "-N 2 -max-size 2 -soft size | -N 2 -max-size 2 -soft size -scale none",
        "-N 2 -distance cosine | -N 2 -distance cosine",
        "-N 2 -objective median -distance great-circle -columns 0,1"
            + " | -N 2 -objective median -distance great-circle -columns x0,x1"
      })
  void itCostsWhatWekaDoesWithoutScalingUnlessThatIsAsked(String inElki, String inWeka)
      throws Exception {
    double cost = Tables.build("ConstrainedClusterer " + inWeka, Tables.numeric(ROWS)).getCost();
    assertThat(CohortResult.of(run(inElki, ElkiRuns.database(ROWS))).cost()).isEqualTo(cost);
  }

  @Test
  void aMeanIsInTheRelationsOwnUnits() throws Exception {
    Clustering<?> clustering = run("-N 1 -scale range", ElkiRuns.database(ROWS));
    assertThat(((KMeansModel) clustering.getAllClusters().get(0).getModel()).getMean())
        .containsExactly(new double[] {5, 770 / 6.0, 4}, within(1e-9));
  }

  @Test
  void contiguityCostsWhatItDoesInWeka() throws Exception {
    // The two outer rows are nearest to each other, but the chain has the far ones between them.
    double[][] rows = {{0, 0}, {9, 0}, {9, 1}, {0, 1}};
    Path chain = Files.writeString(folder.resolve("chain.csv"), "a,b\n1,2\n2,3\n3,4\n");
    for (Map.Entry<String, Double> each :
        Map.of(chain.toString(), 81.0, "nearby", 1.0).entrySet()) {
      String options = "-N 2 -equal-sizes -scale none -contiguous " + each.getKey();
      assertThat(CohortResult.of(run(options, ElkiRuns.database(rows))).cost())
          .isEqualTo(
              Tables.build("ConstrainedClusterer " + options, Tables.numeric(rows)).getCost())
          .isEqualTo(each.getValue());
    }
  }

  @Test
  void alikeGroupsKeepFriendsAndHaveNoCentresAndNoDistance() throws Exception {
    Path file =
        Files.write(folder.resolve("pupils.txt"), List.of("1 a b", "2 b ?", "3 c ?", "4 d ?"));
    Database database = ElkiRuns.database("-dbc.in", file.toString());
    Clustering<?> clustering = run("-N 2 -objective alike -id-attribute 0 -friends 1", database);
    int[] labels = ElkiRuns.labels(clustering, database);
    assertThat(labels).containsExactly(labels[0], labels[0], 1 - labels[0], 1 - labels[0]);
    assertThat(clustering.getAllClusters())
        .allMatch(each -> each.getModel() instanceof ClusterModel);
    String command =
        "ConstrainedClusterer -cohort.objective alike -algorithm.distancefunction"
            + " minkowski.ManhattanDistance";
    assertThatThrownBy(() -> ElkiRuns.run(command, database))
        .hasMessageContaining("by no distance");
  }

  private Database labelled() throws Exception {
    List<String> lines = List.of("0 1 4 f", "1 1 4 m", "10 1 1 f", "11 1 1 m");
    Path file = Files.write(folder.resolve("rows.txt"), lines);
    return ElkiRuns.database("-dbc.in", file.toString(), "-parser.labelIndices", "1,2");
  }

  @Test
  void everyRepetitionOfAnOptionCounts() throws Exception {
    String limits = "-N 2 -load 0::2 -load 1::5 -share 2=f:50%: -share 2=m:50%:";
    Database database = labelled();
    int[] labels = ElkiRuns.labels(run(limits, database), database);
    assertThat(labels).containsExactly(labels[0], 1 - labels[0], 1 - labels[0], labels[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "-N 2 -load 0::2 -load 7::5, -cohort.load cannot be '7'",
    "-N 2 -share 2=f:50%: -share 2=x:50%:, -cohort.share names the value 'x'",
    "-N 2 -together 3, -cohort.together cannot be '3'",
    "-N 2 -columns 1, -cohort.columns cannot name '1'",
    "-N 2 -distance great-circle, longitude with -cohort.columns",
    "-N 2 -distance great-circle -scale range, leave out -cohort.scale"
  })
  void messagesUseElkisSpelling(String options, String message) {
    assertThatThrownBy(() -> run(options, labelled())).hasMessageContaining(message);
  }

  @Test
  void anotherOfElkisDistancesIsNeverIgnored() {
    String command =
        "ConstrainedClusterer -cohort.scale range -algorithm.distancefunction"
            + " minkowski.ManhattanDistance";
    assertThatThrownBy(() -> ElkiRuns.run(command, ElkiRuns.database(ROWS)))
        .hasMessageContaining("-cohort.scale and -algorithm.distancefunction ManhattanDistance");
  }
}
