package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.gui.ProgrammaticProperty;

/** K-means with minimum and maximum cluster sizes, or equal sizes. */
@NullMarked
public class BoundedKMeans extends CohortClusterer {
  private static final long serialVersionUID = 1L;

  public BoundedKMeans() {}

  @Override
  protected Scheme scheme() {
    return Scheme.BOUNDED_K_MEANS;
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

  public String getLoadAttribute() {
    return text(Options.LOAD_COLUMN);
  }

  @ProgrammaticProperty
  public void setLoadAttribute(String value) {
    set(Options.LOAD_COLUMN, value);
  }

  public static void main(String[] args) {
    runClusterer(new BoundedKMeans(), args);
  }
}
