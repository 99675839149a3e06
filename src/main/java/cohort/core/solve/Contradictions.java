package cohort.core.solve;

import cohort.core.assign.general.Items;
import cohort.core.model.Infeasible;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Refuses rows that must be both together and apart, and names the chain of links that joins them.
 */
final class Contradictions {
  private Contradictions() {}

  static void check(Model model, Items items) {
    for (Link link : model.primitives().apart()) {
      Map<Integer, Integer> rowOfItem = new HashMap<>();
      for (int row : link.rows()) {
        Integer other = rowOfItem.put(items.of(row), row);
        if (other != null) {
          throw refusal(model, link, other, row);
        }
      }
    }
  }

  private static Refusal refusal(Model model, Link apart, int first, int second) {
    if (first == second) {
      return Infeasible.because(
          List.of(apart.label()),
          "%s keeps %s apart from itself; remove that link.",
          apart.cause(),
          model.points().name(first));
    }
    List<Link> chain = chain(model.primitives().together(), first, second);
    String reason =
        String.format(
            "%s keeps the %s apart, while they are kept together by %s; remove one of these links.",
            apart.cause(),
            model.points().name(first, second),
            Numbers.list(chain.stream().map(Link::cause).toList()));
    // Leaving the rows out would satisfy both links, but would only hide a mistake in them.
    return model.primitives().outliers() > 0
        ? new Refusal("Links that contradict each other are not supported: " + reason)
        : Infeasible.because(
            Stream.concat(Stream.of(apart), chain.stream()).map(Link::label).toList(),
            "%s",
            reason);
  }

  /** The shortest chain, in a graph whose negative vertices are the links and the others rows. */
  private static List<Link> chain(List<Link> together, int first, int second) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int link = 0; link < together.size(); link++) {
      graph.addVertex(-1 - link);
      for (int row : together.get(link).rows()) {
        graph.addVertex(row);
        graph.addEdge(-1 - link, row);
      }
    }
    return BFSShortestPath.findPathBetween(graph, first, second).getVertexList().stream()
        .filter(vertex -> vertex < 0)
        .map(vertex -> together.get(-1 - vertex))
        .toList();
  }
}
