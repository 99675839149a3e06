package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.AllowedPairs;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.model.Wish;
import cohort.core.space.DenseVectors;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Alike groups, friends and wishes against brute force, under random rules. */
class AnnealedOptimumTest {
  private static final int REQUESTS = Integer.getInteger("cohort.requests", 80);
  private static final int FIRST = Integer.getInteger("cohort.first", 0);
  private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

  private static final List<String> HARD =
      List.of("size", "load", "share", "together", "apart", "friends", "contiguity");
  private static final List<String> SOFT =
      List.of("size", "load", "share", "together", "apart", "friends", "pin", "coverage");

  @Test
  void alikeGroupsAreOptimal() {
    assertThat(misses(List.of(Objective.ALIKE), 0)).isEmpty();
  }

  @Test
  void wishesAreBrokenLeastInTheirOrderAndThenTheCostIsLeast() {
    assertThat(misses(List.of(Objective.values()), 2)).isEmpty();
  }

  private static List<String> misses(List<Objective> objectives, int mostWishes) {
    return IntStream.range(FIRST, FIRST + REQUESTS)
        .mapToObj(seed -> new Request(seed, objectives, mostWishes).miss())
        .flatMap(Optional::stream)
        .toList();
  }

  private static final class Request {
    final int seed;
    final int rows;
    final int clusters;
    final Objective objective;
    final double[][] points;
    final double radius;
    final List<RandomRule> hard = new ArrayList<>();
    final List<RandomRule> soft = new ArrayList<>();
    final Primitives.Builder builder = new Primitives.Builder();
    final double[] allowances;
    int outliers;
    boolean covers;

    Request(int seed, List<Objective> objectives, int mostWishes) {
      this.seed = seed;
      SplittableRandom random = new SplittableRandom(seed);
      rows = random.nextInt(5, Integer.getInteger("cohort.rows", 8) + 1);
      clusters = random.nextInt(2, 4);
      objective = objectives.get(random.nextInt(objectives.size()));
      points = new double[rows][];
      Arrays.setAll(points, row -> random.doubles(2, -1, 1).toArray());
      radius = random.nextDouble(0.2, 0.9);
      outliers = random.nextInt(6) == 0 ? 1 : 0;
      for (int kind : Draws.distinct(HARD.size(), random.nextInt(4), random)) {
        hard.add(RandomRule.draw(HARD.get(kind), rows, clusters, random));
      }
      hard.forEach(rule -> rule.adder().accept(builder));
      builder.leaveOut(outliers);
      int wishes = mostWishes == 0 ? 0 : random.nextInt(1, mostWishes + 1);
      allowances = random.ints(wishes, -3, 3).mapToDouble(each -> Math.max(0, each)).toArray();
      int kinds = SOFT.size() - (objective.hasCentres() ? 0 : 1);
      for (int kind : Draws.distinct(kinds, wishes, random)) {
        RandomRule rule =
            SOFT.get(kind).equals("coverage")
                ? coverage()
                : RandomRule.draw(SOFT.get(kind), rows, clusters, random);
        Primitives.Builder own = new Primitives.Builder();
        rule.adder().accept(own);
        builder.wish(new Wish(rule.name(), allowances[soft.size()], own.build()));
        soft.add(rule);
      }
    }

    private RandomRule coverage() {
      AllowedPairs reach = new AllowedPairs(new Label("the radius", "-max-radius"), radius);
      int free = outliers;
      covers = true;
      outliers = rows - 1;
      builder.limit(reach).leaveOut(outliers);
      return new RandomRule(
          "coverage",
          own -> own.limit(reach).leaveOut(free),
          labels -> left(labels) > free ? left(labels) : 0);
    }

    private static long left(int[] labels) {
      return Arrays.stream(labels).filter(label -> label < 0).count();
    }

