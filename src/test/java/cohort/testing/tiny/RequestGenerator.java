package cohort.testing.tiny;

import static cohort.testing.tiny.TinyTable.oneOf;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws one request: a class, a table, and options that the class offers. Many are infeasible. */
final class RequestGenerator {
  private static final List<String> CLASSES =
      List.of(
          "LowerBoundedKMedian",
          "LUKMedian",
          "BoundedKMeans",
          "WeakLowerBoundKMeans",
          "PrivateFairKCenter",
          "LUKCenter",
          "ConstrainedKService",
          "ConstrainedClusterer",
          "ConstrainedClusterer",
          "ConstrainedClusterer",
          "ConstrainedClusterer");

  /** Brute force is too slow for every number of clusters of that many rows. */
  private static final int MOST_FOR_BRUTE_FORCE = 7;

  private final Map<String, String> options = new LinkedHashMap<>();
  private final Random random;
  private final String className;
  private final int rows;
  private final int clusters;

  /** Whether the general class lets rows count in several clusters, which takes no other limit. */
  private final boolean sharesRows;

  private final boolean loads;
  private final TinyTable table;

  RequestGenerator(long seed, int mostRows) {
    // Neighbouring seeds would give Random nearly the same first numbers.
    random = new Random(new SplittableRandom(seed).nextLong());
    className = CLASSES.get(random.nextInt(CLASSES.size()));
    boolean general = className.equals("ConstrainedClusterer");
    sharesRows = general && random.nextInt(4) == 0;
    rows = 1 + random.nextInt(sharesRows || className.startsWith("Weak") ? mostRows - 3 : mostRows);
    clusters = 1 + random.nextInt(mostRows / 2);
    loads =
        general
            ? !sharesRows && random.nextInt(5) == 0
            : CLASSES.indexOf(className) < 3 && random.nextBoolean();
    table = TinyTable.draw(rows, loads, random);
  }

  TinyRequest request() {
    options.put("-N", String.valueOf(clusters));
    options.put("-S", String.valueOf(random.nextInt(100)));
    sometimes(5, "-search", "none");
    if (loads) {
      options.put("-load-attribute", "load");
    }
    if (!className.equals("BoundedKMeans")) {
      sometimes(sharesRows ? 2 : 3, "-site-attribute", "role");
    }
    switch (className) {
      case "LowerBoundedKMedian" -> minimum(true);
      case "LUKMedian" -> {
        sizes(true, false);
        openingCosts();
      }
      case "BoundedKMeans" -> sizes(false, true);
      case "WeakLowerBoundKMeans" -> {
        minimum(true);
        options.put("-objective", oneOf(random, "means", "median"));
        options.put("-overlap", oneOf(random, "any", "two", "fractional", "none"));
      }
      case "PrivateFairKCenter" -> privateFair();
      case "LUKCenter" -> sizes(true, false);
      case "ConstrainedKService" -> service();
      default -> {
        if (sharesRows) {
          sharedRows();
        } else {
          general();
        }
      }
    }
    if (options.containsKey("-target-attribute")) {
      sometimes(2, "-alpha", oneOf(random, "0.1", "0.999", "1"));
    }
    if (options.containsKey("-site-attribute")) {
      table.unlinkSites();
    }
    return new TinyRequest(className, options, table);
  }

  private boolean sometimes(int oneIn, String option, String text) {
    boolean chosen = random.nextInt(oneIn) == 0;
    if (chosen) {
      options.put(option, text);
    }
    return chosen;
  }

