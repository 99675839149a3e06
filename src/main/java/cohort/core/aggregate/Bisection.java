package cohort.core.aggregate;

import cohort.core.model.ValueLimit;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Cuts rows in two across their longest direction, again and again, into groups that keep the
 * rules. Where a straight cut would break a limit on values, each value's rows are cut on their
 * own. Where votes are shared, a person's rows stay together if they can. Cuts are about even, so n
 * rows take O(n log² n) time. It may miss a cut that exists.
 */
final class Bisection {
  /** A straight cut leaves at least one part in so many on each side. */
  private static final int EVENNESS = 4;

  /** Rows for more groups than this are many: they will be cut several more times. */
  private static final int MANY_GROUPS = 16;

  /** Many rows may use only this part of a distance, as parts at the bound cannot be cut again. */
  private static final double CAUTION = 0.8;

  private static final int TRIES_BY_VALUE = 8;

  private final GroupLoss loss;
  private final GroupRules rules;
  private final Run run;
  private final SplittableRandom random;

  /** Two sides that both keep the rules. */
  record Cut(int[] first, int[] second) {
    static Cut at(int[] rows, int place) {
      return new Cut(Arrays.copyOf(rows, place), Arrays.copyOfRange(rows, place, rows.length));
    }
  }

  Bisection(GroupLoss loss, GroupRules rules, Run run) {
    this.loss = loss;
    this.rules = rules;
    this.run = run;
    random = run.random();
  }

  /** Cuts every part of more than {@code enough} rows. The rows must themselves keep the rules. */
  List<int[]> parts(int[] rows, int enough) {
    List<int[]> parts = new ArrayList<>();
    collect(rows, enough, parts);
    return parts;
  }

  private void collect(int[] rows, int enough, List<int[]> parts) {
    run.workers().checkStop();
    Optional<Cut> cut = Optional.empty();
    if (rows.length > enough && rows.length / 2 >= rules.minimum()) {
      cut = cut(rows, TRIES_BY_VALUE);
    }
    if (cut.isPresent()) {
      collect(cut.get().first, enough, parts);
      collect(cut.get().second, enough, parts);
    } else {
      parts.add(rows);
    }
  }

  /** One quick try at cutting rows that are enough for two groups. */
  Optional<Cut> cut(int[] rows) {
    return cut(rows, 1);
  }

  private Optional<Cut> cut(int[] rows, int tries) {
    int[] ordered = Order.along(loss, rows, random);
    Line single = Line.ofRows(ordered);
    if (!rules.repeatsPeople()) {
      return cut(single, tries);
    }
    Line people = Line.ofPeople(ordered, rules.person());
    return rules.splitsVotes()
        ? cut(people, tries).or(() -> cut(single, tries))
        : cut(single, tries).or(() -> cut(people, tries));
  }

  private Optional<Cut> cut(Line line, int tries) {
    return line.pieces() / 2 < rules.minimum()
        ? Optional.empty()
        : straight(line).or(() -> byValue(line, tries));
  }

  /** The cheapest cut that leaves room for as many groups as before, or sets equal rows apart. */
  private Optional<Cut> straight(Line line) {
    int count = line.pieces();
    int minimum = rules.minimum();
    int[] starts = line.starts();
    double[] heads = Indices.pick(loss.growing(line.rows()), starts);
    double[] fromEnd = loss.growing(Order.reversed(line.rows()));
    double[] tails = new double[count + 1];
    Arrays.setAll(tails, place -> fromEnd[starts[count] - starts[place]]);
    int best = count / minimum / 2 * minimum;
    int margin = Math.max(minimum, count / EVENNESS);
    for (int place = margin; place <= count - margin; place++) {
      boolean fits = place % minimum <= count % minimum || heads[place] == 0 || tails[place] == 0;
      if (fits && heads[place] + tails[place] < heads[best] + tails[best]) {
        best = place;
      }
    }
    return Optional.of(Cut.at(line.rows(), starts[best]))
        .filter(cut -> isAllowed(cut) && leavesRoom(cut.first) && leavesRoom(cut.second));
  }

  private boolean isAllowed(Cut cut) {
    return rules.allows(cut.first) && rules.allows(cut.second);
  }

  private boolean leavesRoom(int[] rows) {
    return rows.length / MANY_GROUPS <= rules.minimum()
        || rules.onValues().stream()
            .allMatch(rule -> rule.distance(rows) <= CAUTION * rule.limit().bound());
  }

  private Optional<Cut> byValue(Line line, int tries) {
    int[] leaders = line.leaders();
    boolean single = leaders.length == line.rows().length;
    List<ValueRule> own =
        rules.onValues().stream()
            .filter(rule -> single || !rule.countsPeople())
            .map(rule -> rule.on(leaders))
            .toList();
    for (int attempt = 0; attempt < tries && !own.isEmpty(); attempt++) {
      int[] sorted = Indices.upTo(leaders.length);
      int turn = random.nextInt(own.size());
      for (int i = 1; i <= own.size(); i++) {
        sorted = Order.byValue(sorted, own.get((turn + i) % own.size()));
      }
      boolean[] first =
          attempt == TRIES_BY_VALUE - 1
              ? dealt(sorted, own.get(turn))
              : inBlocks(sorted, own, attempt);
      Cut cut = new Cut(line.rowsOf(piece -> first[piece]), line.rowsOf(piece -> !first[piece]));
      if (isAllowed(cut)) {
        return Optional.of(cut);
      }
    }
    return Optional.empty();
  }

  /**
   * Takes the same part from the front of each block of rows with like values. Later attempts have
   * smaller blocks, which match the values better and the line worse.
   */
  private boolean[] inBlocks(int[] sorted, List<ValueRule> own, int attempt) {
    int count = sorted.length;
    int minimum = rules.minimum();
    int block = attempt < 2 ? (int) Math.sqrt(count) >> attempt : 2;
    double part =
        attempt < 3
            ? (double) (count / minimum / 2 * minimum) / count
            : random.nextDouble(0.25, 0.75);
    boolean[] first = new boolean[count];
    for (int from = 0, to; from < count; from = to) {
      to = Math.min(count, from + Math.max(1, block));
      while (to < count && isAlike(sorted[to], sorted[to - 1], own)) {
        to++;
      }
      int[] places = Arrays.copyOfRange(sorted, from, to);
      Arrays.sort(places);
      for (int i = 0; i < Math.round(part * to) - Math.round(part * from); i++) {
        first[places[i]] = true;
      }
    }
    return first;
  }

  private static boolean isAlike(int row, int other, List<ValueRule> own) {
    for (ValueRule rule : own) {
      if (rule.values().ofRow()[row] != rule.values().ofRow()[other]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Deals the rows, value by value, onto piles, and takes half of the piles. Under a limit on the
   * commonest value there are as many piles as it allows, so no value meets itself on one.
   */
  private static boolean[] dealt(int[] sorted, ValueRule rule) {
    int piles =
        rule.limit().kind() == ValueLimit.Kind.COMMONEST
            ? Math.max(2, rule.values().present(sorted).length / rule.whole())
            : 2;
    boolean[] first = new boolean[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      first[sorted[i]] = i % piles < piles / 2;
    }
    return first;
  }
}
