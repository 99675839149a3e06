package cohort.core.solve;

import cohort.core.assign.general.Items;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Points;
import cohort.core.model.Refusal;
import cohort.core.model.SiteLink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Refuses rows that must be both together and apart, or at two sites, and names the links that say
 * so.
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
    checkSites(model, items);
    checkBarred(model);
  }

  /** A misspelt pin leaves its rows without a site, if every site has another pin. */
  private static void checkBarred(Model model) {
    Map<Integer, Set<Integer>> barred = new HashMap<>();
    for (SiteLink link : model.primitives().siteLinks()) {
      for (int row : link.together() ? new int[0] : link.rows()) {
        Set<Integer> sites = barred.computeIfAbsent(row, key -> new HashSet<>());
        if (sites.add(link.site())
            && sites.size() == model.points().sites().length
            && model.primitives().outliers() == 0) {
          throw Infeasible.because(
              List.of(link.label()),
              "every site is ruled out for %s by %s; correct that row's cell, or add a site that"
                  + " may serve it.",
              model.points().name(row),
              link.label().name());
        }
      }
    }
  }

  private static void checkSites(Model model, Items items) {
    Map<Integer, SiteLink> homes = new HashMap<>();
    List<SiteLink> links = model.primitives().siteLinks();
    links.stream()
        .filter(SiteLink::together)
        .forEach(link -> Arrays.stream(link.rows()).forEach(row -> homes.put(items.of(row), link)));
    for (SiteLink link : links) {
      for (int row : link.rows()) {
        SiteLink home = homes.get(items.of(row));
        if (home != null && link.together() != (home.site() == link.site())) {
          Points points = model.points();
          throw contradiction(
              model,
              List.of(home.label(), link.label()),
              Message.of(
                  "%s ties %s to the site in %s, but %s %s the site in %s; remove one of these"
                      + " links.",
                  home.cause(),
                  points.name(items.rows(items.of(row))),
                  points.name(points.sites()[home.site()]),
                  link.cause(),
                  link.together() ? "asks for" : "rules out",
                  points.name(points.sites()[link.site()])));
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
    Message reason =
        Message.of(
            "%s keeps the %s apart, while they are kept together by %s; remove one of these links.",
            apart.cause(),
            model.points().name(first, second),
            Numbers.list(chain.stream().map(Link::cause).toList()));
    return contradiction(
        model, Stream.concat(Stream.of(apart), chain.stream()).map(Link::label).toList(), reason);
  }

  /** Leaving the rows out would satisfy both links, but would only hide a mistake in them. */
  private static Refusal contradiction(Model model, List<Label> labels, Message reason) {
    return model.primitives().outliers() > 0
        ? new Refusal("Links that contradict each other are not supported: %s", reason)
        : Infeasible.because(labels, "%s", reason);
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
