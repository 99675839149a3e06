package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;

/** K-median in which every cluster has a minimum size. */
@NullMarked
public class LowerBoundedKMedian extends CohortClusterer {
  private static final long serialVersionUID = 1L;

  public LowerBoundedKMedian() {}

  @Override
  protected Scheme scheme() {
    return Scheme.LOWER_BOUNDED_K_MEDIAN;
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
    runClusterer(new LowerBoundedKMedian(), args);
  }
}
