package cohort.weka;

import cohort.settings.GeneralOptions;
import cohort.settings.Options;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.gui.ProgrammaticProperty;

/** The general class's properties on sites, and on what a row pays. */
public abstract class CostProperties extends CohortClusterer {
  /** The choices of {@link #setOverlap}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OVERLAP = WekaOptions.tags(GeneralOptions.OVERLAP);

  private static final long serialVersionUID = 1L;

  protected CostProperties() {}

  public String getSiteAttribute() {
    return text(Options.SITE_COLUMN);
  }

  @ProgrammaticProperty
  public void setSiteAttribute(String value) {
    set(Options.SITE_COLUMN, value);
  }

  public String getMinSizeAttribute() {
    return text(Options.MIN_SIZE_COLUMN);
  }

  @ProgrammaticProperty
  public void setMinSizeAttribute(String value) {
    set(Options.MIN_SIZE_COLUMN, value);
  }

  public String getMaxSizeAttribute() {
    return text(Options.MAX_SIZE_COLUMN);
  }

  @ProgrammaticProperty
  public void setMaxSizeAttribute(String value) {
    set(Options.MAX_SIZE_COLUMN, value);
  }

  public String getOpeningCost() {
    return text(Options.OPENING_COST);
  }

  @ProgrammaticProperty
  public void setOpeningCost(String value) {
    set(Options.OPENING_COST, value);
  }

  public String getOpeningCostAttribute() {
    return text(Options.OPENING_COST_COLUMN);
  }

  @ProgrammaticProperty
  public void setOpeningCostAttribute(String value) {
    set(Options.OPENING_COST_COLUMN, value);
  }

  public String getLoadAttribute() {
    return text(Options.LOAD_COLUMN);
  }

  @ProgrammaticProperty
  public void setLoadAttribute(String value) {
    set(Options.LOAD_COLUMN, value);
  }

  public SelectedTag getOverlap() {
    return choice(GeneralOptions.OVERLAP, TAGS_OVERLAP);
  }

  @ProgrammaticProperty
  public void setOverlap(SelectedTag value) {
    set(GeneralOptions.OVERLAP, value);
  }

  public String getEpsilon() {
    return text(Options.EPSILON);
  }

  @ProgrammaticProperty
  public void setEpsilon(String value) {
    set(Options.EPSILON, value);
  }

  public String getBeta() {
    return text(Options.BETA);
  }

  @ProgrammaticProperty
  public void setBeta(String value) {
    set(Options.BETA, value);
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
}
