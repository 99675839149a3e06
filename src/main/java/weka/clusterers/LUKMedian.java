package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.gui.ProgrammaticProperty;

/** K-median and facility location with minimum and maximum cluster sizes. */
@NullMarked
public class LUKMedian extends CohortClusterer {
  private static final long serialVersionUID = 1L;

  public LUKMedian() {}

  @Override
  protected Scheme scheme() {
    return Scheme.LU_K_MEDIAN;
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

  public String getOpeningCost() {
    return text(Options.OPENING_COST);
  }

  @ProgrammaticProperty
  public void setOpeningCost(String value) {
    set(Options.OPENING_COST, value);
  }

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

  public static void main(String[] args) {
    runClusterer(new LUKMedian(), args);
  }
}
