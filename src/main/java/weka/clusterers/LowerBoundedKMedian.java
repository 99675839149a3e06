package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.gui.ProgrammaticProperty;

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

  public String getLoadAttribute() {
    return text(Options.LOAD_COLUMN);
  }

  @ProgrammaticProperty
  public void setLoadAttribute(String value) {
    set(Options.LOAD_COLUMN, value);
  }

  public static void main(String[] args) {
    runClusterer(new LowerBoundedKMedian(), args);
  }
}
