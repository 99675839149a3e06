package cohort.core.verify;

import cohort.core.model.Blend;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Solution;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Checks the shape of a solution and recounts its cost; each constraint then recounts itself. None
 * of this uses the solvers' code, so a fault in them ends in an exception and never in a result.
 */
public final class Verifier {
  private static final double TOLERANCE = 1e-9;

  private Verifier() {}

  public static void verify(Model model, Solution solution) {
    checkShape(model, solution);
    boolean hasCentres = model.objective().hasCentres();
    double recounted = recount(model, solution);
    // The totals of alike groups are what is left of large terms that cancel.
    double rounding = hasCentres ? 0 : TOLERANCE * Math.sqrt(recounted) + TOLERANCE * TOLERANCE;
    require(
        model.objective() != Objective.MEANS
            || Totals.of(model, solution).haveMeans(solution.means()),
        "a centre is not its cluster's mean");
    require(
        Math.abs(solution.cost() - recounted) <= TOLERANCE * recounted + rounding,
        "the cost is " + recounted + " and not " + solution.cost());
    require(!(solution.lowerBound() > solution.cost()), "the lower bound is above the cost");
  }

  /** What the labels cost at the solution's centres. */
  public static double recount(Model model, Solution solution) {
    return model.objective().hasCentres()
        ? cost(model, solution)
        : Totals.of(model, solution).imbalance();
  }

  private static void checkShape(Model model, Solution solution) {
    int count = solution.clusters();
    require(
        count <= model.clusters().most()
            && (count >= model.clusters().least() || solution.overfill() > 1),
        "there are " + count + " clusters");
    require(solution.labels().length == model.rows(), "not every row has a label");
    require(isDistinct(solution.sites()), "a site is open twice");
    require(isDistinct(solution.entries()), "two clusters keep the same entry of a list");
    boolean[] used = new boolean[count];
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              require(
                  cluster >= 0 && cluster < count && amount >= 0,
                  "a row is in a cluster that does not exist");
              used[cluster] = true;
            });
    require(IntStream.range(0, count).allMatch(cluster -> used[cluster]), "a cluster is empty");
    require(
        Arrays.stream(solution.labels()).filter(label -> label < 0).count()
            <= model.primitives().outliers(),
        "a row has no cluster");
    require(
        solution.memberships().shares().isEmpty()
            || !(model.primitives().payment() instanceof Payment.Plain),
        "a row is divided");
  }

  private static boolean isDistinct(int[] values) {
    return Arrays.stream(values).distinct().count() == values.length;
  }

  /** Measures in the given space from a row to the centre of a cluster. */
  public static double distance(
      Space space, Points points, Solution solution, int row, int cluster) {
    return solution.sites().length > 0
        ? space.distance(row, points.sites()[solution.sites()[cluster]])
        : ((Vectors) space).between(((Vectors) space).position(row), solution.means()[cluster]);
  }

  private static double cost(Model model, Solution solution) {
    return blend(model, solution)
        .map(Blend::cost)
        .orElseGet(() -> distances(model, solution) + openingCosts(model, solution));
  }

  /** The parts of the cost, recounted, if there are targets. */
  public static Optional<Blend> blend(Model model, Solution solution) {
    return model.primitives().payment() instanceof Payment.Targets targets
        ? Optional.of(
            new Blend(
                targets.alpha(),
                distances(model, solution),
                openingCosts(model, solution),
                strays(targets, solution)))
        : Optional.empty();
  }

  /** The part of the cost that the centres add. */
  public static double openingCosts(Model model, Solution solution) {
    double[] costs = model.points().openingCosts();
    return solution.sites().length > 0
        ? Arrays.stream(solution.sites()).mapToDouble(site -> costs[site]).sum()
        : costs[0] * solution.clusters();
  }

  private static double distances(Model model, Solution solution) {
    Points points = model.points();
    Space space = model.unweightedCosts();
    double[] cost = {0};
    solution
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              double paid = distance(space, points, solution, row, cluster);
              cost[0] =
                  model.objective() == Objective.RADIUS
                      ? Math.max(cost[0], paid)
                      : cost[0] + amount * points.weight(row) * paid;
            });
    return cost[0];
  }

  /** The clustered rows outside their target's cluster, when targets are paired in the best way. */
  private static long strays(Payment.Targets targets, Solution solution) {
    // Targets are the negative vertices, and clusters the others.
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(-targets.count(), solution.clusters()).forEach(graph::addVertex);
    // A target that has a site is paired with no other, and no other target with that site.
    Set<Integer> taken =
        Arrays.stream(targets.sites())
            .filter(site -> site >= 0)
            .boxed()
            .collect(Collectors.toSet());
    long known = 0;
    for (int row = 0; row < solution.labels().length; row++) {
      int cluster = solution.labels()[row];
      if (targets.ofRow()[row] >= 0 && cluster >= 0) {
        known++;
        int own = targets.sites()[targets.ofRow()[row]];
        int site = solution.sites().length == 0 ? -1 : solution.sites()[cluster];
        if (own != site && (own >= 0 || taken.contains(site))) {
          continue;
        }
        DefaultWeightedEdge edge = graph.getEdge(-1 - targets.ofRow()[row], cluster);
        if (edge == null) {
          graph.addEdge(-1 - targets.ofRow()[row], cluster);
        } else {
          graph.setEdgeWeight(edge, graph.getEdgeWeight(edge) + 1);
        }
      }
    }
    Map<Boolean, Set<Integer>> sides =
        graph.vertexSet().stream()
            .collect(Collectors.partitioningBy(node -> node < 0, Collectors.toSet()));
    return known
        - Math.round(
            new MaximumWeightBipartiteMatching<>(graph, sides.get(true), sides.get(false))
                .getMatching()
                .getWeight());
  }

  /** Ends the run with an internal error unless the condition holds. */
  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(
          "Cohort's own check failed: "
              + fault
              + ". This is a bug, or the distance function gives different answers for the same"
              + " rows.");
    }
  }
}
