package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import cohort.weka.WekaOptions;
import org.jspecify.annotations.NullMarked;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.gui.ProgrammaticProperty;

/** K-center with a minimum size and fairness, group minimums, capacities or outliers. */
@NullMarked
public class PrivateFairKCenter extends CohortClusterer {
  /** The choices of {@link #setFairness}. */
  @SuppressWarnings("MutablePublicArray") // Weka's convention for drop-downs.
  public static final Tag[] TAGS_FAIRNESS = WekaOptions.tags(Options.FAIRNESS);

  private static final long serialVersionUID = 1L;

  public PrivateFairKCenter() {}

  @Override
  protected Scheme scheme() {
    return Scheme.PRIVATE_FAIR_K_CENTER;
  }

  public String getMaxSize() {
    return text(Options.MAX_SIZE);
  }

  @ProgrammaticProperty
  public void setMaxSize(String value) {
    set(Options.MAX_SIZE, value);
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

  public String getSiteAttribute() {
    return text(Options.SITE_COLUMN);
  }

  @ProgrammaticProperty
  public void setSiteAttribute(String value) {
    set(Options.SITE_COLUMN, value);
  }

  public String getMaxSizeAttribute() {
    return text(Options.MAX_SIZE_COLUMN);
  }

  @ProgrammaticProperty
  public void setMaxSizeAttribute(String value) {
    set(Options.MAX_SIZE_COLUMN, value);
  }

  public static void main(String[] args) {
    runClusterer(new PrivateFairKCenter(), args);
  }
}
