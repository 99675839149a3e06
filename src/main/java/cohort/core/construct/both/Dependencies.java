package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.work.Run;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.TopologicalOrderIterator;

/**
 * Which star must be settled before which in a {@link Merge}. An arc holds the rows that the first
 * star's centre may need as its reserve, but that the second star's sites would take.
 */
final class Dependencies {
  /** Arcs are told apart by identity, as their rows change. */
  private static final class Arc {
    final Deque<Integer> rows = new ArrayDeque<>();
  }

  private final Graph<Integer, Arc> graph = new SimpleDirectedGraph<>(null, Arc::new, false);
  private final Stars stars;
  private final Partition reserves;

  Dependencies(Stars stars, Partition lowerBounded, Partition upperBounded) {
    this.stars = stars;
    reserves = new Partition(lowerBounded.sites(), lowerBounded.labels().clone());
    stars.all().stream()
        .filter(star -> star.members().length > 0)
        .forEach(star -> graph.addVertex(star.centre()));
    for (int row = 0; row < reserves.labels().length; row++) {
      int from = reserves.labels()[row];
      int to = stars.centreOfUpper()[upperBounded.labels()[row]];
      if (from != to && graph.containsVertex(from)) {
        graph.addEdge(from, to);
        graph.getEdge(from, to).rows.add(row);
      }
    }
  }

  /**
   * Algorithm 2: shifts equally many rows along each arc of a cycle, which keeps every size, until
   * no cycle is left. A shifted row pays at most its lower-bounded cost + 2 x its upper-bounded
   * cost.
   */
  Partition breakCycles(Run run) {
    for (Arc arc : List.copyOf(graph.edgeSet())) {
      while (graph.containsEdge(arc)) {
        run.workers().checkStop();
        GraphPath<Integer, Arc> back =
            BidirectionalDijkstraShortestPath.findPathBetween(
                graph, graph.getEdgeTarget(arc), graph.getEdgeSource(arc));
        if (back == null) {
          break;
        }
        shift(Stream.concat(Stream.of(arc), back.getEdgeList().stream()).toList());
      }
    }
    return reserves;
  }

  private void shift(List<Arc> cycle) {
    int amount = cycle.stream().mapToInt(arc -> arc.rows.size()).min().orElseThrow();
    for (Arc arc : cycle) {
      for (int i = 0; i < amount; i++) {
        reserves.labels()[arc.rows.remove()] = graph.getEdgeTarget(arc);
      }
      if (arc.rows.isEmpty()) {
        graph.removeEdge(arc);
      }
    }
  }

  /** The stars that have sites, in an order in which each finds its reserve untouched. */
  List<Stars.Star> inOrder() {
    List<Stars.Star> order = new ArrayList<>();
    new TopologicalOrderIterator<>(graph)
        .forEachRemaining(centre -> order.add(stars.all().get(centre)));
    return order;
  }
}
