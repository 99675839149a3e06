package weka.clusterers;

import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import org.jspecify.annotations.NullMarked;
import weka.gui.ProgrammaticProperty;

/** K-center and k-supplier with minimum and maximum cluster sizes. */
@NullMarked
public class LUKCenter extends CohortClusterer {
  private static final long serialVersionUID = 1L;

  public LUKCenter() {}

  @Override
  protected Scheme scheme() {
    return Scheme.LU_K_CENTER;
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

  public static void main(String[] args) {
    runClusterer(new LUKCenter(), args);
  }
}
