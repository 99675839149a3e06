package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.solve.AllClusterings.Clustering;
import cohort.core.solve.RandomRequest.Recipe;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The annealing and the general search against brute force, under random rules. */
class AnnealedOptimumTest {
  private static final int REQUESTS = Integer.getInteger("cohort.requests", 80);
  private static final int FIRST = Integer.getInteger("cohort.first", 0);
  private static final int ROWS = Integer.getInteger("cohort.rows", 8);

  @Test
  void alikeGroupsAreOptimal() {
    assertThat(misses(new Recipe(List.of(Objective.ALIKE), 0, 0, ROWS, 0))).isEmpty();
  }

  @Test
  void wishesAreBrokenLeastInTheirOrderAndThenTheCostIsLeast() {
    assertThat(misses(new Recipe(List.of(Objective.values()), 1, 2, ROWS, 0)))
        .hasSizeLessThanOrEqualTo(REQUESTS / 80);
  }

  @Test
  void hardRulesAreNearlyAlwaysKeptAtTheLeastCostWhateverTheUnits() {
    assertThat(misses(new Recipe(ProofTrial.ANY.objectives(), 0, 0, ROWS, 9)))
        .hasSizeLessThanOrEqualTo(REQUESTS / 40);
  }

  private static List<String> misses(Recipe recipe) {
    return IntStream.range(FIRST, FIRST + REQUESTS)
        .filter(seed -> misses(new RandomRequest(seed, recipe), seed))
        .mapToObj(seed -> new RandomRequest(seed, recipe).toString())
        .toList();
  }

  private static boolean misses(RandomRequest request, int seed) {
    AllClusterings oracle = new AllClusterings(request);
    try (Workers workers = new Workers(1, text -> {})) {
      Search search = Search.of(Effort.NORMAL).withoutProof();
      Solution solution = Searches.solve(request.model, search, new Run(workers, seed));
      assertThat(oracle.recount(solution)).as("%s keeps the rules", request).isPresent();
      Clustering found = oracle.recount(solution).orElseThrow();
      return oracle.compare(found, oracle.best.orElseThrow(), oracle.rounding(found.cost())) != 0;
    } catch (Infeasible none) {
      return oracle.best.isPresent();
    } catch (Refusal contradiction) {
      assertThat(contradiction).hasMessageContaining("contradict");
      return false;
    }
  }
}
