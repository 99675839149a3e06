package cohort.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A few rows on a line, marked as clients, sites or both, with one further column of cells. */
record MarkedTable(List<Integer> xs, List<String> marks, List<String> cells) {
  static final int ROWS = 7;

  /** Each row's cluster or -1, and each cluster's centre as a row. */
  record Plan(int[] labels, int[] centres) {}

  static MarkedTable draw(Random random, List<String> values, boolean mayRequire) {
    List<String> marks = new ArrayList<>(List.of("site", "client", "both", "client"));
    List<String> others = List.of("client", "both", "site", mayRequire ? "required" : "site");
    marks.add(others.get(random.nextInt(4)));
    marks.add(others.get(random.nextInt(4)));
    marks.add("client");
    return new MarkedTable(
        random.ints(1, 60).distinct().limit(ROWS).boxed().toList(),
        marks,
        new ArrayList<>(random.ints(ROWS, 0, values.size()).mapToObj(values::get).toList()));
  }

  String csv() {
    StringBuilder text = new StringBuilder("x,role,c\n");
    for (int row = 0; row < ROWS; row++) {
      text.append(xs.get(row) + "," + marks.get(row) + "," + cells.get(row) + "\n");
    }
    return text.toString();
  }

  static IntStream rows(IntPredicate test) {
    return IntStream.range(0, ROWS).filter(test);
  }

  boolean isClient(int row) {
    return marks.get(row).matches("client|both");
  }

  boolean isSite(int row) {
    return !marks.get(row).equals("client");
  }

  double number(int row) {
    return Double.parseDouble(cells.get(row));
  }

  /** A client's cluster, or the one that a site is the centre of, or -1. */
  int cluster(int row, Plan plan) {
    return isClient(row)
        ? plan.labels[row]
        : Arrays.stream(plan.centres).boxed().toList().indexOf(row);
  }

  double distance(int row, int other) {
    return Math.abs(xs.get(row) - xs.get(other));
  }

  double paid(Plan plan, IntToDoubleFunction weight) {
    return rows(this::isClient)
        .mapToDouble(
            row -> weight.applyAsDouble(row) * distance(row, plan.centres[plan.labels[row]]))
        .sum();
  }

  /** Whether each cluster's clients follow each other on the line. */
  boolean isContiguous(Plan plan) {
    int[] along =
        rows(this::isClient)
            .boxed()
            .sorted(Comparator.comparing(xs::get))
            .mapToInt(row -> plan.labels[row])
            .toArray();
    return IntStream.range(1, along.length).filter(i -> along[i] != along[i - 1]).count() == 1;
  }

  /** All plans with two clusters that have clients, and with every required site open. */
  List<Plan> plans() {
    List<Plan> plans = new ArrayList<>();
    int[] clients = rows(this::isClient).toArray();
    for (int first : rows(this::isSite).toArray()) {
      for (int second : rows(row -> row > first && isSite(row)).toArray()) {
        if (rows(row -> marks.get(row).equals("required"))
            .anyMatch(row -> row != first && row != second)) {
          continue;
        }
        for (int bits = 1; bits < (1 << clients.length) - 1; bits++) {
          int[] labels = new int[ROWS];
          Arrays.fill(labels, -1);
          for (int i = 0; i < clients.length; i++) {
            labels[clients[i]] = bits >> i & 1;
          }
          plans.add(new Plan(labels, new int[] {first, second}));
        }
      }
    }
    return plans;
  }
}
