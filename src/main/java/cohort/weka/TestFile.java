package cohort.weka;

import cohort.core.model.InternalFault;
import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.converters.ConverterUtils.DataSource;

/**
 * The file whose rows Weka's command line is about to present. A loaded model knows its training
 * table only as a whole. Weka passes rows one by one, or else in a batch that loses their strings
 * and has no answer for an outlier, so the model looks at the file first.
 */
public final class TestFile {
  private static final ThreadLocal<@Nullable String> NAME = new ThreadLocal<>();

  private TestFile() {}

  /** Weka's report on a clusterer, which may look at the file that these options name. */
  public static String evaluate(Clusterer clusterer, String[] options) throws Exception {
    return during(options, () -> ClusterEvaluation.evaluateClusterer(clusterer, options));
  }

  /** Runs a command with these options. Without -T, Weka presents the file of -t. */
  static <T, E extends Exception> T during(String[] options, InternalFault.Work<T, E> command)
      throws E {
    int place = Arrays.asList(options).indexOf("-T");
    place = place < 0 ? Arrays.asList(options).indexOf("-t") : place;
    if (place >= 0 && place + 1 < options.length) {
      NAME.set(options[place + 1]);
    }
    try {
      return command.get();
    } finally {
      NAME.remove();
    }
  }

  /** Empty if no command is running, or if it is a pipe, which can be read only once. */
  static Optional<Instances> read() {
    String name = NAME.get();
    if (name == null || !new File(name).isFile()) {
      return Optional.empty();
    }
    try {
      DataSource source = new DataSource(name);
      return Optional.ofNullable(
          source.isIncremental() ? source.getLoader().getDataSet() : source.getDataSet());
    } catch (Exception e) {
      // Weka meets the same fault in its own pass, and reports it there.
      return Optional.empty();
    }
  }
}
