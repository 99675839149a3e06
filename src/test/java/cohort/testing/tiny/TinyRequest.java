package cohort.testing.tiny;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** A class with its options, on a table small enough for brute force. A flag's text is empty. */
public record TinyRequest(String className, Map<String, String> options, TinyTable table) {
  /** The request that a seed stands for. */
  public static TinyRequest draw(long seed) {
    return draw(seed, 7);
  }

  /** The same with up to that many rows. */
  public static TinyRequest draw(long seed, int mostRows) {
    return new RequestGenerator(seed, mostRows).request();
  }

  /** A request to the general class whose clusters must be connected in a graph in that file. */
  public static TinyRequest drawConnected(long seed, int mostRows, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    TinyRequest request = draw(random.nextLong(), mostRows);
    while (!request.className.equals("ConstrainedClusterer")
        || request.sharesRows()
        || request.table.rows().size() < 3) {
      request = draw(random.nextLong(), mostRows);
    }
    Files.writeString(file, request.table.drawGraph(random));
    request.options.put("-contiguous", file.toString().replace('\\', '/'));
    return request;
  }

  /** A request to a class that reads in passes, without most of what those cannot keep. */
  public static TinyRequest drawForPasses(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TinyRequest request = draw(random.nextLong());
    while (!request.className.startsWith("Constrained") || request.has("-overlap")) {
      request = draw(random.nextLong());
    }
    request.options.keySet().removeAll(Set.of("-together", "-apart", "-pin", "-opening-cost"));
    if (request.has("-target-attribute")) {
      request
          .options
          .keySet()
          .retainAll(
              Set.of(
                  "-N",
                  "-at-most",
                  "-objective",
                  "-site-attribute",
                  "-target-attribute",
                  "-alpha"));
    }
    return request.get("-N", "").equals("0") ? request.withClusters(2) : request;
  }

  /** Whether the whole cost is in the unit of the distances, or of their squares. */
  public boolean costGrowsEvenly() {
    boolean opening = has("-opening-cost") || has("-opening-cost-attribute");
    return !has("-target-attribute")
        && !table.hasKinds()
        && !(opening && new TinyRules(this).squared);
  }

  /** What the cost is multiplied by when the distances are. */
  public double costTimes(double factor) {
    return new TinyRules(this).squared ? factor * factor : factor;
  }

  private boolean sharesRows() {
    return has("-overlap") || has("-fault-tolerance") || has("-owa-weights");
  }

  /** Whether the constraints decide the number of clusters, because no opening cost does. */
  public boolean derivesCount() {
    return get("-N", "0").equals("0")
        && !has("-opening-cost-attribute")
        && Double.parseDouble(get("-opening-cost", "0")) == 0;
  }

  /** The same request for that number of clusters. */
  TinyRequest withClusters(int count) {
    Map<String, String> others = new LinkedHashMap<>(options);
    others.put("-N", String.valueOf(count));
    return new TinyRequest(className, others, table);
  }

  boolean has(String option) {
    return options.containsKey(option);
  }

  String get(String option, String absent) {
    return options.getOrDefault(option, absent);
  }

  /** Whether the class adds a size bound of its own, which brute force does not know. */
  public boolean usesDefaultSizes() {
    boolean minimum = has("-min-size") || has("-min-size-attribute");
    boolean maximum = has("-max-size") || has("-max-size-attribute");
    return !has("-equal-sizes")
        && !className.startsWith("Constrained")
        && (!minimum || (className.startsWith("LUK") && !maximum));
  }

  /** The same request with every distance and opening cost multiplied. */
  public TinyRequest withDistancesTimes(BigDecimal factor) {
    return new TinyRequest(
        className,
        times(factor, "-opening-cost", "-max-radius"),
        table.times(factor, "x", "y", "rent"));
  }

  /** The same request with the loads and their limits multiplied, if it has loads. */
  public TinyRequest withLoadsTimes(BigDecimal factor) {
    return has("-load-attribute")
        ? new TinyRequest(
            className,
            times(factor, "-min-size", "-max-size"),
            table.times(factor, "load", "least", "most"))
        : this;
  }

  /** The same request with its rows and columns in another order. */
  public TinyRequest reordered(long seed) {
    return new TinyRequest(className, options, table.reordered(new Random(seed)));
  }

  private Map<String, String> times(BigDecimal factor, String... names) {
    Map<String, String> scaled = new LinkedHashMap<>(options);
    for (String name : names) {
      scaled.computeIfPresent(
          name,
          (key, list) ->
              Arrays.stream(list.split(","))
                  .map(one -> one.endsWith("%") ? one : new BigDecimal(one).multiply(factor) + "")
                  .collect(Collectors.joining(",")));
    }
    return scaled;
  }

  String command() {
    return className
        + options.entrySet().stream()
            .map(option -> (" " + option.getKey() + " " + option.getValue()).stripTrailing())
            .collect(Collectors.joining())
        + " -num-slots 1 -A \"weka.core.EuclideanDistance -D -R "
        + table.measured()
        + "\"";
  }

  @Override
  public String toString() {
    return command() + "\n" + table;
  }
}
