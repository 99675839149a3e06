package cohort.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.GroupLimits;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Run;
import cohort.core.work.Stopped;
import cohort.core.work.Workers;
import cohort.data.Column;
import cohort.data.Table;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupingTest {
  private static final Values STATUS =
      new Values(IntStream.range(0, 12).map(row -> row % 4 == 0 ? 0 : 1).toArray(), 2);
  private static final ValueLimit BOTH = limit("-distinct", ValueLimit.Kind.DIFFERENT, 2);
  private static final ValueLimit HALF = limit("-diversity", ValueLimit.Kind.COMMONEST, 2);
  private static final Table PATIENTS =
      Table.ofTexts(12, Map.of())
          .with(
              "age",
              Column.Kind.NUMBER,
              List.of(),
              IntStream.range(0, 12).asDoubleStream().toArray());

  @Test
  void tinyTablesKeepEveryRuleAndNearlyAlwaysReachTheOptimum() {
    int solvable = 0;
    int optimal = 0;
    for (int seed = 0; seed < 100; seed++) {
      TinyGrouping request = new TinyGrouping(seed, 4 + seed % 4, 0);
      double optimum = request.optimum();
      solvable += Double.isFinite(optimum) ? 1 : 0;
      try {
        double loss = request.lossOf(request.solve(1, Runs.seeded(seed)));
        assertThat(loss).as("seed %s", seed).isFinite().isGreaterThan(optimum - 1e-9);
        optimal += loss < optimum + 1e-9 ? 1 : 0;
      } catch (Infeasible refusal) {
        assertThat(refusal.isProved() ? Double.isInfinite(optimum) : request.outliers > 0)
            .as("seed %s: %s", seed, refusal)
            .isTrue();
      }
    }
    assertThat(solvable).isGreaterThan(50);
    assertThat(optimal).isGreaterThan(solvable * 9 / 10);
  }

  @Test
  void everyUnionOfGroupsKeepsTheRulesInPeopleAndImpossibleIsTrue() {
    int split = 0;
    int proved = 0;
    for (int seed = 0; seed < 300; seed++) {
      boolean tiny = seed % 3 > 0;
      TinyGrouping request = new TinyGrouping(seed, tiny ? 6 : 20, 1 + seed % 2);
      try {
        int[] labels = request.solve(seed % 5 == 0 ? 0 : 0.02, Runs.seeded(seed));
        assertThat(request.lossOf(labels)).as("seed %s", seed).isFinite();
        assertThat(request.unionsKeepTheRules(labels)).as("seed %s", seed).isTrue();
        split += Arrays.stream(labels).max().orElseThrow() > 1 ? 1 : 0;
      } catch (Infeasible refusal) {
        if (tiny && refusal.isProved()) {
          assertThat(request.optimum()).as("seed %s: %s", seed, refusal).isInfinite();
          proved++;
        }
      }
    }
    assertThat(split).isGreaterThan(50);
    assertThat(proved).isGreaterThan(10);
  }

  @Test
  void aFrequentVisitorHasOneVote() {
    // Half of the rows have each value, but one person has all the rows of the second.
    int[] person = {0, 1, 2, 3, 4, 5, 6, 6, 6, 6, 6, 6};
    Values illness = new Values(Arrays.stream(person).map(who -> who / 6).toArray(), 2);
    List<ValueLimit> half = List.of(new ValueLimit(HALF.label(), illness, HALF.kind(), 2));
    assertThatThrownBy(
            () ->
                group(
                    Runs.seeded(1),
                    1,
                    new GroupLimits(2, List.of(person), half, Optional.empty(), 0)))
        .hasMessageStartingWith("No way was found")
        .hasMessageContaining("the votes of 6 of 7 people");
    assertThat(
            group(
                Runs.seeded(1), 1, new GroupLimits(2, List.of(person), half, Optional.empty(), 5)))
        .containsExactly(-1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0);
    assertThatThrownBy(
            () ->
                group(
                    Runs.seeded(1),
                    1,
                    new GroupLimits(8, List.of(person), half, Optional.empty(), 0)))
        .hasMessageStartingWith("Impossible, because the table has 7 people, fewer than");
  }

  @Test
  void bisectionAloneKeepsEveryRule() {
    for (int seed = 0; seed < 25; seed++) {
      TinyGrouping request = new TinyGrouping(seed, 150, 0);
      assertThat(request.lossOf(request.solve(0, Runs.seeded(seed)))).isFinite();
    }
  }

  @Test
  void threadsDoNotChangeTheGroups() {
    int solved = 0;
    for (int seed = 0; seed < 8; seed++) {
      TinyGrouping request = new TinyGrouping(seed, 24, seed % 3);
      try (Workers one = new Workers(1, stage -> {})) {
        Optional<String> alone = labels(request, new Run(one, seed));
        assertThat(labels(request, Runs.seeded(seed))).isEqualTo(alone);
        solved += alone.isPresent() ? 1 : 0;
      }
    }
    assertThat(solved).isGreaterThanOrEqualTo(3);
  }

  /** Empty for a refusal, as a random request may be impossible. */
  private static Optional<String> labels(TinyGrouping request, Run run) {
    try {
      return Optional.of(Arrays.toString(request.solve(1, run)));
    } catch (Infeasible refusal) {
      return Optional.empty();
    }
  }

  @Test
  void stopEndsTheSearch() {
    AtomicInteger polls = new AtomicInteger();
    try (Workers workers = new Workers(2, stage -> {}, () -> polls.incrementAndGet() > 2_000)) {
      assertThatThrownBy(() -> group(new Run(workers, 1), 1_000, limits(2, false, BOTH)))
          .isInstanceOf(Stopped.class);
    }
  }

  @Test
  void oneNumberIsCutIntoRuns() {
    assertThat(group(Runs.seeded(1), 0, limits(4, false, BOTH)))
        .containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2);
  }

  @Test
  void refusalsGiveTheFix() {
    Map.of(
            limits(4, true),
                "the stratum of 'status' that holds line 2 has 3 rows, fewer than the minimum of 4;"
                    + " lower -min-size to 3, or let -outliers suppress at least 3 rows",
            limits(1, false, limit("-distinct", ValueLimit.Kind.DIFFERENT, 3)),
                "lower -distinct to 2.",
            limits(1, false, HALF),
                "add rows that differ, or let -outliers suppress at least 6 rows",
            limits(1, true, limit("-closeness", ValueLimit.Kind.EQUAL_DISTANCE, 0.5)),
                "raise -closeness to 0.75")
        .forEach(
            (limits, fix) ->
                assertThatThrownBy(() -> group(Runs.seeded(1), 1, limits))
                    .hasMessageStartingWith("Impossible")
                    .hasMessageContaining(fix)
                    .hasMessageNotContaining("to 1"));
  }

  @Test
  void exactlyTheBoundIsAllowed() {
    ValueLimit same = limit("-closeness", ValueLimit.Kind.EQUAL_DISTANCE, 0);
    assertThat(group(Runs.seeded(1), 1, limits(1, false, same))).contains(2);
  }

  private static ValueLimit limit(String option, ValueLimit.Kind kind, double bound) {
    return new ValueLimit(new Label("'status'", option), STATUS, kind, bound);
  }

  private static GroupLimits limits(int minimum, boolean strata, ValueLimit... onValues) {
    GroupLimits.Strata byStatus =
        new GroupLimits.Strata("status", STATUS, row -> Message.of("Line %s", row + 2));
    return new GroupLimits(
        minimum, List.of(), List.of(onValues), Optional.of(byStatus).filter(by -> strata), 0);
  }

  private static int[] group(Run run, int effort, GroupLimits limits) {
    Grouping.Attribute age =
        new Grouping.Attribute(PATIENTS.columns().get(0), new int[0], new int[0]);
    return Grouping.run(PATIENTS, List.of(age), Grouping.Loss.SQUARED, limits, effort, run);
  }
}
