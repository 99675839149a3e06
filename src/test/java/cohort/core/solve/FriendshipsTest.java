package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.space.DenseVectors;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FriendshipsTest {
  private static Link link(String cause, int... rows) {
    return new Link(new Label(cause, "-rule"), cause, rows);
  }

  private static double cost(double[][] rows, Primitives.Builder rules) {
    int[] all = Indices.upTo(rows.length);
    Points points =
        new Points(
            DenseVectors.euclidean(rows),
            all.length,
            all,
            new double[all.length],
            Optional.empty(),
            all);
    Model model = new Model(points, Objective.MEANS, ClusterCount.exactly(3), rules.build());
    try (Workers workers = new Workers(1, text -> {})) {
      return Searches.solve(model, Search.of(Effort.QUICK).withoutProof(), new Run(workers, 1))
          .cost();
    }
  }

  @Test
  void aRowWhoseOnlyFriendBarsItsOtherChoicesIsNamed() {
    Primitives.Builder rules =
        new Primitives.Builder()
            .befriend(link("Ann's friends", 0, 1))
            .befriend(link("Bob's friends", 1, 2, 3))
            .separate(link("twins", 0, 2))
            .separate(link("rivals", 1, 3));
    assertThatThrownBy(() -> cost(new double[6][1], rules))
        .isInstanceOfSatisfying(Infeasible.class, proof -> assertThat(proof.isProved()).isTrue())
        .hasMessageContainingAll("Bob's friends", "twins", "rivals");
  }

  @Test
  void aChoiceOfDistantFriendsCostsNoMoreThanAlwaysTheNearest() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = new double[600][];
    Arrays.setAll(rows, row -> random.doubles(2).toArray());
    DenseVectors space = DenseVectors.euclidean(rows);
    Primitives.Builder choice = new Primitives.Builder();
    Primitives.Builder nearest = new Primitives.Builder();
    for (int row = 0; row < rows.length; row++) {
      int[] others = Indices.pick(Indices.allBut(rows.length, row), Draws.distinct(599, 3, random));
      int[] circle = Indices.concat(new int[] {row}, others);
      choice.befriend(link("friends", circle));
      int best = Indices.sortedBy(3, place -> space.distance(circle[0], others[place]))[0];
      nearest.merge(link("nearest", row, others[best]));
    }
    assertThat(cost(rows, choice)).isLessThan(cost(rows, nearest));
  }
}
