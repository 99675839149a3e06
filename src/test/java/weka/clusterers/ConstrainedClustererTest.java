package weka.clusterers;

/** Weka's own suite for clusterers. */
public class ConstrainedClustererTest extends AbstractClustererTest {
  public ConstrainedClustererTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return new ConstrainedClusterer();
  }
}
