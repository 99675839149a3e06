package cohort.weka.anonymity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Tables;
import java.util.Arrays;
import java.util.Collection;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weka.classifiers.meta.FilteredClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.SparseInstance;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Microaggregate;

class FilterTest {
  private static Instances release(String options, Instances table) throws Exception {
    return release(new Microaggregate(), options, table);
  }

  private static Instances release(Microaggregate filter, String options, Instances table)
      throws Exception {
    return Tables.filter(filter, "-person-attribute none " + options, table);
  }

  private static Collection<Long> counts(Instances table) {
    return table.stream()
        .collect(
            Collectors.groupingBy(
                row -> Arrays.toString(row.toDoubleArray()), Collectors.counting()))
        .values();
  }

  @Test
  void groupsFollowTheDataAndTheLossIsTheTextbookOne() throws Exception {
    double[][] rows = {{2, 1}, {3, 2}, {3, 2}, {20, 19}, {21, 20}};
    Microaggregate filter = new Microaggregate();
    Instances released = release(filter, "-min-size 2", Tables.numeric(rows));
    assertThat(released.attributeToDoubleArray(0))
        .containsExactly(new double[] {8 / 3.0, 8 / 3.0, 8 / 3.0, 20.5, 20.5}, within(1e-12));
    assertThat(filter.getInformationLoss()).isCloseTo(100 * (2 / 3.0 + 0.5) / 382.8, within(1e-9));
    assertThat(((Microaggregate) Filter.makeCopy(filter)).getInformationLoss()).isEqualTo(0.3);
    assertThat(filter.getReport()).contains("1 of 2 rows, 1 of 3 rows");
  }

  @Test
  void farApartBlobsOfFourAndFiveGiveTwoGroups() throws Exception {
    double[][] rows =
        IntStream.range(0, 9)
            .mapToObj(
                row -> new double[] {row < 4 ? row : 500 + row, row < 4 ? row % 2 : 300 - row % 3})
            .toArray(double[][]::new);
    for (int seed = 0; seed < 100; seed++) {
      assertThat(counts(release("-min-size 3 -S " + seed, Tables.numeric(rows))))
          .as("seed %s", seed)
          .containsExactlyInAnyOrder(4L, 5L);
    }
  }

  @Test
  void missingValuesCannotSingleOutARow() throws Exception {
    Random random = new Random(1);
    Instances table = new Instances(Tables.bundled("credit-g"), 0, 60);
    IntStream.range(0, 400)
        .forEach(i -> table.get(random.nextInt(60)).setMissing(random.nextInt(21)));
    assertThat(counts(release("-min-size 4", table))).allMatch(count -> count >= 4);
  }

  @Test
  void noGroupCrossesStrataAndKeptColumnsAreUntouched() throws Exception {
    Instances table =
        Tables.numeric(
            IntStream.range(0, 15)
                .mapToObj(row -> new double[] {row / 2, row % 2, row})
                .toArray(double[][]::new));
    Instances released = release("-min-size 3 -columns x0 -strata-attribute x1 -keep x2", table);
    assertThat(released.attributeToDoubleArray(2))
        .containsExactlyInAnyOrder(table.attributeToDoubleArray(2));
    released.deleteAttributeAt(2);
    assertThat(counts(released)).hasSize(4).allMatch(count -> count >= 3);
  }

  @Test
  void aLaterBatchTakesReleasedValuesAndStringsDoNotLeak() throws Exception {
    String header = "@relation r\n@attribute name string\n@attribute x numeric\n@data\n";
    Microaggregate filter = new Microaggregate();
    Instances first =
        release(
            filter,
            "-min-size 2 -columns x",
            Tables.arff(header + "secret1,0\nsecret2,2\nsecret3,10\nsecret4,12\n"));
    assertThat(first.attribute(0).numValues()).isZero();
    assertThat(Filter.useFilter(Tables.arff(header + "secret5,8\n"), filter).get(0))
        .hasToString("?,11");
  }

