package cohort.weka;

import cohort.settings.GeneralOptions;
import cohort.settings.Options;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;
import weka.core.Tag;

/** The general class's properties on sites, and on what a row pays, for Weka's editor. */
public abstract class CostProperties extends CohortClusterer {
  /** The choices of {@link #setOverlap}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OVERLAP = WekaOptions.tags(GeneralOptions.OVERLAP);

  private static final long serialVersionUID = 1L;

  protected CostProperties() {}

  public String getSiteAttribute() {
    return text(Options.SITE_COLUMN);
  }

  @OptionMetadata(
      displayName = "siteAttribute",
      description = Options.SITE_COLUMN_HELP,
      displayOrder = 40)
  public void setSiteAttribute(String value) {
    set(Options.SITE_COLUMN, value);
  }

  public String getMinSizeAttribute() {
    return text(Options.MIN_SIZE_COLUMN);
  }

  @OptionMetadata(
      displayName = "minSizeAttribute",
      description = Options.MIN_SIZE_COLUMN_HELP,
      displayOrder = 41)
  public void setMinSizeAttribute(String value) {
    set(Options.MIN_SIZE_COLUMN, value);
  }

  public String getMaxSizeAttribute() {
    return text(Options.MAX_SIZE_COLUMN);
  }

  @OptionMetadata(
      displayName = "maxSizeAttribute",
      description = Options.MAX_SIZE_COLUMN_HELP,
      displayOrder = 42)
  public void setMaxSizeAttribute(String value) {
    set(Options.MAX_SIZE_COLUMN, value);
  }

  public String getOpeningCost() {
    return text(Options.OPENING_COST);
  }

  @OptionMetadata(
      displayName = "openingCost",
      description = Options.OPENING_COST_HELP,
      displayOrder = 43)
  public void setOpeningCost(String value) {
    set(Options.OPENING_COST, value);
  }

  public String getOpeningCostAttribute() {
    return text(Options.OPENING_COST_COLUMN);
  }

  @OptionMetadata(
      displayName = "openingCostAttribute",
      description = Options.OPENING_COST_COLUMN_HELP,
      displayOrder = 44)
  public void setOpeningCostAttribute(String value) {
    set(Options.OPENING_COST_COLUMN, value);
  }

  public String getLoadAttribute() {
    return text(Options.LOAD_COLUMN);
  }

  @OptionMetadata(
      displayName = "loadAttribute",
      description = Options.LOAD_COLUMN_HELP,
      displayOrder = 45)
  public void setLoadAttribute(String value) {
    set(Options.LOAD_COLUMN, value);
  }

  public SelectedTag getOverlap() {
    return choice(GeneralOptions.OVERLAP, TAGS_OVERLAP);
  }

  @OptionMetadata(
      displayName = "overlap",
      description = GeneralOptions.OVERLAP_HELP,
      displayOrder = 47)
  public void setOverlap(SelectedTag value) {
    set(GeneralOptions.OVERLAP, value);
  }

  public String getEpsilon() {
    return text(Options.EPSILON);
  }

  @OptionMetadata(displayName = "epsilon", description = Options.EPSILON_HELP, displayOrder = 48)
  public void setEpsilon(String value) {
    set(Options.EPSILON, value);
  }

  public String getBeta() {
    return text(Options.BETA);
  }

  @OptionMetadata(displayName = "beta", description = Options.BETA_HELP, displayOrder = 49)
  public void setBeta(String value) {
    set(Options.BETA, value);
  }

  public String getFaultTolerance() {
    return text(Options.FAULT_TOLERANCE);
  }

  @OptionMetadata(
      displayName = "faultTolerance",
      description = Options.FAULT_TOLERANCE_HELP,
      displayOrder = 50)
  public void setFaultTolerance(String value) {
    set(Options.FAULT_TOLERANCE, value);
  }

  public String getFaultToleranceAttribute() {
    return text(Options.FAULT_TOLERANCE_COLUMN);
  }

  @OptionMetadata(
      displayName = "faultToleranceAttribute",
      description = Options.FAULT_TOLERANCE_COLUMN_HELP,
      displayOrder = 51)
  public void setFaultToleranceAttribute(String value) {
    set(Options.FAULT_TOLERANCE_COLUMN, value);
  }

  public String getOwaWeights() {
    return text(Options.OWA_WEIGHTS);
  }

  @OptionMetadata(
      displayName = "owaWeights",
      description = Options.OWA_WEIGHTS_HELP,
      displayOrder = 52)
  public void setOwaWeights(String value) {
    set(Options.OWA_WEIGHTS, value);
  }

  public String getTargetAttribute() {
    return text(Options.TARGET_COLUMN);
  }

  @OptionMetadata(
      displayName = "targetAttribute",
      description = Options.TARGET_COLUMN_HELP,
      displayOrder = 53)
  public void setTargetAttribute(String value) {
    set(Options.TARGET_COLUMN, value);
  }

  public String getAlpha() {
    return text(Options.ALPHA);
  }

  @OptionMetadata(displayName = "alpha", description = Options.ALPHA_HELP, displayOrder = 54)
  public void setAlpha(String value) {
    set(Options.ALPHA, value);
  }

  public String getObjectAttribute() {
    return text(Options.OBJECT_COLUMN);
  }

  @OptionMetadata(
      displayName = "objectAttribute",
      description = Options.OBJECT_COLUMN_HELP,
      displayOrder = 55)
  public void setObjectAttribute(String value) {
    set(Options.OBJECT_COLUMN, value);
  }

  public String getProbabilityAttribute() {
    return text(Options.PROBABILITY_COLUMN);
  }

  @OptionMetadata(
      displayName = "probabilityAttribute",
      description = Options.PROBABILITY_COLUMN_HELP,
      displayOrder = 56)
  public void setProbabilityAttribute(String value) {
    set(Options.PROBABILITY_COLUMN, value);
  }
}
