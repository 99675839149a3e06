package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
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

  /**
   * Two rows and their link.
   *
   * @param place where the pair was given, such as "line 3 of links.csv"
   * @param weight how much breaking it counts; NaN if a file has no such number, which only soft
   *     links mind
   */
  public record Pair(String first, String second, boolean together, String place, double weight) {
    public Pair(String first, String second, boolean together, String place) {
      this(first, second, together, place, 1);
    }

    private double counted() {
      return Double.isNaN(weight) ? 1 : weight;
    }
  }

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

  private List<LinkedRows> links(Rows rows, boolean together) {
    RowNames names = new RowNames(rows, identifiers);
    return pairs.stream()
        .filter(pair -> pair.together == together)
        .map(pair -> link(pair, rows, names))
        .toList();
  }

  private static LinkedRows link(Pair pair, Rows rows, RowNames names) {
    int first = names.row(pair.first, pair.place);
    int second = names.row(pair.second, pair.place);
    if (first == second && rows.clientOf(first) < 0) {
      throw new BadData(
          "The site in row %s is paired with itself in %s; remove that link.",
          Message.rows(first), pair.place);
    }
    return LinkedRows.of(pair.place, rows, first, second).weighing(pair.counted());
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    links(rows, true).forEach(link -> link.merge(LABEL, rows, primitives));
    links(rows, false).forEach(link -> link.separate(LABEL, primitives));
    List<String> ends = pairs.stream().flatMap(pair -> Stream.of(pair.first, pair.second)).toList();
    file.ifPresent(name -> new RowNames(rows, identifiers).checkUnambiguous(name, ends, 1));
  }

  @Override
  public void compileSoft(Rows rows, Primitives.Builder wished, Primitives.Builder hard) {
    for (Pair pair : pairs) {
      if (Double.isNaN(pair.weight)) {
        throw new BadData(
            "The weight in %s is no number from 0 to 1e20; correct it, or leave it empty for 1.",
            pair.place);
      }
    }
    compile(rows, wished);
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    List<LinkedRows> together = links(rows, true);
    List<LinkedRows> apart = links(rows, false);
    return List.of(
        Tally.ofFaults(
            "links that are broken",
            breaches(rows, clusters).size(),
            together.stream().anyMatch(link -> link.isHeldTogether(clusters))
                || apart.stream().anyMatch(link -> link.isHeldApart(clusters))));
  }

  @Override
  public Constraint among(Table part) {
    BiPredicate<String, String> present = RowNames.bothIn(part, identifiers.orElseThrow());
    return new Pairs(
        pairs.stream().filter(pair -> present.test(pair.first, pair.second)).toList(),
        identifiers,
        file);
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.LINKS);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    RowNames names = new RowNames(rows, identifiers);
    List<Breach> breaches = new ArrayList<>();
    for (Pair pair : pairs) {
      LinkedRows link = link(pair, rows, names);
      if (pair.together ? link.isTorn(clusters) : link.isJoined(clusters)) {
        int[] ends = link.tableRows(rows);
        Message text =
            Message.of(
                "%s are not %s%s",
                Message.join(" and ", Arrays.stream(ends).mapToObj(rows::mention).toList()),
                pair.together ? "together" : "apart",
                pair.counted() == 1 ? "" : " (weight " + Numbers.format(pair.weight) + ")");
        breaches.add(Breach.ofRows(pair.counted(), "", ends, rows, clusters, text));
      }
    }
    return breaches;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    long together = pairs.stream().filter(Pair::together).count();
    return List.of(
        new Fact(
            "Links",
            Message.of(
                "%s together, %s apart%s",
                Numbers.count(together, "pair"),
                pairs.size() - together,
                file.isPresent() && identifiers.isEmpty() ? RowNames.BY_NUMBER : "")));
  }
}
