package cohort.testing.tiny;

import cohort.testing.Tables;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import weka.core.Instances;

/**
 * A few rows with a column for every role, drawn to reach the edges: zeros, ties, repeated rows,
 * values from 1e-9 to 1e9, one far row, useless sites, and minimums above maximums.
 */
public record TinyTable(List<Map<String, String>> rows) {
  private static final List<String> NUMBERS =
      List.of("x", "y", "load", "stops", "least", "most", "rent", "w", "need", "chance");
  private static final List<String> CATEGORIES =
      List.of("role", "g", "h", "family", "rival", "pin", "kind");

  /** The bounds of the sites are in loads or in rows, as the request will read them. */
  static TinyTable draw(int count, boolean boundsAreLoads, Random random) {
    Supplier<Double> coordinate = coordinates(random);
    Supplier<BigDecimal> load = loads(random);
    boolean kinds = random.nextInt(4) == 0;
    List<Map<String, String>> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      Map<String, String> cells = new HashMap<>();
      boolean repeats = row > 0 && random.nextInt(6) == 0;
      cells.put("x", repeats ? rows.get(row - 1).get("x") : coordinate.get().toString());
      cells.put("y", repeats ? rows.get(row - 1).get("y") : coordinate.get().toString());
      cells.put("load", load.get().toPlainString());
      cells.put("stops", String.valueOf(random.nextInt(5)));
      BigDecimal least = total(random.nextInt(4), boundsAreLoads, load);
      BigDecimal most = total(random.nextInt(count + 2), boundsAreLoads, load);
      cells.put("least", (random.nextInt(12) == 0 ? least : least.min(most)).toPlainString());
      cells.put("most", most.toPlainString());
      cells.put("rent", random.nextInt(3) == 0 ? "0" : "" + Math.abs(coordinate.get()));
      cells.put("w", oneOf(random, "1", "1", "2", "0.5", "0", "1000"));
      cells.put("need", oneOf(random, "1", "2"));
      cells.put("chance", oneOf(random, "0", "0.1", "0.125"));
      cells.put("role", oneOf(random, "client", "client", "both", "both", "site"));
      cells.put("kind", kinds ? oneOf(random, "a", "b", "c") : "?");
      cells.put("g", oneOf(random, "a", "b"));
      cells.put("h", oneOf(random, "a", "b", "c"));
      for (String link : List.of("family", "rival", "pin")) {
        cells.put(link, oneOf(random, "a", "b", "?", "?", "?"));
      }
      rows.add(cells);
    }
    rows.get(0).put("role", "both");
    if (random.nextInt(5) == 0) {
      rows.get(random.nextInt(count)).put("x", "" + (Math.pow(10, random.nextInt(5, 10)) + 0.9));
    }
    return new TinyTable(rows);
  }

  private static BigDecimal total(int rows, boolean ofLoads, Supplier<BigDecimal> load) {
    BigDecimal total = BigDecimal.ZERO;
    for (int row = 0; row < rows; row++) {
      total = total.add(ofLoads ? load.get() : BigDecimal.ONE);
    }
    return total;
  }

  private static Supplier<Double> coordinates(Random random) {
    double scale = Math.pow(10, random.nextInt(-9, 10));
    return switch (random.nextInt(6)) {
      case 0 -> () -> (double) random.nextInt(3);
      case 1 -> () -> scale * random.nextGaussian();
      case 2 -> () -> Math.pow(10, random.nextInt(-9, 10)) * random.nextInt(4);
      case 3 -> () -> 1e7 * random.nextInt(2) + random.nextInt(40);
      default -> () -> random.nextInt(100) / 10.0;
    };
  }

  private static Supplier<BigDecimal> loads(Random random) {
    int decimals = random.nextInt(-9, 10);
    int parts = random.nextBoolean() ? 3 : 7;
    return switch (random.nextInt(7)) {
      case 0 -> () -> BigDecimal.valueOf(5L * random.nextInt(2));
      case 1 -> () -> BigDecimal.valueOf(random.nextInt(30), 1);
      case 2 -> () -> BigDecimal.valueOf(random.nextInt(1, 6), decimals);
      case 3 -> () -> BigDecimal.valueOf(random.nextDouble());
      case 4 -> () -> BigDecimal.valueOf(2);
      case 5 -> () -> BigDecimal.valueOf((double) random.nextInt(1, 6) / parts);
      default -> () -> BigDecimal.valueOf(random.nextInt(7));
    };
  }

  /** Empties the cells that would tie a row which is only a site to a cluster. */
  void unlinkSites() {
    rows.stream()
        .filter(cells -> List.of("site", "required").contains(cells.get("role")))
        .forEach(cells -> cells.putAll(Map.of("family", "?", "rival", "?", "pin", "?", "h", "?")));
  }

  /** Whether the category "kind" is measured beside x and y. */
  boolean hasKinds() {
    return !text(0, "kind").equals("?");
  }

  /** The measured columns by their places, from 1. */
  String measured() {
    return hasKinds() ? "1,2," + (NUMBERS.size() + CATEGORIES.size()) : "1,2";
  }

  /** Gives the rows neighbours, mostly by a tree with some more edges. Returns them as a file. */
  String drawGraph(SplittableRandom random) {
    StringBuilder file = new StringBuilder("a,b\n");
    double density = random.nextDouble(0.5);
    for (int row = 1; row < rows.size(); row++) {
      int parent = random.nextInt(8) == 0 ? -1 : random.nextInt(row);
      for (int other = 0; other < row; other++) {
        if (other == parent || random.nextDouble() < density) {
          rows.get(row).put("beside " + other, "yes");
          rows.get(other).put("beside " + row, "yes");
          file.append(row + 1).append(',').append(other + 1).append('\n');
        }
      }
    }
    return file.toString();
  }

  /** Whether all of the rows can be reached from the first without leaving them. */
  boolean connects(int[] members) {
    List<Integer> reached = new ArrayList<>(List.of(members[0]));
    for (int next = 0; next < reached.size(); next++) {
      for (int row : members) {
        if (!reached.contains(row) && rows.get(row).containsKey("beside " + reached.get(next))) {
          reached.add(row);
        }
      }
    }
    return reached.size() == members.length;
  }

  static String oneOf(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String text(int row, String column) {
    return rows.get(row).get(column);
  }

  long count(int[] among, String column, String value) {
    return Arrays.stream(among).filter(row -> text(row, column).equals(value)).count();
  }

  double number(int row, String column) {
    return Double.parseDouble(text(row, column));
  }

  /** The same table with the numbers of some columns multiplied. */
  TinyTable times(BigDecimal factor, String... columns) {
    return map(
        cells -> {
          for (String column : columns) {
            cells.put(column, new BigDecimal(cells.get(column)).multiply(factor).toString());
          }
          return cells;
        });
  }

  /** The same table with its rows in another order, and its two coordinates exchanged. */
  TinyTable reordered(Random random) {
    List<Map<String, String>> shuffled =
        new ArrayList<>(
            map(cells -> {
                  cells.put("x", cells.put("y", cells.get("x")));
                  return cells;
                })
                .rows);
    Collections.shuffle(shuffled, random);
    return new TinyTable(shuffled);
  }

  private TinyTable map(UnaryOperator<Map<String, String>> change) {
    return new TinyTable(rows.stream().map(cells -> change.apply(new HashMap<>(cells))).toList());
  }

  /** The last column numbers the rows, so that a centre can be traced to its row. */
  Instances instances() throws IOException {
    return Tables.arff(toString());
  }

  @Override
  public String toString() {
    StringBuilder arff = new StringBuilder("@relation tiny\n");
    NUMBERS.forEach(name -> arff.append("@attribute " + name + " numeric\n"));
    CATEGORIES.forEach(
        name -> arff.append("@attribute " + name + " {a,b,c,client,site,both,required}\n"));
    arff.append("@attribute row numeric\n@data\n");
    for (int row = 0; row < rows.size(); row++) {
      for (List<String> names : List.of(NUMBERS, CATEGORIES)) {
        arff.append(names.stream().map(rows.get(row)::get).collect(Collectors.joining(",")));
        arff.append(',');
      }
      arff.append(row).append('\n');
    }
    return arff.toString();
  }
}
