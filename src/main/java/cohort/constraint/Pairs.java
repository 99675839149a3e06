package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Pairs of rows that must share a cluster, or must not. Rows are known by their values in a column
 * of identifiers, or else by their numbers from 1.
 *
 * @param file the name of the file that lists them, whose numbers might also be identifiers
 */
public record Pairs(List<Pair> pairs, Optional<Role> identifiers, Optional<String> file)
    implements Constraint {
  private static final Label LABEL = new Label("the links", "-links");

  /** {@code place} says where the pair was given, such as "line 3 of links.csv". */
  public record Pair(String first, String second, boolean together, String place) {}

  public Pairs(List<Pair> pairs, Optional<Role> identifiers) {
    this(pairs, identifiers, Optional.empty());
  }

  public Pairs identifiedBy(Optional<Role> column) {
    return new Pairs(pairs, column, file);
  }

  @Override
  public List<Role> roles() {
    return identifiers.stream().toList();
  }

  private List<Link> links(Rows rows, boolean together) {
    RowNames names = new RowNames(rows, identifiers);
    List<Link> links = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.together == together) {
        int[] ends =
            Stream.of(pair.first, pair.second)
                .mapToInt(name -> client(name, pair, names))
                .toArray();
        links.add(new Link(LABEL, pair.place, ends));
      }
    }
    return links;
  }

  private static int client(String name, Pair pair, RowNames names) {
    int client = names.client(name, pair.place);
    if (client < 0) {
      throw new BadData(
          "The row '%s', which %s names, is only a site and joins no cluster; link clients only.",
          name, pair.place);
    }
    return client;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    links(rows, true).forEach(primitives::merge);
    links(rows, false).forEach(primitives::separate);
    List<String> ends = pairs.stream().flatMap(pair -> Stream.of(pair.first, pair.second)).toList();
    file.ifPresent(name -> new RowNames(rows, identifiers).checkUnambiguous(name, ends, 1));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    List<int[]> together = links(rows, true).stream().map(Link::rows).toList();
    List<int[]> apart = links(rows, false).stream().map(Link::rows).toList();
    return List.of(
        Tally.ofFaults(
            "links that are broken",
            ValueSets.torn(together, clusters) + ValueSets.joined(apart, clusters),
            ValueSets.holdsTogether(together, clusters) || ValueSets.holdsApart(apart, clusters)));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    long together = pairs.stream().filter(Pair::together).count();
    return List.of(
        new Fact(
            "Links",
            Numbers.count(together, "pair")
                + " together, "
                + (pairs.size() - together)
                + " apart"));
  }
}
