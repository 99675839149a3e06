package weka.clusterers;

import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CostProperties;
import cohort.weka.EditorFields;
import cohort.weka.WekaOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.gui.ProgrammaticProperty;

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
  @ProgrammaticProperty
  public void setNumClusters(int value) {
    set(GeneralOptions.CLUSTERS, value);
  }

  @Override
  @ProgrammaticProperty
  public void setMinSize(String value) {
    set(GeneralOptions.MIN_SIZE, value);
  }

  public boolean getAtMost() {
    return value(GeneralOptions.AT_MOST);
  }

  @ProgrammaticProperty
  public void setAtMost(boolean value) {
    set(GeneralOptions.AT_MOST, value);
  }

  public SelectedTag getObjective() {
    return choice(GeneralOptions.OBJECTIVE, TAGS_OBJECTIVE);
  }

  @ProgrammaticProperty
  public void setObjective(SelectedTag value) {
    set(GeneralOptions.OBJECTIVE, value);
  }

  public String getMaxSize() {
    return text(GeneralOptions.MAX_SIZE);
  }

  @ProgrammaticProperty
  public void setMaxSize(String value) {
    set(GeneralOptions.MAX_SIZE, value);
  }

  public boolean getEqualSizes() {
    return value(Options.EQUAL_SIZES);
  }

  @ProgrammaticProperty
  public void setEqualSizes(boolean value) {
    set(Options.EQUAL_SIZES, value);
  }

  public String getLoad() {
    return EditorFields.oneLine(text(ConstraintOptions.LOAD));
  }

  @ProgrammaticProperty
  public void setLoad(String value) {
    set(ConstraintOptions.LOAD, EditorFields.several(value));
  }

  public String getShare() {
    return EditorFields.oneLine(text(ConstraintOptions.SHARE));
  }

  @ProgrammaticProperty
  public void setShare(String value) {
    set(ConstraintOptions.SHARE, EditorFields.several(value));
  }

  public String getTogether() {
    return text(ConstraintOptions.TOGETHER);
  }

  @ProgrammaticProperty
  public void setTogether(String value) {
    set(ConstraintOptions.TOGETHER, value);
  }

  public String getApart() {
    return text(ConstraintOptions.APART);
  }

  @ProgrammaticProperty
  public void setApart(String value) {
    set(ConstraintOptions.APART, value);
  }

  public String getFriends() {
    return text(GeneralOptions.FRIENDS);
  }

  @ProgrammaticProperty
  public void setFriends(String value) {
    set(GeneralOptions.FRIENDS, value);
  }

  public String getAvoids() {
    return text(GeneralOptions.AVOIDS);
  }

  @ProgrammaticProperty
  public void setAvoids(String value) {
    set(GeneralOptions.AVOIDS, value);
  }

  public String getSoft() {
    return text(GeneralOptions.SOFT);
  }

  @ProgrammaticProperty
  public void setSoft(String value) {
    set(GeneralOptions.SOFT, value);
  }

  public String getColumnWeights() {
    return text(GeneralOptions.COLUMN_WEIGHTS);
  }

  @ProgrammaticProperty
  public void setColumnWeights(String value) {
    set(GeneralOptions.COLUMN_WEIGHTS, value);
  }

  public String getPin() {
    return text(ConstraintOptions.PIN);
  }

  @ProgrammaticProperty
  public void setPin(String value) {
    set(ConstraintOptions.PIN, value);
  }

  public String getLinks() {
    return text(GeneralOptions.LINKS);
  }

  @ProgrammaticProperty
  public void setLinks(String value) {
    set(GeneralOptions.LINKS, value);
  }

  public String getDistances() {
    return text(GeneralOptions.DISTANCES);
  }

  @ProgrammaticProperty
  public void setDistances(String value) {
    set(GeneralOptions.DISTANCES, value);
  }

  public String getSites() {
    return text(GeneralOptions.SITES);
  }

  @ProgrammaticProperty
  public void setSites(String value) {
    set(GeneralOptions.SITES, value);
  }

  public String getContiguous() {
    return EditorFields.oneLine(text(GeneralOptions.CONTIGUOUS));
  }

  @ProgrammaticProperty
  public void setContiguous(String value) {
    set(GeneralOptions.CONTIGUOUS, EditorFields.cutAtSemicolons(value));
  }

  public String getIdAttribute() {
    return text(GeneralOptions.ID_COLUMN);
  }

  @ProgrammaticProperty
  public void setIdAttribute(String value) {
    set(GeneralOptions.ID_COLUMN, value);
  }

  public String getOutliers() {
    return text(GeneralOptions.OUTLIERS);
  }

  @ProgrammaticProperty
  public void setOutliers(String value) {
    set(GeneralOptions.OUTLIERS, value);
  }

  public String getGroupAttribute() {
    return text(GeneralOptions.GROUP_COLUMNS);
  }

  @ProgrammaticProperty
  public void setGroupAttribute(String value) {
    set(GeneralOptions.GROUP_COLUMNS, value);
  }

  public SelectedTag getFairness() {
    return choice(GeneralOptions.FAIRNESS, TAGS_FAIRNESS);
  }

  @ProgrammaticProperty
  public void setFairness(SelectedTag value) {
    set(GeneralOptions.FAIRNESS, value);
  }

  public String getTolerance() {
    return text(Options.TOLERANCE);
  }

  @ProgrammaticProperty
  public void setTolerance(String value) {
    set(Options.TOLERANCE, value);
  }

  public String getGroupMinSize() {
    return text(Options.GROUP_MIN_SIZE);
  }

  @ProgrammaticProperty
  public void setGroupMinSize(String value) {
    set(Options.GROUP_MIN_SIZE, value);
  }

  public String getDiversity() {
    return text(Options.DIVERSITY);
  }

  @ProgrammaticProperty
  public void setDiversity(String value) {
    set(Options.DIVERSITY, value);
  }

  public boolean getChromatic() {
    return value(Options.CHROMATIC);
  }

  @ProgrammaticProperty
  public void setChromatic(boolean value) {
    set(Options.CHROMATIC, value);
  }

  public String getWeightAttribute() {
    return text(GeneralOptions.WEIGHT_COLUMN);
  }

  @ProgrammaticProperty
  public void setWeightAttribute(String value) {
    set(GeneralOptions.WEIGHT_COLUMN, value);
  }

  public String getColumns() {
    return text(GeneralOptions.COLUMNS);
  }

  @ProgrammaticProperty
  public void setColumns(String value) {
    set(GeneralOptions.COLUMNS, value);
  }

  public SelectedTag getScale() {
    return choice(GeneralOptions.SCALE, TAGS_SCALE);
  }

  @ProgrammaticProperty
  public void setScale(SelectedTag value) {
    set(GeneralOptions.SCALE, value);
  }

  public SelectedTag getDistance() {
    return choice(GeneralOptions.DISTANCE, TAGS_DISTANCE);
  }

  @ProgrammaticProperty
  public void setDistance(SelectedTag value) {
    set(GeneralOptions.DISTANCE, value);
  }

  public String getMaxRadius() {
    return text(ConstraintOptions.MAX_RADIUS);
  }

  @ProgrammaticProperty
  public void setMaxRadius(String value) {
    set(ConstraintOptions.MAX_RADIUS, value);
  }

  public static void main(String[] args) {
    runClusterer(new ConstrainedClusterer(), args);
  }
}
