package cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.ElkiRuns;
import cohort.testing.Tables;
import elki.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.ConstrainedClusterer;
import weka.core.Instances;

/** Of four rows at 0, 1, 7 and 11, the third would join the fourth but for its link. */
class LinksInHostsTest {
  @TempDir Path folder;

  private String links(String pair) throws IOException {
    return Files.writeString(folder.resolve("links.csv"), "a,b,link\n" + pair).toString();
  }

  @Test
  void wekaReadsThePairsAtEachBuild() throws Exception {
    Instances table = Tables.withX("id string", "0,007 1,7 7,Cy 11,Di");
    ConstrainedClusterer clusterer = new ConstrainedClusterer();
    clusterer.setNumClusters(2);
    clusterer.setIdAttribute("id");
    clusterer.setLinks(links("007,Cy,together"));
    clusterer.buildClusterer(table);
    assertThat(clusterer.getAssignments()).containsExactly(0, 0, 0, 1);
    links("07,Cy,together");
    assertThatThrownBy(() -> clusterer.buildClusterer(table))
        .hasMessageContaining("no row '07', which line 2 of links.csv names");
  }

  @Test
  void elkiFindsTheRowsAmongItsLabels() throws Exception {
    Path rows = Files.writeString(folder.resolve("rows.csv"), "0,007\n1,7\n7,Cy\n11,Di\n");
    Database database = ElkiRuns.database("-dbc.in", rows.toString(), "-parser.labelIndices", "1");
    String command =
        "ConstrainedClusterer -cohort.k 2 -cohort.id-attribute 0 -cohort.links "
            + links("007,Cy,together");
    assertThat(ElkiRuns.labels(ElkiRuns.run(command, database), database))
        .containsExactly(0, 0, 0, 1);
  }
}
