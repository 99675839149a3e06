package cohort.bench;

import cohort.cli.Exit;
import cohort.core.model.Refusal;
import cohort.testing.PublicData;
import elki.logging.LoggingConfiguration;
import java.util.Arrays;
import java.util.List;
import java.util.logging.LogManager;

/** {@code cohort bench}: runs the named benchmarks, or all. Each prints ratios from its own run. */
public final class Bench {
  private record Entry(String name, String about, boolean needsData, Exit.Command command) {}

  private static final List<Entry> ALL =
      List.of(
          new Entry(
              "quality", "default costs against the reference values", true, Quality::references),
          new Entry(
              "graphs", "default costs against the 40 OR-Library optima", true, Quality::graphs),
          new Entry(
              "capacities",
              "loads against the 20 OR-Library best known values",
              true,
              Quality::capacities),
          new Entry(
              "letter",
              "LUKMedian with bounds against FasterPAM without, on letter",
              true,
              Constraints::letter),
          new Entry(
              "peers",
              "BoundedKMeans with bounds against scikit-learn and FAISS without",
              false,
              Peers::run),
          new Entry(
              "python",
              "a second fit from Python against the Java API's, on 100,000 x 8",
              false,
              FromPython::run),
          new Entry(
              "release",
              "k-means and k-center against the checkout in COHORT_RELEASE",
              true,
              AgainstRelease::run),
          new Entry("threads", "two threads against one on birch1", true, Scaling::threads),
          new Entry("clusters", "1,000 equal clusters against 100", false, Scaling::clusters),
          new Entry(
              "gaps",
              "proved gaps, and a run with its bound against one without",
              false,
              Gaps::run),
          new Entry(
              "regions", "12 regions by population against by row count", true, Scaling::regions),
          new Entry(
              "step",
              "bounded Lloyd steps against OR-Tools' min-cost flow and SimpleKMeans",
              false,
              LloydSteps::run),
          new Entry(
              "million",
              "a million rows against 100,000, each in a 2 GB heap",
              false,
              Scaling::million),
          new Entry(
              "slack", "slack bounds against no bounds on 23,000 x 50 rows", false, Scaling::slack),
          new Entry(
              "construction",
              "the published constructions' share of a run on 5,000 rows",
              false,
              Constraints::construction),
          new Entry("weak", "weak against ordinary minimums on letter", true, Constraints::weak),
          new Entry(
              "radius",
              "PrivateFairKCenter on 100,000 rows against 10,000",
              false,
              Constraints::radius),
          new Entry(
              "adult",
              "proportional k-center on Adult against ELKI's FasterPAM",
              true,
              Constraints::adult),
          new Entry(
              "service",
              "each constraint of ConstrainedKService against LUKMedian",
              false,
              Constraints::service),
          new Entry(
              "anonymity", "Microaggregate's loss on the CASC tables", true, Releases::losses),
          new Entry(
              "anonymity-adult",
              "ranges on Adult, and means against the release",
              true,
              Releases::adult),
          new Entry(
              "anonymity-rows",
              "Microaggregate on 100,000 rows against 10,000",
              false,
              Releases::scaling),
          new Entry(
              "stream",
              "ten million rows against one million in a 96 MB heap, and the cost against memory",
              false,
              Streams::run),
          new Entry(
              "reading",
              "loading a million rows against 100,000, in each format",
              false,
              Reading::run),
          new Entry(
              "proofs",
              "bounds and proofs of impossibility against brute force and OR-Tools; takes [COUNT"
                  + " [FIRST-SEED]]",
              false,
              () -> Proofs.run(20_000, 0)),
          new Entry("tiny", "100,000 tiny requests against brute force", false, TinyRequests::run),
          new Entry(
              "fallbacks",
              "the worst cost on 20,000 rows against a planted solution",
              false,
              Fallbacks::run),
          new Entry(
              "combined",
              "random sets of constraints against OR-Tools",
              false,
              CombinedConstraints::againstOrTools),
          new Entry(
              "planted",
              "how many of 2,000 requests with a planted solution are refused",
              false,
              CombinedConstraints::planted),
          new Entry(
              "many",
              "sizes, loads, shares and links on 100,000 rows against sizes alone",
              false,
              ManyConstraints::run),
          new Entry(
              "contiguous",
              "connected regions on 100,000 units against 10,000, in a 2 GB heap",
              false,
              ConnectedGrid::run),
          new Entry("alike", "alike groups with friends, and against k-means", false, Alike::run),
          new Entry("wishes", "soft requests against their hard neighbours", false, Wishes::run),
          new Entry(
              "distances",
              "a sparse table of 100,000 clients against a tenth, in a 1 GB heap",
              false,
              SparseDistances::run),
          new Entry("stop", "how soon an interrupted build ends", false, StopDelay::run));

  private Bench() {}

  public static void main(String[] names) {
    LoggingConfiguration.assertConfigured();
    LogManager.getLogManager().reset();
    if (List.of(names).equals(List.of("list"))) {
      ALL.forEach(entry -> Timing.print("%-12s %s", entry.name, entry.about));
      return;
    }
    if (names.length > 1 && names[0].equals("proofs") && names[1].matches("\\d+")) {
      Exit.onFailure(() -> Proofs.run(List.of(names).subList(1, names.length)));
      return;
    }
    Exit.onFailure(
        () -> {
          List<Entry> chosen =
              names.length == 0 ? ALL : Arrays.stream(names).map(Bench::named).toList();
          Timing.print(
              "Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
          for (Entry entry : chosen) {
            Timing.print("%n== %s: %s", entry.name, entry.about);
            if (entry.needsData && !PublicData.isPresent()) {
              Timing.print(
                  "Skipped: set COHORT_DATA to the folder of public data; see docs/benchmarks.md.");
            } else {
              entry.command.run();
            }
          }
        });
  }

  private static Entry named(String name) {
    return ALL.stream()
        .filter(entry -> entry.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("There is no benchmark '%s'; 'cohort bench list' names them.", name));
  }
}
