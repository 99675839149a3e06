package cohort.spark;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The job that is submitted: it runs the named test classes in the driver, on one session. */
public final class Cluster {
  private Cluster() {}

  static SparkSession spark() {
    return SparkSession.builder().appName("Cohort's tests").getOrCreate();
  }

  /** The ids of the RDDs that are cached, which include those behind cached DataFrames. */
  static Set<Integer> cached() {
    return JavaSparkContext.fromSparkContext(spark().sparkContext()).getPersistentRDDs().keySet();
  }

  public static void main(String[] names) throws IOException {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (String name : names) {
      request.selectors(selectClass("cohort.spark." + name));
    }
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    try (SparkSession session = spark()) {
      System.out.println("Spark " + session.version() + " on " + session.sparkContext().master());
      LauncherFactory.create().execute(request.build(), listener, new Progress());
    }
    TestExecutionSummary summary = listener.getSummary();
    summary.printFailuresTo(new PrintWriter(System.out, true), 25);
    System.out.printf(
        "%d passed, %d failed%n", summary.getTestsSucceededCount(), summary.getTotalFailureCount());
    System.exit(
        summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
  }

  private static final class Progress implements TestExecutionListener {
    private long started;

    @Override
    public void executionStarted(TestIdentifier test) {
      started = System.nanoTime();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (test.isTest()) {
        System.out.printf(
            "%s %s, %.1f s%n",
            result.getStatus(), test.getDisplayName(), (System.nanoTime() - started) / 1e9);
      }
    }
  }
}
