package weka.clusterers;

import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CostProperties;
import cohort.weka.EditorFields;
import cohort.weka.WekaOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Tag;

/** Clustering under any objective and any constraints together. */
@NullMarked
public class ConstrainedClusterer extends CostProperties {
  /** The choices of {@link #setObjective}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OBJECTIVE = WekaOptions.tags(GeneralOptions.OBJECTIVE);

  /** The choices of {@link #setFairness}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_FAIRNESS = WekaOptions.tags(GeneralOptions.FAIRNESS);

  /** The choices of {@link #setScale}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_SCALE = WekaOptions.tags(GeneralOptions.SCALE);

  /** The choices of {@link #setDistance}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_DISTANCE = WekaOptions.tags(GeneralOptions.DISTANCE);

  private static final long serialVersionUID = 1L;

  public ConstrainedClusterer() {}

  @Override
  protected Scheme scheme() {
    return Scheme.CONSTRAINED_CLUSTERER;
  }

  @Override
  @OptionMetadata(
      displayName = "numClusters",
      description = GeneralOptions.CLUSTERS_HELP,
      displayOrder = 1)
  public void setNumClusters(int value) {
    set(GeneralOptions.CLUSTERS, value);
  }

  @Override
  @OptionMetadata(
      displayName = "minSize",
      description = GeneralOptions.MIN_SIZE_HELP,
      displayOrder = 4)
  public void setMinSize(String value) {
    set(GeneralOptions.MIN_SIZE, value);
  }

  public boolean getAtMost() {
    return value(GeneralOptions.AT_MOST);
  }

  @OptionMetadata(
      displayName = "atMost",
      description = GeneralOptions.AT_MOST_HELP,
      displayOrder = 2)
  public void setAtMost(boolean value) {
    set(GeneralOptions.AT_MOST, value);
  }

  public SelectedTag getObjective() {
    return choice(GeneralOptions.OBJECTIVE, TAGS_OBJECTIVE);
  }

  @OptionMetadata(
      displayName = "objective",
      description = GeneralOptions.OBJECTIVE_HELP,
      displayOrder = 3)
  public void setObjective(SelectedTag value) {
    set(GeneralOptions.OBJECTIVE, value);
  }

  public String getMaxSize() {
    return text(GeneralOptions.MAX_SIZE);
  }

  @OptionMetadata(
      displayName = "maxSize",
      description = GeneralOptions.MAX_SIZE_HELP,
      displayOrder = 5)
  public void setMaxSize(String value) {
    set(GeneralOptions.MAX_SIZE, value);
  }

  public boolean getEqualSizes() {
    return value(Options.EQUAL_SIZES);
  }

  @OptionMetadata(
      displayName = "equalSizes",
      description = Options.EQUAL_SIZES_HELP,
      displayOrder = 6)
  public void setEqualSizes(boolean value) {
    set(Options.EQUAL_SIZES, value);
  }

  public String getLoad() {
    return EditorFields.oneLine(text(ConstraintOptions.LOAD));
  }

  @OptionMetadata(
      displayName = "load",
      description = ConstraintOptions.LOAD_HELP + EditorFields.SEVERAL_HELP,
      displayOrder = 7)
  public void setLoad(String value) {
    set(ConstraintOptions.LOAD, EditorFields.several(value));
  }

  public String getShare() {
    return EditorFields.oneLine(text(ConstraintOptions.SHARE));
  }

  @OptionMetadata(
      displayName = "share",
      description = ConstraintOptions.SHARE_HELP + EditorFields.SEVERAL_HELP,
      displayOrder = 8)
  public void setShare(String value) {
    set(ConstraintOptions.SHARE, EditorFields.several(value));
  }

  public String getTogether() {
    return text(ConstraintOptions.TOGETHER);
  }

  @OptionMetadata(
      displayName = "together",
      description = ConstraintOptions.TOGETHER_HELP,
      displayOrder = 9)
  public void setTogether(String value) {
    set(ConstraintOptions.TOGETHER, value);
  }

  public String getApart() {
    return text(ConstraintOptions.APART);
  }

  @OptionMetadata(
      displayName = "apart",
      description = ConstraintOptions.APART_HELP,
      displayOrder = 10)
  public void setApart(String value) {
    set(ConstraintOptions.APART, value);
  }

  public String getPin() {
    return text(ConstraintOptions.PIN);
  }

  @OptionMetadata(displayName = "pin", description = ConstraintOptions.PIN_HELP, displayOrder = 11)
  public void setPin(String value) {
    set(ConstraintOptions.PIN, value);
  }

  public String getLinks() {
    return text(GeneralOptions.LINKS);
  }

  @OptionMetadata(displayName = "links", description = GeneralOptions.LINKS_HELP, displayOrder = 12)
  public void setLinks(String value) {
    set(GeneralOptions.LINKS, value);
  }

  public String getContiguous() {
    return EditorFields.oneLine(text(GeneralOptions.CONTIGUOUS));
  }

  @OptionMetadata(
      displayName = "contiguous",
      description = GeneralOptions.CONTIGUOUS_HELP + EditorFields.SEVERAL_HELP,
      displayOrder = 12)
  public void setContiguous(String value) {
    set(GeneralOptions.CONTIGUOUS, EditorFields.cutAtSemicolons(value));
  }

  public String getIdAttribute() {
    return text(GeneralOptions.ID_COLUMN);
  }

  @OptionMetadata(
      displayName = "idAttribute",
      description = GeneralOptions.ID_COLUMN_HELP,
      displayOrder = 13)
  public void setIdAttribute(String value) {
    set(GeneralOptions.ID_COLUMN, value);
  }

  public String getOutliers() {
    return text(GeneralOptions.OUTLIERS);
  }

  @OptionMetadata(
      displayName = "outliers",
      description = GeneralOptions.OUTLIERS_HELP,
      displayOrder = 15)
  public void setOutliers(String value) {
    set(GeneralOptions.OUTLIERS, value);
  }

  public String getGroupAttribute() {
    return text(GeneralOptions.GROUP_COLUMNS);
  }

  @OptionMetadata(
      displayName = "groupAttribute",
      description = GeneralOptions.GROUP_COLUMNS_HELP,
      displayOrder = 16)
  public void setGroupAttribute(String value) {
    set(GeneralOptions.GROUP_COLUMNS, value);
  }

  public SelectedTag getFairness() {
    return choice(GeneralOptions.FAIRNESS, TAGS_FAIRNESS);
  }

  @OptionMetadata(
      displayName = "fairness",
      description = GeneralOptions.FAIRNESS_HELP,
      displayOrder = 17)
  public void setFairness(SelectedTag value) {
    set(GeneralOptions.FAIRNESS, value);
  }

  public String getTolerance() {
    return text(Options.TOLERANCE);
  }

  @OptionMetadata(
      displayName = "tolerance",
      description = Options.TOLERANCE_HELP,
      displayOrder = 18)
  public void setTolerance(String value) {
    set(Options.TOLERANCE, value);
  }

  public String getGroupMinSize() {
    return text(Options.GROUP_MIN_SIZE);
  }

  @OptionMetadata(
      displayName = "groupMinSize",
      description = Options.GROUP_MIN_SIZE_HELP,
      displayOrder = 19)
  public void setGroupMinSize(String value) {
    set(Options.GROUP_MIN_SIZE, value);
  }

  public String getDiversity() {
    return text(Options.DIVERSITY);
  }

  @OptionMetadata(
      displayName = "diversity",
      description = Options.DIVERSITY_HELP,
      displayOrder = 20)
  public void setDiversity(String value) {
    set(Options.DIVERSITY, value);
  }

  public boolean getChromatic() {
    return value(Options.CHROMATIC);
  }

  @OptionMetadata(
      displayName = "chromatic",
      description = Options.CHROMATIC_HELP,
      displayOrder = 21)
  public void setChromatic(boolean value) {
    set(Options.CHROMATIC, value);
  }

  public String getWeightAttribute() {
    return text(GeneralOptions.WEIGHT_COLUMN);
  }

  @OptionMetadata(
      displayName = "weightAttribute",
      description = GeneralOptions.WEIGHT_COLUMN_HELP,
      displayOrder = 22)
  public void setWeightAttribute(String value) {
    set(GeneralOptions.WEIGHT_COLUMN, value);
  }

  public String getColumns() {
    return text(GeneralOptions.COLUMNS);
  }

  @OptionMetadata(
      displayName = "columns",
      description = GeneralOptions.COLUMNS_HELP,
      displayOrder = 27)
  public void setColumns(String value) {
    set(GeneralOptions.COLUMNS, value);
  }

  public SelectedTag getScale() {
    return choice(GeneralOptions.SCALE, TAGS_SCALE);
  }

  @OptionMetadata(displayName = "scale", description = GeneralOptions.SCALE_HELP, displayOrder = 28)
  public void setScale(SelectedTag value) {
    set(GeneralOptions.SCALE, value);
  }

  public SelectedTag getDistance() {
    return choice(GeneralOptions.DISTANCE, TAGS_DISTANCE);
  }

  @OptionMetadata(
      displayName = "distance",
      description = GeneralOptions.DISTANCE_HELP,
      displayOrder = 29)
  public void setDistance(SelectedTag value) {
    set(GeneralOptions.DISTANCE, value);
  }

  public String getMaxRadius() {
    return text(ConstraintOptions.MAX_RADIUS);
  }

  @OptionMetadata(
      displayName = "maxRadius",
      description = ConstraintOptions.MAX_RADIUS_HELP,
      displayOrder = 14)
  public void setMaxRadius(String value) {
    set(ConstraintOptions.MAX_RADIUS, value);
  }

  public static void main(String[] args) {
    runClusterer(new ConstrainedClusterer(), args);
  }
}
