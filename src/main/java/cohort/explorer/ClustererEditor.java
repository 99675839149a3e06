package cohort.explorer;

import cohort.core.model.Refusal;
import cohort.settings.Scheme;
import cohort.weka.CohortClusterer;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.Map;
import weka.clusterers.Clusterer;
import weka.gui.GenericObjectEditor;
import weka.gui.HierarchyPropertyParser;

/** Weka's usual editor, offering only Cohort's clusterers. */
final class ClustererEditor extends GenericObjectEditor {
  ClustererEditor() {
    setClassType(Clusterer.class);
    setDefaultValue();
  }

  @Override
  @SuppressWarnings("JdkObsolete") // Weka's signature.
  protected Hashtable<String, HierarchyPropertyParser> getClassesFromProperties() {
    HierarchyPropertyParser tree = new HierarchyPropertyParser();
    tree.setSeperator(".");
    Arrays.stream(Scheme.values())
        .forEach(scheme -> tree.add("weka.clusterers." + scheme.className()));
    return new Hashtable<>(Map.of("weka", tree));
  }

  /** A copy of what is chosen, which later edits leave alone. */
  CohortClusterer copy() throws Exception {
    if (makeCopy(getValue()) instanceof CohortClusterer ours) {
      return ours;
    }
    throw new Refusal(
        "This tab runs only Cohort's clusterers; choose one of %s.", Scheme.classNames());
  }
}
