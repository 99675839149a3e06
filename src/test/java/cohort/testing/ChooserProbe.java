package cohort.testing;

import weka.core.PluginManager;
import weka.core.WekaPackageManager;
import weka.gui.GenericObjectEditor;

/** Prints the classes of a kind that Weka's editor offers. Runs in a JVM that has only Weka. */
public final class ChooserProbe {
  private ChooserProbe() {}

  public static void main(String[] kinds) {
    WekaPackageManager.loadPackages(false, true, true);
    GenericObjectEditor.determineClasses();
    for (String kind : kinds) {
      PluginManager.getPluginNamesOfType(kind).forEach(System.out::println);
    }
  }
}
