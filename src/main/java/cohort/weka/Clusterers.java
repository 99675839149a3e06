package cohort.weka;

import cohort.core.model.Refusal;
import cohort.settings.Scheme;

/** Finds Cohort's Weka clusterers by name. */
public final class Clusterers {
  private Clusterers() {}

  /** A new one with its defaults. The name may be simple or qualified. */
  public static CohortClusterer named(String name) throws ReflectiveOperationException {
    String simple = name.substring(name.lastIndexOf('.') + 1);
    Scheme scheme =
        Scheme.named(simple)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no class '%s'; choose one of %s.", name, Scheme.classNames()));
    return Class.forName("weka.clusterers." + scheme.className())
        .asSubclass(CohortClusterer.class)
        .getConstructor()
        .newInstance();
  }
}
