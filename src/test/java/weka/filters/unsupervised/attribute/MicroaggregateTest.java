package weka.filters.unsupervised.attribute;

import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's own suite for filters. */
public class MicroaggregateTest extends AbstractFilterTest {
  public MicroaggregateTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    Microaggregate filter = new Microaggregate();
    filter.setPersonAttribute("none");
    return filter;
  }

  /** The class must be named. */
  @Override
  protected void setUp() throws Exception {
    super.setUp();
    ((Microaggregate) m_FilteredClassifier.getFilter())
        .setKeep(getFilteredClassifierData().classAttribute().name());
  }
}
