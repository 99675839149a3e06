package cohort.testing;

import cohort.weka.Clusterers;
import cohort.weka.CohortClusterer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;

/** Weka tables and clusterers for tests. */
public final class Tables {
  public static final String UNSCALED = " -A \"weka.core.EuclideanDistance -D\"";

  private Tables() {}

  public static Instances numeric(double[]... rows) {
    ArrayList<Attribute> columns = new ArrayList<>();
    IntStream.range(0, rows[0].length).forEach(column -> columns.add(new Attribute("x" + column)));
    Instances table = new Instances("test", columns, rows.length);
    Arrays.stream(rows).forEach(row -> table.add(new DenseInstance(1, row)));
    return table;
  }

  /** A table of one column. */
  public static Instances line(double... values) {
    return numeric(
        Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
  }

  public static Instances blobs(int rows, int columns, int count) {
    return numeric(RandomMetrics.blobs(rows, columns, count, new Random(rows)));
  }

  public static Instances arff(String text) throws IOException {
    return new Instances(new StringReader(text));
  }

  public static Instances read(Path file) throws IOException {
    return arff(Files.readString(file, StandardCharsets.ISO_8859_1));
  }

  /** One of the sets in the datasets folder. */
  public static Instances bundled(String name) throws IOException {
    return read(Path.of("datasets", name + ".arff"));
  }

  /** Iris without its class. */
  public static Instances iris() throws IOException {
    Instances iris = bundled("iris");
    iris.deleteAttributeAt(4);
    return iris;
  }

  /** A clusterer from its simple name and options. */
  public static CohortClusterer clusterer(String command) throws Exception {
    String[] words = Utils.splitOptions(command);
    CohortClusterer clusterer = Clusterers.named(words[0]);
    clusterer.setOptions(Arrays.copyOfRange(words, 1, words.length));
    return clusterer;
  }

  public static CohortClusterer build(String command, Instances table) throws Exception {
    CohortClusterer clusterer = clusterer(command);
    clusterer.buildClusterer(table);
    return clusterer;
  }

  /** The report with its line breaks and padding undone. */
  public static String report(CohortClusterer clusterer) {
    return clusterer.toString().replaceAll("\\s+", " ");
  }

  public static Instances filter(Filter filter, String options, Instances table) throws Exception {
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(table);
    return Filter.useFilter(table, filter);
  }

  /** A column x and further ones, declared with semicolons between. Spaces separate the rows. */
  public static Instances withX(String columns, String rows) throws IOException {
    return arff(
        "@relation r\n@attribute x real\n@attribute "
            + columns.replace(";", "\n@attribute ")
            + "\n@data\n"
            + rows.replace(' ', '\n'));
  }
}