    Optional<String> miss() {
      double[] best = best(new int[rows], 0, 0);
      Points all =
          new Points(
              DenseVectors.euclidean(points),
              rows,
              Indices.upTo(rows),
              new double[rows],
              Optional.empty(),
              Indices.upTo(rows));
      Model model = new Model(all, objective, ClusterCount.exactly(clusters), builder.build());
      double[] found = worst();
      try (Workers workers = new Workers(1, text -> {})) {
        Solution solution = Solver.solve(model, Search.of(Effort.NORMAL), new Run(workers, seed));
        found = rank(solution.labels());
        assertThat(found[soft.size()]).as("request %s", seed).isLessThan(solution.cost() + 1e-9);
        found[soft.size()] = solution.cost();
        assertThat(solution.lowerBound() > best[soft.size()] + 1e-9).as("bound %s", seed).isFalse();
      } catch (Infeasible none) {
        // Then brute force must have found nothing either.
      } catch (Refusal contradiction) {
        assertThat(contradiction).hasMessageContaining("contradict");
        return Optional.empty();
      }
      return compare(found, best) == 0
          ? Optional.empty()
          : Optional.of(
              String.format(
                  "%n%s: %s, hard %s, soft %s, found %s for %s",
                  seed,
                  objective,
                  hard.stream().map(RandomRule::name).toList(),
                  soft.stream().map(RandomRule::name).toList(),
                  Arrays.toString(found),
                  Arrays.toString(best)));
    }

    private static int compare(double[] first, double[] second) {
      return IntStream.range(0, first.length)
          .filter(place -> Math.abs(first[place] - second[place]) > 1e-9)
          .map(place -> Double.compare(first[place], second[place]))
          .findFirst()
          .orElse(0);
    }

    private double[] worst() {
      return IntStream.rangeClosed(0, soft.size()).mapToDouble(place -> IMPOSSIBLE).toArray();
    }

    private double[] best(int[] labels, int row, int used) {
      if (row == rows) {
        return used == clusters ? rank(labels) : worst();
      }
      double[] best = worst();
      for (int label = outliers > 0 ? -1 : 0; label <= Math.min(used, clusters - 1); label++) {
        labels[row] = label;
        double[] found = best(labels, row + 1, Math.max(used, label + 1));
        best = compare(found, best) < 0 ? found : best;
      }
      return best;
    }

    /** The excess of each wish, and then the cost at the best centres. */
    private double[] rank(int[] labels) {
      if (left(labels) > outliers
          || hard.stream().anyMatch(rule -> rule.broken().applyAsDouble(labels) > 0)) {
        return worst();
      }
      double[] rank = new double[soft.size() + 1];
      rank[soft.size()] = cost(labels, 0, 0);
      for (int wish = 0; wish < soft.size(); wish++) {
        rank[wish] = Math.max(0, soft.get(wish).broken().applyAsDouble(labels) - allowances[wish]);
      }
      return rank[soft.size()] == IMPOSSIBLE ? worst() : rank;
    }

    /** What the clusters from this one on cost, at sites that are not taken. */
    private double cost(int[] labels, int cluster, int taken) {
      if (cluster == clusters) {
        return 0;
      }
      int[] own = IntStream.range(0, rows).filter(row -> labels[row] == cluster).toArray();
      double[] mean = new double[2];
      Arrays.setAll(
          mean, c -> Arrays.stream(own).mapToDouble(row -> points[row][c]).sum() / own.length);
      if (!objective.hasSites()) {
        double imbalance = own.length * (mean[0] * mean[0] + mean[1] * mean[1]);
        return (objective.hasCentres() ? at(own, mean) : imbalance) + cost(labels, cluster + 1, 0);
      }
      double least = IMPOSSIBLE;
      for (int site = 0; site < rows; site++) {
        double paid = (taken >> site & 1) == 0 ? at(own, points[site]) : IMPOSSIBLE;
        if (paid < least) {
          least = Math.min(least, add(paid, cost(labels, cluster + 1, taken | 1 << site)));
        }
      }
      return least;
    }

    private double add(double first, double second) {
      return objective == Objective.RADIUS ? Math.max(first, second) : first + second;
    }

    private double at(int[] own, double[] centre) {
      return Arrays.stream(own)
          .mapToDouble(row -> Math.hypot(points[row][0] - centre[0], points[row][1] - centre[1]))
          .map(distance -> covers && distance > radius ? IMPOSSIBLE : distance)
          .map(distance -> objective.squaresDistances() ? distance * distance : distance)
          .reduce(0, this::add);
    }
  }
}
