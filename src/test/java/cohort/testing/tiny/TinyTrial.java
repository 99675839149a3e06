package cohort.testing.tiny;

import cohort.core.model.Refusal;
import cohort.testing.Processes;
import cohort.testing.Tables;
import cohort.testing.Typed;
import cohort.weka.CohortClusterer;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weka.core.Instances;

/** One tiny request run through its Weka class, and judged against brute force. */
public record TinyTrial(Verdict verdict, double cost, double bound, double optimum, String detail) {
  /** A tiny request takes milliseconds, so one that is still running after this never ends. */
  private static final int HANG_SECONDS = 30;

  private static final double ROUNDING = 1e-9;

  /** The bare merge may overfill clusters and open too few, and its report says so. */
  private static final String BARE_MERGE = "the minimum holds, but";

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });

  /** How a trial ended. Those from {@link #HANG} on break a promise. */
  public enum Verdict {
    SOLVED,
    RIGHTLY_REFUSED,
    UNSUPPORTED,
    MISSED,
    HANG,
    CRASH,
    BROKEN_CONSTRAINT,
    WRONG_COST,
    FALSE_BOUND,
    FALSE_IMPOSSIBLE;

    public boolean isFault() {
      return compareTo(HANG) >= 0;
    }
  }

  public static TinyTrial run(TinyRequest request) throws InterruptedException {
    return run(request, TinyOptimum.of(request));
  }

  /**
   * The request through the command in passes, with its file in that folder. Only a refusal and the
   * cost are judged, as the labels are never at hand.
   */
  public static TinyTrial streamed(TinyRequest request, Path folder) throws Exception {
    Files.writeString(folder.resolve("tiny.arff"), request.table().toString());
    Processes.Result result =
        Typed.cohort(
            folder, "cluster @tiny.arff " + request.command() + " -stream -json @tiny.json");
    String message = result.err().replace("cohort: ", "");
    boolean infeasible = message.matches("(?s)(Impossible|No \\w+ w(as|ere) found).*");
    if (!infeasible && message.matches("(?s).*(-stream|Passes).*")) {
      return without(Verdict.UNSUPPORTED, Double.NaN, message);
    }
    double optimum = TinyOptimum.of(request);
    if (result.status() != 0) {
      return without(infeasible ? ofRefusal(message, optimum) : Verdict.CRASH, optimum, message);
    }
    double cost =
        JsonParser.parseString(Files.readString(folder.resolve("tiny.json")))
            .getAsJsonObject()
            .get("cost")
            .getAsDouble();
    boolean tooCheap = cost < optimum * (1 - ROUNDING) - new TinyRules(request).roundingOfMeans();
    return new TinyTrial(
        tooCheap ? Verdict.WRONG_COST : Verdict.SOLVED, cost, Double.NaN, optimum, result.out());
  }

  /** Recounts the result, but takes every refusal and every bound on trust. */
  public static TinyTrial withoutOracle(TinyRequest request) throws InterruptedException {
    return run(request, Double.POSITIVE_INFINITY);
  }

  /** Whether a clustering was found that costs no more than that of brute force. */
  public boolean isOptimal() {
    return verdict == Verdict.SOLVED && cost <= optimum * (1 + ROUNDING);
  }

  /** Whether this result disproves a claim of a run whose costs should be so many times as high. */
  public boolean refutes(TinyTrial other, double times) {
    boolean keepsAll = verdict == Verdict.SOLVED && !detail.contains(BARE_MERGE);
    boolean impossible =
        other.verdict == Verdict.RIGHTLY_REFUSED
            && ofRefusal(other.detail, 0) == Verdict.FALSE_IMPOSSIBLE;
    return keepsAll && (impossible || other.bound > cost * times * (1 + ROUNDING));
  }

  private static TinyTrial run(TinyRequest request, double optimum) throws InterruptedException {
    Future<CohortClusterer> build =
        THREADS.submit(() -> Tables.build(request.command(), request.table().instances()));
    try {
      CohortClusterer built = build.get(HANG_SECONDS, TimeUnit.SECONDS);
      return request.derivesCount() && Double.isFinite(optimum)
          ? judgeDerived(request, built)
          : judge(request, built, optimum);
    } catch (TimeoutException e) {
      build.cancel(true);
      return without(Verdict.HANG, optimum, "");
    } catch (ExecutionException e) {
      return e.getCause() instanceof Refusal refusal
          ? without(ofRefusal(refusal.getMessage(), optimum), optimum, refusal.getMessage())
          : without(
              Verdict.CRASH, optimum, e.getCause() + Arrays.toString(e.getCause().getStackTrace()));
    }
  }

  /** The bound is for the derived number, and a claim that no better number exists must be true. */
  private static TinyTrial judgeDerived(TinyRequest request, CohortClusterer built) {
    int found = built.numberOfClusters();
    String report = Tables.report(built);
    IntStream ruledOut =
        report.contains("the fewest that the limits allow")
            ? IntStream.range(1, found)
            : report.contains("the most that the limits allow")
                ? IntStream.rangeClosed(found + 1, request.table().rows().size())
                : IntStream.empty();
    double optimum = TinyOptimum.of(request.withClusters(found));
    return ruledOut.anyMatch(other -> Double.isFinite(TinyOptimum.of(request.withClusters(other))))
        ? without(Verdict.FALSE_IMPOSSIBLE, optimum, report)
        : judge(request, built, optimum);
  }

  private static TinyTrial without(Verdict verdict, double optimum, String detail) {
    return new TinyTrial(verdict, Double.NaN, Double.NaN, optimum, detail);
  }

  /** Any refusal that does not say otherwise claims that the request is impossible. */
  private static Verdict ofRefusal(String message, double optimum) {
    if (Double.isInfinite(optimum)) {
      return Verdict.RIGHTLY_REFUSED;
    }
    if (message.contains("not supported")) {
      return Verdict.UNSUPPORTED;
    }
    return message.matches("(?s)No \\w+ w(as|ere) found.*")
        ? Verdict.MISSED
        : Verdict.FALSE_IMPOSSIBLE;
  }

  private static TinyTrial judge(TinyRequest request, CohortClusterer built, double optimum) {
    TinyRules rules = new TinyRules(request);
    Instances centres = built.getClusterCentroids();
    int[] sites =
        centres.stream()
            .mapToInt(
                centre ->
                    rules.sites[0] == TinyRules.MEAN
                        ? TinyRules.MEAN
                        : (int) centre.value(centres.attribute("row")))
            .toArray();
    boolean ranked = rules.isRanked();
    List<double[]> clusters = clusters(request, built);
    double cost = ranked ? TinyOptimum.rankedCost(rules, sites) : rules.strays(clusters);
    for (int cluster = 0; cluster < sites.length && !ranked; cluster++) {
      cost = rules.join(cost, rules.cost(clusters.get(cluster), sites[cluster]));
    }
    boolean bare = Tables.report(built).contains(BARE_MERGE);
    double noise = rules.roundingOfMeans();
    Verdict verdict = Verdict.SOLVED;
    if (!keepsCentres(rules, sites, bare) || !(ranked || keeps(rules, clusters, sites, bare))) {
      verdict = Verdict.BROKEN_CONSTRAINT;
    } else if (!(Math.abs(cost - built.getCost()) <= ROUNDING * cost + noise)) {
      verdict = Verdict.WRONG_COST;
    } else if (!request.usesDefaultSizes()
        && Math.max(cost / factor(request, built), orZero(built.getLowerBound()))
            > optimum * (1 + ROUNDING) + noise) {
      verdict = Verdict.FALSE_BOUND;
    }
    return new TinyTrial(
        verdict, built.getCost(), built.getLowerBound(), optimum, Tables.report(built));
  }

  private static double orZero(double bound) {
    return Double.isNaN(bound) ? 0 : bound;
  }

  /** The worst-case factor that the report claims against this request's own optimum. */
  private static double factor(TinyRequest request, CohortClusterer built) {
    Matcher claim =
        Pattern.compile("Worst case: (optimal|at most (\\S+) times)").matcher(Tables.report(built));
    if (!claim.find() || request.get("-overlap", "").equals("none")) {
      return Double.POSITIVE_INFINITY;
    }
    return claim.group(2) == null ? 1 : Double.parseDouble(claim.group(2));
  }

  private static List<double[]> clusters(TinyRequest request, CohortClusterer built) {
    int[] labels = built.getAssignments();
    List<double[]> clusters = new ArrayList<>();
    for (int cluster = 0; cluster < built.numberOfClusters(); cluster++) {
      double[] amounts = new double[labels.length];
      for (int row = 0; row < labels.length; row++) {
        amounts[row] =
            request.has("-overlap")
                ? built.getMembership(row)[cluster]
                : labels[row] == cluster ? 1 : 0;
      }
      clusters.add(amounts);
    }
    return clusters;
  }

  private static boolean keepsCentres(TinyRules rules, int[] sites, boolean bare) {
    return sites.length <= rules.mostClusters
        && Arrays.stream(rules.required)
            .allMatch(site -> Arrays.stream(sites).anyMatch(open -> open == site))
        && (bare || sites.length >= rules.leastClusters)
        && Arrays.stream(sites).allMatch(site -> Arrays.binarySearch(rules.sites, site) >= 0)
        && (sites[0] == TinyRules.MEAN || Arrays.stream(sites).distinct().count() == sites.length);
  }

  private static boolean keeps(
      TinyRules rules, List<double[]> clusters, int[] sites, boolean bare) {
    // Clusters keep the entries of a list in its order, but with -at-most some entries go unused.
    int entry = 0;
    for (int cluster = 0; cluster < sites.length; cluster++, entry++) {
      double[] amounts = clusters.get(cluster);
      while (entry < rules.mostClusters && !fits(rules, amounts, entry, sites[cluster], bare)) {
        entry++;
      }
      if (Arrays.stream(amounts).sum() == 0
          || !rules.mixesRightly(amounts)
          || entry == rules.mostClusters) {
        return false;
      }
    }
    double[] uses =
        Arrays.stream(rules.clients)
            .mapToDouble(row -> clusters.stream().mapToDouble(amounts -> amounts[row]).sum())
            .toArray();
    return Arrays.stream(uses).filter(use -> use < 1 - ROUNDING).count() <= rules.outliers
        && Arrays.stream(uses).allMatch(use -> use <= rules.mostUses() + ROUNDING);
  }

  private static boolean fits(
      TinyRules rules, double[] amounts, int entry, int site, boolean bare) {
    return rules.reachesMinimum(amounts, entry, site)
        && (bare || rules.keepsMaximum(amounts, entry, site))
        && rules.keepsLoadAndRadius(amounts, entry, site);
  }

  /**
   * Whether the request had a search and only stated bounds, so that it should reach the optimum.
   */
  public static boolean aimsAtOptimum(TinyRequest request) {
    return !request.usesDefaultSizes() && !request.has("-search");
  }
}