  @Test
  void theHeaderDeclaresOnlyReleasedCategoriesAndWeightsAreDropped() throws Exception {
    String header =
        "@relation r\n"
            + "@attribute name {'Anna Meyer','Ben Smith'}\n"
            + "@attribute town {Lyon,Chur,Bern}\n"
            + "@data\n";
    String rows =
        "'Anna Meyer',Lyon,{1.5}\n'Ben Smith',Chur,{2.5}\n"
            + "'Anna Meyer',Bern\n'Ben Smith',Lyon\n".repeat(4);
    Microaggregate filter = new Microaggregate();
    Instances released = release(filter, "-min-size 4 -columns town", Tables.arff(header + rows));
    assertThat(released.toString()).contains("name {}", "town {Bern,Lyon}").doesNotContain("Chur");
    assertThat(released).allMatch(row -> row.weight() == 1);
    assertThat(Tables.arff(released.toString())).hasSize(10);
    assertThat(Filter.useFilter(Tables.arff(header + "'Ben Smith',Lyon,{3}\n"), filter).get(0))
        .hasToString("?,Lyon");
  }

  @Test
  void rangesSurviveSavingAndServeALaterBatch() throws Exception {
    Microaggregate filter = new Microaggregate();
    double[][] rows = {{10}, {12}, {14}, {50}, {52}, {54}, {90}, {92}, {94}};
    Instances first = release(filter, "-min-size 3 -aggregate range", Tables.numeric(rows));
    Instances later =
        Filter.useFilter(Tables.numeric(new double[][] {{51}}), Filter.makeCopy(filter));
    String range = later.get(0).stringValue(0);
    assertThat(first.stream().map(row -> row.stringValue(0))).contains(range);
    String[] ends = range.substring(1, range.length() - 1).split(", ");
    assertThat(51).isBetween(Integer.valueOf(ends[0]), Integer.valueOf(ends[1]));
  }

  @Test
  void codesDatesAndMoneyKeepTheirKindAsWekaLoadsThem() throws Exception {
    String table =
        "@relation r\n"
            + "@attribute zip numeric\n"
            + "@attribute born numeric\n"
            + "@attribute pay {$1.00,$2.00,$2.50}\n"
            + "@data\n"
            + "8001,19801231,$1.00\n"
            + "8001,19810101,$2.00\n"
            + "8001,19810105,$2.50\n"
            + "9999,19810102,$2.50\n";
    assertThat(release("", Tables.arff(table)).get(0)).hasToString("8001,19810102,$2.00");
  }

  @Test
  void aClassMustBeNamedAndTheRelationTellsNothing() throws Exception {
    Instances table = Tables.numeric(new double[][] {{1, 5}, {2, 6}, {3, 7}});
    table.setRelationName("ward 7");
    table.setClassIndex(1);
    assertThatThrownBy(() -> release("", table)).hasMessageContaining("-keep 'x1'");
    assertThat(release("-keep x1", table).relationName()).doesNotContain("ward", "x1");
  }

  @Test
  void theSparseRowsDoNotTellTheOrder() throws Exception {
    Instances table = Tables.line(1, 2, 3, 4);
    table.set(0, new SparseInstance(table.get(0)));
    assertThat(release("", table)).noneMatch(SparseInstance.class::isInstance);
    table.replaceAll(SparseInstance::new);
    assertThat(release("", table)).allMatch(SparseInstance.class::isInstance);
  }

  @Test
  void aSavedClassifierReadsLaterCategoriesAndKeepsTheirOrder() throws Exception {
    Instances table =
        Tables.arff(
            "@relation r\n@attribute town {Qorv,Lyon,Bern}\n@attribute y {a,b}\n@data\nQorv,a\n"
                + "Lyon,a\nBern,b\n".repeat(4));
    table.setClassIndex(1);
    Microaggregate filter = new Microaggregate();
    filter.setPersonAttribute("none");
    filter.setKeep("y");
    FilteredClassifier built = new FilteredClassifier();
    built.setFilter(filter);
    built.buildClassifier(table);
    FilteredClassifier loaded = (FilteredClassifier) new SerializedObject(built).getObject();
    Instances later = new Instances(table, 1, 8);
    for (Instance row : later) {
      assertThat(loaded.classifyInstance(row)).isEqualTo(row.classValue());
    }
    assertThat(Filter.useFilter(later, loaded.getFilter()).stream().map(Instance::toString))
        .containsExactlyElementsOf(later.stream().map(Instance::toString).toList());
  }

  @Test
  void aRawColumnDeclaresOnlyUsedValues() throws Exception {
    Instances table =
        Tables.arff(
            "@relation r\n@attribute age numeric\n@attribute who {Ben_Smith,Anna_Meyer}\n"
                + "@attribute outcome {good,bad}\n@data\n"
                + "30,Anna_Meyer,bad\n".repeat(3));
    table.setClassIndex(2);
    assertThat(release("-keep who,outcome", table).toString())
        .contains("who {Anna_Meyer}", "{good,bad}", "30,Anna_Meyer,bad");
  }
}