  /** What that many rows of the table add up to, so that limits are often met exactly. */
  private String amount(int count) {
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < count; i++) {
      String load = table.text(random.nextInt(rows), "load");
      total = total.add(loads ? new BigDecimal(load) : BigDecimal.ONE);
    }
    return total.toPlainString();
  }

  private String least() {
    return random.nextInt(6) == 0
        ? random.nextInt(60) + "%"
        : amount(random.nextInt(2 + rows / clusters));
  }

  private String most() {
    return random.nextInt(6) == 0
        ? 10 * random.nextInt(3, 11) + "%"
        : amount(rows / clusters + random.nextInt(4));
  }

  private void minimum(boolean bySite) {
    if (!(bySite && sometimes(3, "-min-size-attribute", "least")) && random.nextInt(8) > 0) {
      options.put("-min-size", least());
    }
  }

  private void maximum(boolean bySite) {
    if (!(bySite && sometimes(3, "-max-size-attribute", "most")) && random.nextInt(8) > 0) {
      options.put("-max-size", most());
    }
  }

  private void sizes(boolean bySite, boolean lists) {
    if (!loads && sometimes(8, "-equal-sizes", "")) {
      return;
    }
    if (lists && random.nextInt(4) == 0) {
      options.put("-min-size", list(this::least));
      options.put("-max-size", list(this::most));
    } else {
      minimum(bySite);
      maximum(bySite);
    }
  }

  private String list(Supplier<String> entry) {
    return Stream.generate(entry).limit(clusters).collect(Collectors.joining(","));
  }

  private void openingCosts() {
    boolean charged =
        sometimes(3, "-opening-cost", table.text(0, "rent"))
            || sometimes(3, "-opening-cost-attribute", "rent");
    if (charged && rows < 6 && !options.containsKey("-equal-sizes")) {
      sometimes(3, "-N", "0");
    }
  }

  private void privateFair() {
    minimum(false);
    if (sometimes(3, "-outliers", String.valueOf(random.nextInt(1, 3)))) {
      return;
    }
    if (random.nextBoolean()) {
      maximum(true);
    }
    if (random.nextInt(4) > 0) {
      groups();
    }
  }

  private void groups() {
    options.put("-group-attribute", oneOf(random, "g", "h"));
    options.put("-fairness", oneOf(random, "none", "proportional", "exact"));
    if (options.get("-fairness").equals("proportional")) {
      sometimes(2, "-tolerance", "0.25");
    }
    sometimes(3, "-group-min-size", "1");
  }

  private void service() {
    options.put("-objective", oneOf(random, "means", "median"));
    sometimes(3, "-list-size", "1");
    switch (random.nextInt(12)) {
      case 0 -> options.putAll(Map.of("-group-attribute", "h", "-chromatic", ""));
      case 1 -> options.put("-fault-tolerance", oneOf(random, "1", "2", "need"));
      case 2 -> options.put("-owa-weights", oneOf(random, "2,1", "1,0", "3,3,0.5"));
      case 3 -> options.put("-target-attribute", "family");
      case 4 -> {
        options.put("-object-attribute", "h");
        sometimes(2, "-probability-attribute", "chance");
      }
      case 5, 6 -> {
        sizes(false, true);
        options.put("-outliers", String.valueOf(random.nextInt(1, 3)));
      }
      case 7 -> sizes(false, true);
      default -> {
        sizes(false, true);
        groups();
        sometimes(3, "-diversity", "2");
      }
    }
  }

  private void sharedRows() {
    sometimes(3, "-at-most", "");
    sometimes(4, "-weight-attribute", "w");
    options.put("-N", String.valueOf(random.nextInt(1, rows + 2)));
    if (random.nextBoolean()) {
      options.put("-objective", oneOf(random, "means", "median", "squared"));
      options.put("-overlap", oneOf(random, "any", "two", "fractional"));
      if (!sometimes(4, "-min-size-attribute", "least")) {
        options.put("-min-size", String.valueOf(random.nextInt(1, 4)));
      }
      return;
    }
    options.put("-objective", oneOf(random, "median", "squared"));
    sometimes(6, "-opening-cost-attribute", "rent");
    if (!sometimes(3, "-owa-weights", oneOf(random, "2,1", "1,0", "2", "3,3,0.5"))) {
      options.put("-fault-tolerance", oneOf(random, "1", "2", "need"));
    }
  }

  private void general() {
    options.put("-objective", oneOf(random, "means", "median", "squared", "radius"));
    sometimes(2, "-at-most", "");
    if (random.nextBoolean()) {
      sizes(true, true);
    }
    if (options.containsKey("-equal-sizes")) {
      options.remove("-at-most");
    }
    if (options.containsKey("-site-attribute") && rows > 1 && random.nextBoolean()) {
      table.rows().get(1).put("role", "required");
    }
    if (!options.get("-objective").equals("radius")) {
      sometimes(5, "-weight-attribute", "w");
      sometimes(8, "-opening-cost", table.text(0, "rent"));
      if (!sometimes(5, "-target-attribute", "family")) {
        sometimes(12, "-object-attribute", "h");
      }
    }
    if (random.nextInt(4) == 0) {
      groups();
      sometimes(4, "-diversity", "2");
    }
    Supplier<String> stops = () -> String.valueOf(random.nextInt(4 * rows));
    sometimes(
        4,
        "-load",
        "stops:"
            + oneOf(random, "", "2", "20%")
            + ":"
            + (random.nextBoolean() ? stops.get() : list(stops)));
    sometimes(
        5,
        "-share",
        "g="
            + table.text(0, "g")
            + ":"
            + oneOf(random, "", "30%", "50%")
            + ":"
            + oneOf(random, "", "50%", "66.7%"));
    sometimes(5, "-together", "family");
    sometimes(5, "-apart", "rival");
    sometimes(8, "-pin", "pin");
    sometimes(5, "-outliers", "1");
    maxRadius();
    boolean needsNumber =
        options.containsKey("-equal-sizes")
            || options.containsKey("-at-most")
            || String.join("", options.values()).contains(",");
    if (!needsNumber && rows != MOST_FOR_BRUTE_FORCE) {
      sometimes(2, "-N", "0");
    }
  }

  /** A radius that just reaches from the first row to another, or falls short of it. */
  private void maxRadius() {
    int other = random.nextInt(rows);
    double apart =
        Math.hypot(
            table.number(0, "x") - table.number(other, "x"),
            table.number(0, "y") - table.number(other, "y"));
    sometimes(
        table.hasKinds() ? 2 : 5,
        "-max-radius",
        String.valueOf(apart * (random.nextBoolean() ? 1 : 0.7)));
  }
}
