package weka.experiment;

import cohort.core.model.Refusal;
import cohort.weka.CohortClusterer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.ConstrainedClusterer;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * Lets the Experimenter compare Cohort's clusterers by their cost. Weka's own evaluator takes only
 * clusterers with densities, and the wrapper that adds them hides the cost, fills the empty cells
 * of a column such as that of -together, and labels rows without regard to the constraints.
 */
@NullMarked
public class CohortSplitEvaluator implements SplitEvaluator, OptionHandler {
  private static final long serialVersionUID = 1L;

  private record Trial(CohortClusterer built, int trainingRows, int testRows, double seconds) {}

  private record Figure(String name, ToDoubleFunction<Trial> value) {}

  /** Weka's corrected t-test looks for the first two by their names. */
  private static final List<Figure> FIGURES =
      List.of(
          new Figure("Number_of_training_instances", Trial::trainingRows),
          new Figure("Number_of_testing_instances", Trial::testRows),
          new Figure("Cost", trial -> trial.built.getCost()),
          new Figure("Lower_bound", trial -> trial.built.getLowerBound()),
          new Figure("Number_of_clusters", trial -> trial.built.numberOfClusters()),
          new Figure(
              "Smallest_cluster",
              trial -> Arrays.stream(trial.built.getClusterSizes()).min().orElse(0)),
          new Figure(
              "Largest_cluster",
              trial -> Arrays.stream(trial.built.getClusterSizes()).max().orElse(0)),
          new Figure(
              "Number_unclustered",
              trial -> Arrays.stream(trial.built.getAssignments()).filter(at -> at < 0).count()),
          new Figure("Time_training", Trial::seconds));

  @SuppressWarnings("serial") // Weka's clusterers are serialisable, though the interface is not.
  private Clusterer clusterer = new ConstrainedClusterer();

  private transient @Nullable String report;

  public CohortSplitEvaluator() {}

  public String globalInfo() {
    return "Builds one of Cohort's clusterers on each training set, and records its cost, lower"
        + " bound, sizes and time. Constraints hold only for training rows, so the test set is not"
        + " used.";
  }

  public String clustererTipText() {
    return "One of Cohort's clusterers.";
  }

  public Clusterer getClusterer() {
    return clusterer;
  }

  /** Weka has an editor only for the type of all clusterers. */
  public void setClusterer(Clusterer value) {
    clusterer = value;
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        List.of(
            new Option(
                "\tThe clusterer with its options. By default ConstrainedClusterer.",
                "W",
                1,
                "-W <clusterer>")));
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    String[] named = Utils.splitOptions(Utils.getOption('W', words));
    clusterer =
        named.length == 0
            ? new ConstrainedClusterer()
            : AbstractClusterer.forName(named[0], Arrays.copyOfRange(named, 1, named.length));
  }

  @Override
  public String[] getOptions() {
    return new String[] {"-W", Utils.toCommandLine(clusterer)};
  }

  @Override
  public String[] getKeyNames() {
    return new String[] {"Scheme", "Scheme_options", "Scheme_version_ID"};
  }

  @Override
  public Object[] getKeyTypes() {
    return new Object[] {"", "", ""};
  }

  @Override
  public Object[] getKey() {
    return new Object[] {
      clusterer.getClass().getName(),
      clusterer instanceof OptionHandler handler ? Utils.joinOptions(handler.getOptions()) : "",
      clusterer instanceof CohortClusterer ours ? ours.getRevision() : ""
    };
  }

  @Override
  public String[] getResultNames() {
    return FIGURES.stream().map(Figure::name).toArray(String[]::new);
  }

  @Override
  public Object[] getResultTypes() {
    return FIGURES.stream().map(figure -> 0.0).toArray();
  }

  /** Builds a copy, so that a saved experiment holds no model. A missing figure is null. */
  @Override
  public @Nullable Object[] getResult(Instances train, Instances test) throws Exception {
    if (!(AbstractClusterer.makeCopy(clusterer) instanceof CohortClusterer built)) {
      throw new Refusal(
          "%s is not one of Cohort's clusterers, and so has no cost; for plain k-means choose"
              + " ConstrainedClusterer without constraints.",
          clusterer.getClass().getSimpleName());
    }
    long start = System.nanoTime();
    built.buildClusterer(train);
    Trial trial = new Trial(built, train.size(), test.size(), (System.nanoTime() - start) / 1e9);
    report = built.toString();
    return FIGURES.stream()
        .map(figure -> figure.value.applyAsDouble(trial))
        .map(value -> value.isNaN() ? null : value)
        .toArray();
  }

  @Override
  public String getRawResultOutput() {
    return report == null ? "" : report;
  }

  /** Cohort's clusterers have no measures besides the results. */
  @Override
  public void setAdditionalMeasures(String @Nullable [] names) {}
}
