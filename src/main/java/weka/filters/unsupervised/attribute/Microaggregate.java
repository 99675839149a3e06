package weka.filters.unsupervised.attribute;

import cohort.core.work.Stopped;
import cohort.settings.AnonymityOptions;
import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import cohort.settings.Options;
import cohort.weka.EditorFields;
import cohort.weka.WekaOptions;
import cohort.weka.anonymity.Release;
import cohort.weka.anonymity.SavedRelease;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;
import weka.filters.UnsupervisedFilter;

/**
 * Makes the first batch k-anonymous. A row of a later batch takes the values of the nearest
 * released group, so a later batch is not k-anonymous on its own. Weights pass through and are not
 * used.
 */
@NullMarked
public class Microaggregate extends SimpleBatchFilter
    implements UnsupervisedFilter,
        Randomizable,
        WeightedInstancesHandler,
        WeightedAttributesHandler {
  /** The choices of {@link #setSearch}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_SEARCH = WekaOptions.tags(Options.SEARCH);

  private static final long serialVersionUID = 1L;

  /** Options as typed, by name. {@link EditorFields} says when they are checked. */
  private final HashMap<String, String> options = new HashMap<>();

  private @Nullable SavedRelease saved;

  public Microaggregate() {}

  @Override
  public String globalInfo() {
    return "Makes a table k-anonymous with little loss. Rows form groups of at least the minimum"
        + " size, and the chosen columns take each group's mean or most frequent category;"
        + " string columns are blanked. Other columns and the order of the rows stay as they"
        + " are. A row of a later batch takes the values of the nearest group, so that batch"
        + " is not anonymous on its own.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAll();
    capabilities.enableAllAttributes();
    capabilities.enableAllClasses();
    List.of(Capability.NO_CLASS, Capability.MISSING_VALUES, Capability.MISSING_CLASS_VALUES)
        .forEach(capabilities::enable);
    List.of(Capability.RELATIONAL_ATTRIBUTES, Capability.RELATIONAL_CLASS)
        .forEach(capabilities::disable);
    return capabilities;
  }

  @Override
  protected Instances determineOutputFormat(Instances inputFormat) {
    return new Instances(inputFormat, 0);
  }

  @Override
  protected Instances process(Instances instances) throws InterruptedException {
    SavedRelease earlier = isFirstBatchDone() ? saved : null;
    if (earlier != null) {
      return rewritten(instances, row -> earlier.apply(instances.get(row)));
    }
    try {
      Map<String, String> texts = EditorFields.checked(AnonymityOptions.ALL, options);
      Release release = new Release(instances, new OptionValues(AnonymityOptions.ALL, texts));
      Instances result = rewritten(instances, release::row);
      saved =
          new SavedRelease(
              instances,
              release,
              release.verify(
                  result.stream()
                      .map(row -> Arrays.stream(release.columns()).mapToObj(row::value).toList())
                      .toList()));
      if (getDebug()) {
        System.err.print(getReport());
      }
      return result;
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }

  private Instances rewritten(Instances instances, IntFunction<double[]> values) {
    Instances result = new Instances(getOutputFormat(), instances.size());
    for (int row = 0; row < instances.size(); row++) {
      Instance copy = instances.get(row).copy(values.apply(row));
      // Only the strings that are still in use reach the output's header.
      copyValues(copy, false, instances, outputFormatPeek());
      result.add(copy);
    }
    return result;
  }

  private SavedRelease saved() {
    if (saved == null) {
      throw new IllegalStateException("No batch has been filtered yet.");
    }
    return saved;
  }

  /** The first batch's loss, group sizes and columns, as text. Debug mode also prints it. */
  public String getReport() {
    return saved().report();
  }

  /** The first batch's loss in percent: 100 x SSE/SST over standardised columns. */
  public double getInformationLoss() {
    return saved().loss();
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    return Collections.enumeration(
        Stream.concat(
                WekaOptions.list(AnonymityOptions.ALL).stream(),
                Collections.list(super.listOptions()).stream())
            .toList());
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    options.putAll(Arguments.take(AnonymityOptions.ALL, words));
    super.setOptions(words);
  }

  @Override
  public String[] getOptions() {
    return Stream.concat(
            Arguments.words(AnonymityOptions.ALL, this::text).stream(),
            Arrays.stream(super.getOptions()))
        .toArray(String[]::new);
  }

  private String text(Option<?> option) {
    return options.getOrDefault(option.name(), option.defaultText());
  }

  private <T> T value(Option<T> option) {
    return option.parse(text(option));
  }

  private void set(Option<?> option, Object value) {
    options.put(option.name(), EditorFields.accept(option, value));
  }

  public String getMinSize() {
    return text(AnonymityOptions.MIN_SIZE);
  }

  @OptionMetadata(
      displayName = "minSize",
      description = AnonymityOptions.MIN_SIZE_HELP,
      displayOrder = 1)
  public void setMinSize(String value) {
    set(AnonymityOptions.MIN_SIZE, value);
  }

  public String getColumns() {
    return text(AnonymityOptions.COLUMNS);
  }

  @OptionMetadata(
      displayName = "columns",
      description = AnonymityOptions.COLUMNS_HELP,
      displayOrder = 2)
  public void setColumns(String value) {
    set(AnonymityOptions.COLUMNS, value);
  }

  public String getGroupAttribute() {
    return text(Options.GROUP_COLUMN);
  }

  @OptionMetadata(
      displayName = "groupAttribute",
      description = Options.GROUP_COLUMN_HELP,
      displayOrder = 3)
  public void setGroupAttribute(String value) {
    set(Options.GROUP_COLUMN, value);
  }

  public String getDiversity() {
    return text(Options.DIVERSITY);
  }

  @OptionMetadata(displayName = "diversity", description = Options.DIVERSITY_HELP, displayOrder = 4)
  public void setDiversity(String value) {
    set(Options.DIVERSITY, value);
  }

  public String getStrataAttribute() {
    return text(AnonymityOptions.STRATA_COLUMN);
  }

  @OptionMetadata(
      displayName = "strataAttribute",
      description = AnonymityOptions.STRATA_COLUMN_HELP,
      displayOrder = 5)
  public void setStrataAttribute(String value) {
    set(AnonymityOptions.STRATA_COLUMN, value);
  }

  public SelectedTag getSearch() {
    return WekaOptions.choice(Options.SEARCH, text(Options.SEARCH), TAGS_SEARCH);
  }

  @OptionMetadata(displayName = "search", description = Options.SEARCH_HELP, displayOrder = 6)
  public void setSearch(SelectedTag value) {
    set(Options.SEARCH, value);
  }

  @Override
  public int getSeed() {
    return value(Options.SEED);
  }

  @Override
  @OptionMetadata(displayName = "seed", description = Options.SEED_HELP, displayOrder = 7)
  public void setSeed(int value) {
    set(Options.SEED, value);
  }

  public int getNumExecutionSlots() {
    return value(Options.THREADS);
  }

  @OptionMetadata(
      displayName = "numExecutionSlots",
      description = Options.THREADS_HELP,
      displayOrder = 8)
  public void setNumExecutionSlots(int value) {
    set(Options.THREADS, value);
  }

  public static void main(String[] args) {
    runFilter(new Microaggregate(), args);
  }
}
