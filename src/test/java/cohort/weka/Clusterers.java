package cohort.weka;

import cohort.settings.Scheme;

/** Finds Cohort's Weka clusterers by name. */
public final class Clusterers {
  private Clusterers() {}

  /** A new one with its defaults. The name may be simple or qualified. */
  public static CohortClusterer named(String name) throws ReflectiveOperationException {
    return Class.forName("weka.clusterers." + Scheme.require(name).className())
        .asSubclass(CohortClusterer.class)
        .getConstructor()
        .newInstance();
  }
}
