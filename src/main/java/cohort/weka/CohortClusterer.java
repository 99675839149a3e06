package cohort.weka;

import cohort.core.model.InternalFault;
import cohort.pipeline.Pipeline;
import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.NumberOfClustersRequestable;
import weka.core.BatchPredictor;
import weka.core.Capabilities;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;
import weka.core.Utils;
import weka.core.WeightedInstancesHandler;
import weka.gui.ProgrammaticProperty;

/**
 * What all of Cohort's Weka clusterers share: the common options, the build and the results.
 *
 * <p>The constraints hold for the training rows, which keep their clusters when they are presented
 * again. Identical rows may lie in different clusters and get those answers in turn. Any other row
 * goes to its nearest centre, if there are centres. Every class accepts weighted rows, and reports
 * whether it used them.
 */
public abstract class CohortClusterer extends AbstractClusterer
    implements BatchPredictor,
        Editable,
        NumberOfClustersRequestable,
        Randomizable,
        TechnicalInformationHandler,
        WeightedInstancesHandler {
  /** The choices of {@link #setSearch}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_SEARCH = WekaOptions.tags(Options.SEARCH);

  /** The choices of {@link #setCertify}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_CERTIFY = WekaOptions.tags(Options.CERTIFY);

  private static final long serialVersionUID = 1L;

  /** Options as typed, by name. {@link EditorFields} says when they are checked. */
  private final HashMap<String, String> options = new HashMap<>();

  @SuppressWarnings(
      "serial") // Weka's distance functions are serialisable, though the interface is not.
  private DistanceFunction distanceFunction = new EuclideanDistance();

  private String batchSize = "100";
  private @Nullable SavedModel model;
  private transient @Nullable Labeller labeller;

  protected CohortClusterer() {}

  /** Which class this is. */
  protected abstract Scheme scheme();

  @Override
  public void buildClusterer(Instances data) throws Exception {
    SavedModel earlier = model;
    adopt(null);
    Settings settings = new Settings(scheme(), EditorFields.checked(scheme(), options));
    settings.checkCombination();
    Pipeline.checkRows(data.size());
    // Only the columns are tested here, since the pipeline has clearer messages about the rows.
    Capabilities capabilities = getCapabilities();
    capabilities.setMinimumNumberInstances(0);
    capabilities.testWithFail(new Instances(data, 0));
    adopt(
        InternalFault.guard(
            () ->
                Training.run(
                    data,
                    RowOrder.checked(data, settings, earlier),
                    settings,
                    distanceFunction,
                    this::showStage)));
  }

  private void showStage(String stage) {
    if (getDebug()) {
      System.err.println(scheme().className() + ": " + stage);
    }
  }

  private synchronized void adopt(@Nullable SavedModel built) {
    model = built;
    labeller = null;
  }

  private SavedModel model() {
    if (model == null) {
      throw new IllegalStateException(
          "No clusters have been built yet; call buildClusterer first.");
    }
    return model;
  }

  private Labeller labeller() {
    if (labeller == null) {
      labeller = new Labeller(model());
    }
    return labeller;
  }

  /** Throws for a training row that is in no cluster, which Weka counts as unclustered. */
  @Override
  public synchronized int clusterInstance(Instance instance) throws Exception {
    Labeller ready = labeller();
    return ready.guard(() -> ready.label(instance));
  }

  @Override
  public synchronized double[] distributionForInstance(Instance instance) {
    Labeller ready = labeller();
    return ready.guard(() -> ready.distribution(instance));
  }

  @Override
  public synchronized double[][] distributionsForInstances(Instances instances) {
    Labeller ready = labeller();
    return ready.guard(() -> ready.distributions(instances));
  }

  @Override
  public synchronized boolean implementsMoreEfficientBatchPrediction() {
    return model != null && labeller().wantsBatches();
  }

  @Override
  public int numberOfClusters() {
    return model == null ? getNumClusters() : model.sizes.length;
  }

  /** Each training row's cluster; -1 for an outlier or a row that is only a site. */
  public int[] getAssignments() {
    return model().labels.clone();
  }

  /** The amount by which a training row, counted from 0, belongs to each cluster. */
  public double[] getMembership(int row) {
    return Labeller.membership(model(), row);
  }

  /**
   * The centres, in the data's units. A loaded model has only their measured columns, and alike
   * groups have none.
   */
  public Instances getClusterCentroids() {
    return new Instances(model().wholeCentres);
  }

  /** Each cluster's rows, borrowed ones included. */
  public double[] getClusterSizes() {
    return model().sizes.clone();
  }

  /** What the bounds apply to: each cluster's total load, or without a load column its size. */
  public double[] getClusterLoads() {
    return model().loads.clone();
  }

  /** The least size that was asked of each cluster. */
  public double[] getMinimumSizes() {
    return model().minimums.clone();
  }

  /** The largest size that was allowed to each cluster; infinite for no limit. */
  public double[] getMaximumSizes() {
    return model().maximums.clone();
  }

  /** The objective, in the distance function's units. */
  public double getCost() {
    return model().cost;
  }

  /** A cost that no clustering can undercut; NaN when it was not computed. */
  public double getLowerBound() {
    return model().lowerBound;
  }

  @Override
  public String toString() {
    return model == null
        ? scheme().className() + ": no clusters have been built yet."
        : "\n" + Objects.requireNonNullElse(model.fullReport, model.report) + "\n";
  }

  /** Weka's command line, for each class's {@code main}. */
  public static void runClusterer(Clusterer clusterer, String[] options) {
    TestFile.during(
        options,
        () -> {
          AbstractClusterer.runClusterer(clusterer, options);
          return clusterer;
        });
  }

  @Override
  public void run(Object toRun, String[] options) {
    runClusterer((Clusterer) toRun, options);
  }

  public String globalInfo() {
    return scheme().summary()
        + " The constraints hold for the training rows; a new row goes to its nearest centre, if"
        + " there are centres.\n\n"
        + "For more information see:\n\n"
        + getTechnicalInformation();
  }

  @Override
  public TechnicalInformation getTechnicalInformation() {
    return Citations.of(scheme().papers());
  }

  @Override
  public Capabilities getCapabilities() {
    return WekaCapabilities.ofClusterer(super.getCapabilities());
  }

  @Override
  public String getRevision() {
    return String.valueOf(CohortClusterer.class.getPackage().getImplementationVersion());
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    List<weka.core.Option> listed = WekaOptions.list(scheme());
    listed.add(WekaOptions.distanceOption());
    listed.addAll(Collections.list(super.listOptions()));
    return Collections.enumeration(listed);
  }

  @Override
  public List<Option<?>> editedOptions() {
    return WekaOptions.withWekas(scheme(), WekaOptions.FUNCTION);
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    DistanceFunction distance = WekaOptions.distance(Arguments.value("-A", words));
    Map<String, String> texts = Arguments.take(scheme(), words);
    boolean debug = Utils.getFlag("output-debug-info", words);
    boolean unchecked = Utils.getFlag("do-not-check-capabilities", words);
    Arguments.refuseRest(scheme(), words);
    options.putAll(texts);
    distanceFunction = distance;
    setDebug(debug);
    setDoNotCheckCapabilities(unchecked);
  }

  @Override
  public String[] getOptions() {
    return Stream.of(
            Arguments.words(scheme(), this::text).stream(),
            WekaOptions.words(distanceFunction),
            Arrays.stream(super.getOptions()))
        .flatMap(words -> words)
        .toArray(String[]::new);
  }

  protected final String text(Option<?> option) {
    return options.getOrDefault(option.name(), offered(option).defaultText());
  }

  protected final void set(Option<?> option, Object value) {
    options.put(option.name(), EditorFields.accept(option, value));
  }

  protected final SelectedTag choice(Option<? extends Enum<?>> option, Tag[] tags) {
    return WekaOptions.choice(option, text(option), tags);
  }

  protected final <T> T value(Option<T> option) {
    return option.parse(text(option));
  }

  private Option<?> offered(Option<?> option) {
    return scheme().offered(option.name()).orElseThrow();
  }

  public int getNumClusters() {
    return value(Options.CLUSTERS);
  }

  @Override
  @ProgrammaticProperty
  public void setNumClusters(int value) {
    set(Options.CLUSTERS, value);
  }

  public String getMinSize() {
    return text(Options.MIN_SIZE);
  }

  @ProgrammaticProperty
  public void setMinSize(String value) {
    set(Options.MIN_SIZE, value);
  }

  public DistanceFunction getDistanceFunction() {
    return distanceFunction;
  }

  @ProgrammaticProperty
  public void setDistanceFunction(DistanceFunction value) {
    distanceFunction = value;
  }

  public SelectedTag getSearch() {
    return choice(Options.SEARCH, TAGS_SEARCH);
  }

  @ProgrammaticProperty
  public void setSearch(SelectedTag value) {
    set(Options.SEARCH, value);
  }

  @Override
  public int getSeed() {
    return value(Options.SEED);
  }

  @Override
  @ProgrammaticProperty
  public void setSeed(int value) {
    set(Options.SEED, value);
  }

  public int getNumExecutionSlots() {
    return value(Options.THREADS);
  }

  @ProgrammaticProperty
  public void setNumExecutionSlots(int value) {
    set(Options.THREADS, value);
  }

  @Override
  public String getBatchSize() {
    return batchSize;
  }

  @Override
  @ProgrammaticProperty
  public void setBatchSize(String value) {
    batchSize = value;
  }

  public SelectedTag getCertify() {
    return choice(Options.CERTIFY, TAGS_CERTIFY);
  }

  @ProgrammaticProperty
  public void setCertify(SelectedTag value) {
    set(Options.CERTIFY, value);
  }

  public String getTimeLimit() {
    return text(Options.TIME_LIMIT);
  }

  @ProgrammaticProperty
  public void setTimeLimit(String value) {
    set(Options.TIME_LIMIT, value);
  }
}
