package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;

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

  @OptionMetadata(displayName = "maxSize", description = Options.MAX_SIZE_HELP, displayOrder = 3)
  public void setMaxSize(String value) {
    set(Options.MAX_SIZE, value);
  }

  public boolean getEqualSizes() {
    return value(Options.EQUAL_SIZES);
  }

  @OptionMetadata(
      displayName = "equalSizes",
      description = Options.EQUAL_SIZES_HELP,
      displayOrder = 4)
  public void setEqualSizes(boolean value) {
    set(Options.EQUAL_SIZES, value);
  }

  public String getOpeningCost() {
    return text(Options.OPENING_COST);
  }

  @OptionMetadata(
      displayName = "openingCost",
      description = Options.OPENING_COST_HELP,
      displayOrder = 39)
  public void setOpeningCost(String value) {
    set(Options.OPENING_COST, value);
  }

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

  public String getOpeningCostAttribute() {
    return text(Options.OPENING_COST_COLUMN);
  }

  @OptionMetadata(
      displayName = "openingCostAttribute",
      description = Options.OPENING_COST_COLUMN_HELP,
      displayOrder = 43)
  public void setOpeningCostAttribute(String value) {
    set(Options.OPENING_COST_COLUMN, value);
  }

  public String getLoadAttribute() {
    return text(Options.LOAD_COLUMN);
  }

  @OptionMetadata(
      displayName = "loadAttribute",
      description = Options.LOAD_COLUMN_HELP,
      displayOrder = 20)
  public void setLoadAttribute(String value) {
    set(Options.LOAD_COLUMN, value);
  }

  public static void main(String[] args) {
    runClusterer(new LUKMedian(), args);
  }
}
