package cohort.core.aggregate;

import cohort.core.model.Values;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Whose rows share a vote on one column.
 *
 * @param person each row's person; empty if every row has a vote to itself
 * @param least the least vote that each row has in any union of groups, which is the one that it
 *     has in its whole stratum; empty if the rows at hand are never joined by others
 */
record Voters(int[] person, double[] least) {
  static final Voters ROWS = new Voters(new int[0], new double[0]);

  /** The different ways to count among the given ones, as {@link #person} holds them. */
  static List<int[]> different(List<int[]> people) {
    List<int[]> different = new ArrayList<>();
    for (int[] given : people) {
      int[] person = byFirstRow(given);
      if (different.stream().noneMatch(other -> Arrays.equals(other, person))) {
        different.add(person);
      }
    }
    return different.isEmpty() ? List.of(ROWS.person) : different;
  }

  private static int[] byFirstRow(int[] given) {
    int[] renamed = Indices.filled(Arrays.stream(given).max().orElse(0) + 1, Values.MISSING);
    int[] person = given.clone();
    int count = 0;
    for (int row = 0; row < given.length; row++) {
      if (given[row] != Values.MISSING) {
        if (renamed[given[row]] == Values.MISSING) {
          renamed[given[row]] = count++;
        }
        person[row] = renamed[given[row]];
      }
    }
    return count == given.length ? ROWS.person : person;
  }

  /** The voters on a column if just these rows of each stratum are released. */
  static Voters of(int[] person, Values values, List<int[]> strata) {
    if (person.length == 0) {
      return ROWS;
    }
    double[] least = new double[person.length];
    Arrays.fill(least, 1);
    for (int[] stratum : strata) {
      for (int[] rows : Order.runs(values.filled(stratum), person)) {
        for (int row : rows) {
          least[row] = 1.0 / rows.length;
        }
      }
    }
    return new Voters(person, least);
  }

  boolean share() {
    return person.length > 0;
  }

  Voters on(int[] rows) {
    return share() ? new Voters(Indices.pick(person, rows), Indices.pick(least, rows)) : this;
  }

  /** For rows that are all of their stratum, whatever else was released before. */
  Voters alone() {
    return new Voters(person, ROWS.least);
  }

  /** The rows of people with few rows first, as a vote is removed with them most cheaply. */
  int[] heaviestFirst(int[] rows) {
    return share()
        ? Order.runs(rows, person).stream()
            .sorted(Comparator.comparingInt(own -> own.length))
            .flatMapToInt(Arrays::stream)
            .toArray()
        : rows;
  }

  /** The votes of the rows as one group. */
  Ballot count(int[] rows, Values values) {
    if (!share()) {
      return new Ballot(values.present(rows), ROWS.least, ROWS.least);
    }
    int[] filled = values.filled(rows);
    int[] byPerson = Order.by(filled, Indices.pick(person, filled));
    int[] owners = Indices.pick(person, byPerson);
    double[] votes = new double[filled.length];
    for (int first = 0, end; first < votes.length; first = end) {
      end = Order.endOfRun(owners, first);
      Arrays.fill(votes, first, end, 1.0 / (end - first));
    }
    int[] cells = Indices.pick(values.ofRow(), byPerson);
    int[] order = Order.by(Indices.upTo(votes.length), cells);
    double[] sums = new double[votes.length + 1];
    double[] doubts = new double[votes.length + 1];
    for (int i = 0; i < order.length; i++) {
      double vote = votes[order[i]];
      sums[i + 1] = sums[i] + vote;
      doubts[i + 1] =
          doubts[i] + (least.length == 0 ? 0 : Math.max(0, vote - least[byPerson[order[i]]]));
    }
    return new Ballot(Indices.pick(cells, order), sums, doubts);
  }

  /** How many different people can be matched to different values, counted up to {@code enough}. */
  int voices(int[] rows, Values values, int enough) {
    if (!share()) {
      return Math.min(enough, Order.different(values.present(rows)));
    }
    List<int[]> byValue = Order.runs(values.filled(rows), values.ofRow());
    Matching matching = new Matching(byValue, person, Math.min(enough, byValue.size()));
    for (int value = 0; value < byValue.size() && matching.size < enough; value++) {
      matching.place(value, new boolean[matching.size]);
    }
    return matching.size;
  }

  /** People who each stand for a value. They are few, so they are searched one by one. */
  private static final class Matching {
    private final List<int[]> byValue;
    private final int[] person;
    private final int[] speakers;
    private final int[] spokenFor;
    private int size;

    Matching(List<int[]> byValue, int[] person, int most) {
      this.byValue = byValue;
      this.person = person;
      speakers = new int[most];
      spokenFor = new int[most];
    }

    /** Finds the value a free person, or one whose own value can find another. */
    boolean place(int value, boolean[] asked) {
      for (int row : byValue.get(value)) {
        if (seat(person[row]) == size) {
          speakers[size] = person[row];
          spokenFor[size++] = value;
          return true;
        }
      }
      for (int row : byValue.get(value)) {
        int seat = seat(person[row]);
        if (!asked[seat]) {
          asked[seat] = true;
          if (place(spokenFor[seat], asked)) {
            spokenFor[seat] = value;
            return true;
          }
        }
      }
      return false;
    }

    private int seat(int who) {
      int seat = 0;
      while (seat < size && speakers[seat] != who) {
        seat++;
      }
      return seat;
    }
  }
}
