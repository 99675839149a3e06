package weka.filters.unsupervised.attribute;

import cohort.anonymity.Publication;
import cohort.anonymity.Terms;
import cohort.core.work.Stopped;
import cohort.data.Table;
import cohort.explorer.ReleaseWindow;
import cohort.settings.AnonymityOptions;
import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import cohort.settings.Options;
import cohort.weka.Editable;
import cohort.weka.EditorFields;
import cohort.weka.WekaCapabilities;
import cohort.weka.WekaOptions;
import cohort.weka.anonymity.ReleaseInstances;
import cohort.weka.anonymity.SavedRelease;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Capabilities;
import weka.core.Instances;
import weka.core.Randomizable;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.WeightedAttributesHandler;
import weka.core.WeightedInstancesHandler;
import weka.filters.SimpleBatchFilter;
import weka.filters.UnsupervisedFilter;
import weka.gui.ProgrammaticProperty;

/**
 * Makes the first batch k-anonymous. A row of a later batch takes the values of the nearest
 * released group, so a later batch is not k-anonymous on its own. Row weights are not used, and
 * become 1, since they could single a row out.
 */
@NullMarked
public class Microaggregate extends SimpleBatchFilter
    implements Editable,
        UnsupervisedFilter,
        Randomizable,
        WeightedInstancesHandler,
        WeightedAttributesHandler {
  /** The choices of {@link #setSearch}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_SEARCH = WekaOptions.tags(Options.SEARCH);

  /** The choices of {@link #setAggregate}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_AGGREGATE = WekaOptions.tags(AnonymityOptions.AGGREGATE);

  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 3;

  /** The format in which the options were set. It is 0 in a filter of the formats 1 and 2. */
  private int format = FORMAT;

  /** Options as typed, by name. {@link EditorFields} says when they are checked. */
  private final HashMap<String, String> options = new HashMap<>();

  private @Nullable SavedRelease saved;

  /** The first batch's release, from when its header is known until its rows are handed on. */
  private transient @Nullable Table pending;

  /** With all its digits, which a saved filter does not hold. */
  private transient @Nullable Double exactLoss;

  public Microaggregate() {}

  @Override
  public String globalInfo() {
    return "Makes a table k-anonymous with little loss. Say whom the rows are about, in"
        + " personAttribute or identifiers. Groups of at least the minimum of people then show"
        + " their mean, median or range in the chosen columns. Only the columns in keep,"
        + " groupAttribute and strataAttribute stay raw, and all others are blanked. A class must"
        + " be named in some field, usually keep. The rows are sorted. A row of a later batch"
        + " keeps its place and takes the values of the nearest group, so that batch is not"
        + " anonymous on its own.";
  }

  @Override
  public Capabilities getCapabilities() {
    return WekaCapabilities.ofFilter(super.getCapabilities());
  }

  @Override
  public boolean allowAccessToFullInputFormat() {
    return true;
  }

  @Override
  public boolean batchFinished() throws Exception {
    try {
      return super.batchFinished();
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }

  /** The header declares only released categories, so the release is made here. */
  @Override
  protected Instances determineOutputFormat(Instances input) {
    saved = null;
    exactLoss = null;
    if (input.isEmpty()) {
      return ReleaseInstances.emptyHeader(input, terms());
    }
    Publication published = ReleaseInstances.publish(input, terms());
    Instances header = ReleaseInstances.header(input, published.release());
    remember(input, published, header);
    return header;
  }

  /** Weka adds the options to the relation's name, and they may hold the paths of files. */
  @Override
  protected void setOutputFormat(Instances header) {
    super.setOutputFormat(header);
    outputFormatPeek().setRelationName(ReleaseInstances.RELATION);
  }

  private Terms terms() {
    Map<String, String> texts = new HashMap<>(EditorFields.checked(AnonymityOptions.ALL, options));
    if (format < FORMAT && getPersonAttribute().isBlank() && getIdentifiers().isBlank()) {
      // In the earlier formats, that is how a filter said that every row is another person.
      texts.put(AnonymityOptions.PERSON_COLUMN.name(), AnonymityOptions.NO_PERSON);
    }
    return Terms.of(new OptionValues(AnonymityOptions.ALL, texts));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (format > FORMAT) {
      throw new InvalidObjectException(
          "This filter was saved by a later release of Cohort; upgrade the package to open it.");
    }
  }

  private void remember(Instances input, Publication published, Instances header) {
    saved = new SavedRelease(input, published, header);
    pending = published.release().table();
    exactLoss = published.release().utility().loss();
    ReleaseWindow.offer(published);
    ReleaseInstances.forgetSource(inputFormatPeek());
    initInputLocators(inputFormatPeek(), null);
    if (getDebug()) {
      System.err.print(getReport());
    }
  }

  @Override
  protected Instances process(Instances instances) throws InterruptedException {
    Instances header = outputFormatPeek();
    if (saved == null) {
      // The first batch was empty, so its header stands and this batch makes the groups.
      remember(instances, ReleaseInstances.publish(instances, terms()), header);
    }
    Table first = pending;
    pending = null;
    return first == null
        ? ReleaseInstances.laterRows(instances, saved(), header)
        : ReleaseInstances.releasedRows(instances, first, header);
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

  /**
   * The first batch's loss in percent: the range loss, or else 100 x SSE/SST over standardised
   * columns. A filter that was saved has it to two digits.
   */
  public double getInformationLoss() {
    return exactLoss == null ? saved().loss() : exactLoss;
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    List<weka.core.Option> listed = WekaOptions.list(AnonymityOptions.ALL);
    listed.addAll(Collections.list(super.listOptions()));
    return Collections.enumeration(listed);
  }

  @Override
  public List<Option<?>> editedOptions() {
    return WekaOptions.withWekas(AnonymityOptions.ALL);
  }

  @Override
  public void setOptions(String[] words) throws Exception {
    options.putAll(Arguments.take(AnonymityOptions.ALL, words));
    format = FORMAT;
    super.setOptions(words);
    Arguments.refuseRest(AnonymityOptions.ALL, words);
  }

  @Override
  public String[] getOptions() {
    List<String> own = Arguments.words(AnonymityOptions.ALL, this::text);
    return Stream.concat(own.stream(), Stream.of(super.getOptions())).toArray(String[]::new);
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

  @ProgrammaticProperty
  public void setMinSize(String value) {
    set(AnonymityOptions.MIN_SIZE, value);
  }

  public String getColumns() {
    return text(AnonymityOptions.COLUMNS);
  }

  @ProgrammaticProperty
  public void setColumns(String value) {
    set(AnonymityOptions.COLUMNS, value);
  }

  public String getColumnWeights() {
    return text(AnonymityOptions.COLUMN_WEIGHTS);
  }

  @ProgrammaticProperty
  public void setColumnWeights(String value) {
    set(AnonymityOptions.COLUMN_WEIGHTS, value);
  }

  public String getKeep() {
    return text(AnonymityOptions.KEEP);
  }

  @ProgrammaticProperty
  public void setKeep(String value) {
    set(AnonymityOptions.KEEP, value);
  }

  public String getIdentifiers() {
    return text(AnonymityOptions.IDENTIFIERS);
  }

  @ProgrammaticProperty
  public void setIdentifiers(String value) {
    set(AnonymityOptions.IDENTIFIERS, value);
  }

  public String getPersonAttribute() {
    return text(AnonymityOptions.PERSON_COLUMN);
  }

  @ProgrammaticProperty
  public void setPersonAttribute(String value) {
    set(AnonymityOptions.PERSON_COLUMN, value);
  }

  public SelectedTag getAggregate() {
    return WekaOptions.choice(
        AnonymityOptions.AGGREGATE, text(AnonymityOptions.AGGREGATE), TAGS_AGGREGATE);
  }

  @ProgrammaticProperty
  public void setAggregate(SelectedTag value) {
    set(AnonymityOptions.AGGREGATE, value);
  }

  public boolean getRound() {
    return value(AnonymityOptions.ROUND);
  }

  @ProgrammaticProperty
  public void setRound(boolean value) {
    set(AnonymityOptions.ROUND, value);
  }

  public String getHierarchy() {
    return EditorFields.oneLine(text(AnonymityOptions.HIERARCHY));
  }

  @ProgrammaticProperty
  public void setHierarchy(String value) {
    set(AnonymityOptions.HIERARCHY, EditorFields.cutAtSemicolons(value));
  }

  public String getGroupAttribute() {
    return text(AnonymityOptions.SENSITIVE_COLUMNS);
  }

  @ProgrammaticProperty
  public void setGroupAttribute(String value) {
    set(AnonymityOptions.SENSITIVE_COLUMNS, value);
  }

  public String getDistinct() {
    return text(AnonymityOptions.DISTINCT);
  }

  @ProgrammaticProperty
  public void setDistinct(String value) {
    set(AnonymityOptions.DISTINCT, value);
  }

  public String getDiversity() {
    return text(AnonymityOptions.DIVERSITY);
  }

  @ProgrammaticProperty
  public void setDiversity(String value) {
    set(AnonymityOptions.DIVERSITY, value);
  }

  public String getCloseness() {
    return text(AnonymityOptions.CLOSENESS);
  }

  @ProgrammaticProperty
  public void setCloseness(String value) {
    set(AnonymityOptions.CLOSENESS, value);
  }

  public String getStrataAttribute() {
    return text(AnonymityOptions.STRATA_COLUMN);
  }

  @ProgrammaticProperty
  public void setStrataAttribute(String value) {
    set(AnonymityOptions.STRATA_COLUMN, value);
  }

  public String getOutliers() {
    return text(AnonymityOptions.OUTLIERS);
  }

  @ProgrammaticProperty
  public void setOutliers(String value) {
    set(AnonymityOptions.OUTLIERS, value);
  }

  public SelectedTag getSearch() {
    return WekaOptions.choice(Options.SEARCH, text(Options.SEARCH), TAGS_SEARCH);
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

  public static void main(String[] args) {
    runFilter(new Microaggregate(), args);
  }
}
