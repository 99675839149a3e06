package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.FilteredClusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.AddID;
import weka.filters.unsupervised.instance.Randomize;

/** Files of pairs and neighbours, when Weka moves or removes rows before the build. */
class RowOrderTest {
  private static final String GENERAL = "ConstrainedClusterer -N 2 -search quick ";

  @TempDir Path folder;
  private final Instances data = Tables.line(0, 1, 2, 3, 20, 21, 22, 23);

  @BeforeEach
  void writeFiles() throws Exception {
    Files.writeString(folder.resolve("links"), "a,b,link\n1,2,apart\n7,8,apart\n");
    // The only neighbour of row 1 lies far from it.
    Files.writeString(folder.resolve("contiguous"), "a,b\n1,5\n2,3\n3,4\n5,6\n6,7\n7,8\n");
  }

  private CohortClusterer clusterer(String option, String more) throws Exception {
    return Tables.clusterer(GENERAL + "-" + option + " " + folder.resolve(option) + more);
  }

  private static Instances shuffledPart(Instances all) {
    Instances part = new Instances(all, 0, 7);
    part.randomize(new Random(1));
    return part;
  }

  @ParameterizedTest
  @ValueSource(strings = {"links", "contiguous"})
  void rowNumbersAreRefusedWhereverRowsMayHaveMoved(String option) throws Exception {
    CohortClusterer split = clusterer(option, "");
    split.buildClusterer(data);
    split.buildClusterer(data);
    assertThatThrownBy(() -> split.buildClusterer(shuffledPart(data)))
        .hasMessageContainingAll("row numbers", "-id-attribute");

    MakeDensityBasedClusterer folded = new MakeDensityBasedClusterer(clusterer(option, ""));
    assertThatThrownBy(() -> ClusterEvaluation.crossValidateModel(folded, data, 4, new Random(1)))
        .hasMessageContaining("goes by row numbers");

    FilteredClusterer filtered = new FilteredClusterer();
    filtered.setFilter(new Randomize());
    filtered.setClusterer(clusterer(option, ""));
    assertThatThrownBy(() -> filtered.buildClusterer(data))
        .hasMessageContaining("goes by row numbers");

    Instances shuffled = Tables.filter(new Randomize(), "", data);
    assertThatThrownBy(() -> clusterer(option, "").buildClusterer(shuffled))
        .hasMessageContaining("goes by row numbers");
  }

  @Test
  void aMapBesideShuffledRowsIsRefused() throws Exception {
    Instances shuffled = Tables.filter(new Randomize(), "", data);
    assertThatThrownBy(() -> Tables.build(GENERAL + "-contiguous datasets/wards.geojson", shuffled))
        .hasMessageContainingAll("needs all rows", "-id-attribute");
  }

  @Test
  void rowNumbersHoldInAddClusterAndOnTheCommandLine() throws Exception {
    AddCluster filter = new AddCluster();
    filter.setClusterer(clusterer("links", ""));
    filter.setInputFormat(data);
    double[] labels = Filter.useFilter(data, filter).attributeToDoubleArray(1);
    assertThat(labels[0]).isNotEqualTo(labels[1]);

    Path file = Files.writeString(folder.resolve("line.arff"), data.toString());
    CohortClusterer typed = Tables.clusterer("ConstrainedClusterer");
    ClusterEvaluation.evaluateClusterer(
        typed, new String[] {"-t", file.toString(), "-links", folder.resolve("links").toString()});
    assertThat(typed.getAssignments()[6]).isNotEqualTo(typed.getAssignments()[7]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"links", "contiguous"})
  void identifiersFindTheirRowsInASplit(String option) throws Exception {
    Instances named = Tables.filter(new AddID(), "", data);
    Instances part = shuffledPart(named);
    CohortClusterer split = clusterer(option, " -id-attribute ID");
    split.buildClusterer(named);
    split.buildClusterer(part);
    List<Integer> ids = part.stream().map(row -> (int) row.value(0)).toList();
    int[] labels = split.getAssignments();
    assertThat(labels[ids.indexOf(1)]).isNotEqualTo(labels[ids.indexOf(2)]);
    assertThat(Tables.report(split)).contains("outside this training part");

    assertThatThrownBy(() -> clusterer(option, " -id-attribute ID").buildClusterer(part))
        .hasMessageContaining("There is no row '8'");
  }
}
