package cohort.core.certify.means;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Primitives;
import cohort.core.work.Run;
import cohort.testing.Models;
import cohort.testing.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each method by itself against brute force, stopped after any amount of work. As a bound of 0 is
 * always valid, each must also come within a percent of a share of the optima.
 */
class MeansBoundsTest {
  private static final List<TinyMeans> REQUESTS = requests(300);

  @FunctionalInterface
  private interface Method {
    double bound(TinyMeans tiny, Random random, Run run);
  }

  private static List<TinyMeans> requests(int count) {
    Random random = new Random(19);
    return Stream.generate(() -> TinyMeans.draw(random)).limit(count).toList();
  }

  /** Asserts that no bound exceeds its optimum, and returns the share of tight ones. */
  private static double tightShare(Method method) {
    Random random = new Random(1);
    int tight = 0;
    int positive = 0;
    for (int index = 0; index < REQUESTS.size(); index++) {
      TinyMeans tiny = REQUESTS.get(index);
      long budget = random.nextBoolean() ? 800_000 : (long) Math.pow(10, random.nextDouble(6));
      double bound = method.bound(tiny, random, Runs.seeded(index).branch(budget));
      assertThat(bound).as("request %d", index).isLessThanOrEqualTo(tiny.optimum());
      positive += tiny.optimum() > 0 ? 1 : 0;
      tight += tiny.optimum() > 0 && bound > 0.99 * tiny.optimum() ? 1 : 0;
    }
    return (double) tight / positive;
  }

  private static double cells(TinyMeans tiny, double negligible, int searched, Run run) {
    return new CellBound(tiny.problem(), tiny.fit(), tiny.goal(), run)
        .of(new Projection(tiny.problem(), negligible, run), searched);
  }

  @Test
  void cells() {
    assertThat(tightShare((tiny, random, run) -> cells(tiny, 0, tiny.problem().rows(), run)))
        .isGreaterThan(0.35);
  }

  @Test
  void cellsThatWereSearchedOnPatchesAndFewerAxes() {
    Method method =
        (tiny, random, run) ->
            cells(tiny, tiny.optimum() / 10, 1 + random.nextInt(tiny.problem().rows()), run);
    assertThat(tightShare(method)).isGreaterThan(0.1);
  }

  @Test
  void anyCellsPricesAndMultipliers() {
    Method method =
        (tiny, random, run) -> {
          Projection projection = new Projection(tiny.problem(), 0, run);
          Frame frame = projection.frame(run);
          List<Cell> cells = new ArrayList<>(List.of(frame.whole()));
          for (int cuts = random.nextInt(200); cuts > 0; cuts--) {
            cells.addAll(cells.remove(random.nextInt(Math.min(3, cells.size()))).halves());
          }
          double size = tiny.optimum() / frame.rows();
          CellFormula.Certificate proof =
              new CellFormula.Certificate(
                  cells,
                  random.doubles(cells.size(), -0.1, 0.1).map(price -> price * size).toArray(),
                  random.doubles(frame.rows(), -0.5, 3).map(value -> value * size).toArray());
          return projection.inTable(CellFormula.evaluate(tiny.problem(), frame, proof, run));
        };
    // Random multipliers are hardly ever tight.
    tightShare(method);
  }

  @Test
  void semidefinite() {
    Method method =
        (tiny, random, run) -> {
          RelaxedMeans problem = tiny.problem();
          Model unruled =
              new Model(
                  Models.points(problem.space()),
                  Objective.MEANS,
                  problem.clusters(),
                  new Primitives.Builder().build());
          PairRules none = new PairRules(unruled, MergedRows.none(problem));
          return SemidefiniteBound.of(problem, none, tiny.fit(), tiny.goal(), run);
        };
    assertThat(tightShare(method)).isGreaterThan(0.25);
  }

  @Test
  void parts() {
    Method method =
        (tiny, random, run) ->
            new PartsBound(tiny.problem(), tiny.fit()).bound(1 + random.nextInt(2), run);
    assertThat(tightShare(method)).isGreaterThan(0.1);
  }

  @Test
  void principalAxes() {
    assertThat(tightShare((tiny, random, run) -> PrincipalAxes.bound(tiny.problem(), run)))
        .isGreaterThan(0.1);
  }

  @Test
  void neighbours() {
    Method method =
        (tiny, random, run) ->
            random.nextInt(3) > 0
                ? NeighbourBound.ofTable(tiny.problem(), tiny.fit(), run)
                : NeighbourBound.ofParts(tiny.problem(), tiny.fit(), 2, run);
    assertThat(tightShare(method)).isGreaterThan(0.1);
  }

  /** Tiny tables are a single block, so this takes more rows. */
  @Test
  void theHorizonSkipsOnlyRowsThatACellWouldNotTake() {
    Random random = new Random(2);
    int rows = 400;
    double[][] columns = {random.doubles(rows).sorted().toArray(), random.doubles(rows).toArray()};
    double[] weights = random.doubles(rows, -0.01, 3).map(weight -> Math.max(0, weight)).toArray();
    double[] amounts = random.doubles(rows, 0.5, 2).toArray();
    Frame frame = new Frame(columns, 2, weights, new BoundedTotal(amounts, 5, 50), amounts);
    double[] multipliers = new double[rows];
    Arrays.setAll(multipliers, row -> weights[row] * random.nextDouble(0.05));
    BlockFilter filter = new BlockFilter(frame, multipliers);
    List<Cell> cells = new ArrayList<>(List.of(frame.whole()));
    int skipped = 0;
    for (int trial = 0; trial < 300; trial++) {
      Cell cell = cells.remove(0);
      cells.addAll(cell.halves());
      double price = random.nextDouble(-0.02, 0.004);
      double[] gains = new double[rows];
      cell.costs(frame, 0, rows, gains);
      Arrays.setAll(gains, row -> multipliers[row] + price * amounts[row] - gains[row]);
      int[] ranges = filter.ranges(cell, price);
      skipped += rows;
      for (int i = 0; i < ranges.length; i += 2) {
        Arrays.fill(gains, ranges[i], ranges[i + 1], 0);
        skipped -= ranges[i + 1] - ranges[i];
      }
      assertThat(Arrays.stream(gains).max().orElseThrow()).isNotPositive();
    }
    assertThat(skipped).isGreaterThan(20 * rows);
  }
}
