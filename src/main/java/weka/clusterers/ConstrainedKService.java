package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import cohort.weka.WekaOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.gui.ProgrammaticProperty;

/** K-median and k-means at sites, under any constraint that has an assigner. */
@NullMarked
public class ConstrainedKService extends CohortClusterer {
  /** The choices of {@link #setObjective}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OBJECTIVE = WekaOptions.tags(Options.OBJECTIVE);

  /** The choices of {@link #setFairness}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_FAIRNESS = WekaOptions.tags(Options.FAIRNESS);

  private static final long serialVersionUID = 1L;

  public ConstrainedKService() {}

  @Override
  protected Scheme scheme() {
    return Scheme.CONSTRAINED_K_SERVICE;
  }

  public String getMaxSize() {
    return text(Options.MAX_SIZE);
  }

  @ProgrammaticProperty
  public void setMaxSize(String value) {
    set(Options.MAX_SIZE, value);
  }

  public boolean getEqualSizes() {
    return value(Options.EQUAL_SIZES);
  }

  @ProgrammaticProperty
  public void setEqualSizes(boolean value) {
    set(Options.EQUAL_SIZES, value);
  }

  public SelectedTag getObjective() {
    return choice(Options.OBJECTIVE, TAGS_OBJECTIVE);
  }

  @ProgrammaticProperty
  public void setObjective(SelectedTag value) {
    set(Options.OBJECTIVE, value);
  }

  public String getGroupAttribute() {
    return text(Options.GROUP_COLUMN);
  }

  @ProgrammaticProperty
  public void setGroupAttribute(String value) {
    set(Options.GROUP_COLUMN, value);
  }

  public SelectedTag getFairness() {
    return choice(Options.FAIRNESS, TAGS_FAIRNESS);
  }

  @ProgrammaticProperty
  public void setFairness(SelectedTag value) {
    set(Options.FAIRNESS, value);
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

  public int getOutliers() {
    return value(Options.OUTLIERS);
  }

  @ProgrammaticProperty
  public void setOutliers(int value) {
    set(Options.OUTLIERS, value);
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

  public String getSiteAttribute() {
    return text(Options.SITE_COLUMN);
  }

  @ProgrammaticProperty
  public void setSiteAttribute(String value) {
    set(Options.SITE_COLUMN, value);
  }

  public String getFaultTolerance() {
    return text(Options.FAULT_TOLERANCE);
  }

  @ProgrammaticProperty
  public void setFaultTolerance(String value) {
    set(Options.FAULT_TOLERANCE, value);
  }

  public String getFaultToleranceAttribute() {
    return text(Options.FAULT_TOLERANCE_COLUMN);
  }

  @ProgrammaticProperty
  public void setFaultToleranceAttribute(String value) {
    set(Options.FAULT_TOLERANCE_COLUMN, value);
  }

  public String getOwaWeights() {
    return text(Options.OWA_WEIGHTS);
  }

  @ProgrammaticProperty
  public void setOwaWeights(String value) {
    set(Options.OWA_WEIGHTS, value);
  }

  public String getTargetAttribute() {
    return text(Options.TARGET_COLUMN);
  }

  @ProgrammaticProperty
  public void setTargetAttribute(String value) {
    set(Options.TARGET_COLUMN, value);
  }

  public String getAlpha() {
    return text(Options.ALPHA);
  }

  @ProgrammaticProperty
  public void setAlpha(String value) {
    set(Options.ALPHA, value);
  }

  public String getObjectAttribute() {
    return text(Options.OBJECT_COLUMN);
  }

  @ProgrammaticProperty
  public void setObjectAttribute(String value) {
    set(Options.OBJECT_COLUMN, value);
  }

  public String getProbabilityAttribute() {
    return text(Options.PROBABILITY_COLUMN);
  }

  @ProgrammaticProperty
  public void setProbabilityAttribute(String value) {
    set(Options.PROBABILITY_COLUMN, value);
  }

  public String getListSize() {
    return text(Options.LIST_SIZE);
  }

  @ProgrammaticProperty
  public void setListSize(String value) {
    set(Options.LIST_SIZE, value);
  }

  public static void main(String[] args) {
    runClusterer(new ConstrainedKService(), args);
  }
}
