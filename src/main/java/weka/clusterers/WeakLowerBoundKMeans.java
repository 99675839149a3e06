package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import cohort.weka.WekaOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.gui.ProgrammaticProperty;

/** K-means and k-median with minimum sizes that a cluster may meet by borrowing rows. */
@NullMarked
public class WeakLowerBoundKMeans extends CohortClusterer {
  /** The choices of {@link #setObjective}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OBJECTIVE = WekaOptions.tags(Options.OBJECTIVE);

  /** The choices of {@link #setOverlap}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_OVERLAP = WekaOptions.tags(Options.OVERLAP);

  private static final long serialVersionUID = 1L;

  public WeakLowerBoundKMeans() {}

  @Override
  protected Scheme scheme() {
    return Scheme.WEAK_LOWER_BOUND_K_MEANS;
  }

  public SelectedTag getObjective() {
    return choice(Options.OBJECTIVE, TAGS_OBJECTIVE);
  }

  @ProgrammaticProperty
  public void setObjective(SelectedTag value) {
    set(Options.OBJECTIVE, value);
  }

  public SelectedTag getOverlap() {
    return choice(Options.OVERLAP, TAGS_OVERLAP);
  }

  @ProgrammaticProperty
  public void setOverlap(SelectedTag value) {
    set(Options.OVERLAP, value);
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

  public static void main(String[] args) {
    runClusterer(new WeakLowerBoundKMeans(), args);
  }
}
