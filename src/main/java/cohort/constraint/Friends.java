package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.data.Fact;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A row that names any others shares its cluster with at least one of them. */
public record Friends(NamedRows named) implements Constraint {
  private static final Label LABEL = new Label("the friends", "-friends");

  @Override
  public List<Role> roles() {
    return named.roles();
  }

  @Override
  public Constraint among(Table part) {
    return new Friends(named.inPart());
  }

  /** For each client that names any: itself, and then its friends. */
  private List<int[]> circles(Rows rows) {
    Map<Integer, List<Integer>> circles = new TreeMap<>();
    for (NamedRows.Naming naming : named.read(rows)) {
      int client = rows.clientOf(naming.row());
      int friend = rows.clientOf(naming.named());
      if (client < 0 || friend < 0) {
        throw new BadData(
            "Row %s names row %s in %s, but row %s joins no cluster, as it is only a site or has no"
                + " geometry; empty that cell.",
            Message.rows(naming.row()),
            Message.rows(naming.named()),
            naming.column(),
            Message.rows(client < 0 ? naming.row() : naming.named()));
      }
      circles.computeIfAbsent(client, first -> new ArrayList<>(List.of(first))).add(friend);
    }
    return circles.values().stream()
        .map(circle -> circle.stream().mapToInt(client -> client).toArray())
        .toList();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    RowNames names = new RowNames(rows, Optional.of(named.identifiers()));
    for (int[] circle : circles(rows)) {
      primitives.befriend(
          new Link(LABEL, "the friends of '" + names.caption(circle[0]) + "'", circle));
    }
  }

  /** It binds if a row would be alone at its nearest centre, or without centres has one friend. */
  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    List<int[]> circles = circles(rows);
    int[] labels = clusters.labels();
    return List.of(
        Tally.ofFaults(
            "rows without a friend",
            breaches(rows, clusters).size(),
            circles.stream()
                .anyMatch(
                    circle ->
                        clusters.hasCentres()
                            ? friendsMet(circle, clusters.nearest()) == 0
                            : friendsMet(circle, labels) == 1)));
  }

  private static long friendsMet(int[] circle, int[] labels) {
    int own = labels[circle[0]];
    return Arrays.stream(circle)
        .skip(1)
        .filter(friend -> own >= 0 && labels[friend] == own)
        .count();
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.FRIENDS);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    return circles(rows).stream()
        .filter(circle -> friendsMet(circle, clusters.labels()) == 0)
        .map(circle -> Indices.pick(rows.clients(), circle))
        .map(
            circle ->
                Breach.ofRows(
                    1,
                    "",
                    circle,
                    rows,
                    clusters,
                    Message.of(
                        "%s is not with %s",
                        rows.mention(circle[0]),
                        Message.join(
                            " or ",
                            Arrays.stream(circle).skip(1).mapToObj(rows::mention).toList()))))
        .toList();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Friends",
            Message.of(
                "each row is with at least one that it names in %s (%s)",
                named.describe(), Numbers.count(circles(rows).size(), "row"))));
  }
}
