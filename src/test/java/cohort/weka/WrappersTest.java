package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.work.Indices;
import cohort.settings.Scheme;
import cohort.testing.Tables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.clusterers.FilteredClusterer;
import weka.clusterers.MakeDensityBasedClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.Standardize;

/** Cohort's clusterers inside Weka's wrappers, as far as the manual promises. */
class WrappersTest {
  private static final String WITH_SITES = "LUKMedian -N 4 -site-attribute role";

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void aFilteredClustererTakesWeightedRows(Scheme scheme) throws Exception {
    Instances data = Tables.blobs(60, 2, 2);
    data.get(3).setWeight(2.5);
    CohortClusterer inner = Tables.clusterer(scheme.className() + " -N 3 -min-size 20");
    FilteredClusterer filtered = new FilteredClusterer();
    filtered.setFilter(new Standardize());
    filtered.setClusterer(inner);
    filtered.buildClusterer(data);
    for (int row = 0; row < data.size(); row++) {
      assertThat(filtered.clusterInstance(data.get(row))).isEqualTo(inner.getAssignments()[row]);
    }
    assertThat(Tables.report(inner)).contains("instance weight");
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void densitiesAreFittedToTheConstrainedClusters(Scheme scheme) throws Exception {
    CohortClusterer inner = Tables.clusterer(scheme.className() + " -min-size 20");
    MakeDensityBasedClusterer wrapper = new MakeDensityBasedClusterer(inner);
    wrapper.setNumClusters(3);
    wrapper.buildClusterer(Tables.blobs(60, 2, 2));
    assertThat(inner.getNumClusters()).isEqualTo(3);
    int[] sizes = Indices.counts(inner.getAssignments(), inner.numberOfClusters());
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      // Weka adds one row to each cluster before it takes shares.
      assertThat(wrapper.clusterPriors()[cluster])
          .isEqualTo((sizes[cluster] + 1.0) / (60 + sizes.length));
    }
  }

  @Test
  void aClassifierGivesAnOutlierTheClassOfItsNearestCluster() throws Exception {
    Instances data =
        Tables.arff(
            "@relation r\n@attribute x numeric\n@attribute kind {low,high}\n@data\n"
                + "0,low\n1,low\n2,low\n10,high\n11,high\n12,high\n99,high\n-80,low\n");
    data.setClassIndex(1);
    Classifier classifier =
        AbstractClassifier.forName(
            "weka.classifiers.meta.ClassificationViaClustering",
            Utils.splitOptions("-W weka.clusterers.ConstrainedClusterer -- -N 2 -outliers 2"));
    classifier.buildClassifier(data);
    for (Instance row : data) {
      assertThat(classifier.classifyInstance(row)).isEqualTo(row.classValue());
    }
  }

  @Test
  void aCallerThatNeedsEveryRowInAClusterIsSentToAddCluster() throws Exception {
    Instances depots = Tables.bundled("depots");
    MakeDensityBasedClusterer wrapper = new MakeDensityBasedClusterer(Tables.clusterer(WITH_SITES));
    assertThatThrownBy(() -> wrapper.buildClusterer(depots))
        .hasMessageContainingAll("only a site", "AddCluster");

    AddCluster filter = new AddCluster();
    filter.setClusterer(Tables.clusterer(WITH_SITES));
    filter.setInputFormat(depots);
    List<Integer> labels = new ArrayList<>();
    for (double label : Filter.useFilter(depots, filter).attributeToDoubleArray(7)) {
      labels.add(Double.isNaN(label) ? -1 : (int) label);
    }
    assertThat(Tables.build(WITH_SITES, depots).getAssignments())
        .containsExactly(labels.toArray(Integer[]::new))
        .startsWith(-1);
  }
}
