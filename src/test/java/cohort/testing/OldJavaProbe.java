package cohort.testing;

import weka.core.WekaPackageClassLoaderManager;
import weka.core.WekaPackageManager;

/** Prints whether Weka loads the package when Java reports a given version. */
public final class OldJavaProbe {
  private OldJavaProbe() {}

  public static void main(String[] version) {
    System.setProperty("java.specification.version", version[0]);
    WekaPackageManager.loadPackages(false, true, false);
    Object loader =
        WekaPackageClassLoaderManager.getWekaPackageClassLoaderManager()
            .getPackageClassLoader("cohortClustering");
    System.out.println(loader == null ? "skipped" : "loaded");
  }
}
