package cohort.core.solve;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.Tie;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Wish;
import cohort.core.work.DisjointSets;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a choice among friends into pairs that stay together, which the other steps understand. */
final class Friendships {
  /** Each forced pair may force another, but longer chains are left to the search. */
  private static final int MOST_ROUNDS = 10;

  /**
   * Sets of nearest friends stay below this share of an even cluster, so that they can be packed.
   */
  private static final double LARGEST_SET = 0.25;

  private Friendships() {}

  /**
   * A relaxation for the necessary conditions: no friends, but each row stays with the only friend
   * that it may join.
   *
   * @throws Infeasible if a row may join none
   */
  static Model forced(Model model) {
    Primitives all = model.primitives();
    if (all.friends().isEmpty()) {
      return model;
    }
    Primitives.Builder relaxed = all.assignable();
    boolean grown = true;
    for (int round = 0; round < MOST_ROUNDS && grown; round++) {
      Items items =
          new Items(
              model.rows(), relaxed.build().together(), Map.of(Tie.Kind.CONFLICT, all.apart()));
      List<Link> pairs =
          all.friends().stream().flatMap(link -> forced(link, items).stream()).toList();
      pairs.forEach(relaxed::merge);
      grown = !pairs.isEmpty();
    }
    return model.with(relaxed.build());
  }

  private static Optional<Link> forced(Link circle, Items items) {
    int row = circle.rows()[0];
    int own = items.of(row);
    List<Link> obstacles = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (int friend : friends(circle).toArray()) {
      if (items.of(friend) == own) {
        return Optional.empty();
      }
      Arrays.stream(items.tiesOf(own))
          .filter(tie -> Arrays.binarySearch(items.tiesOf(items.of(friend)), tie) >= 0)
          .findFirst()
          .ifPresentOrElse(
              tie -> obstacles.add(items.ties().get(tie).link()), () -> open.add(friend));
    }
    String rules =
        Numbers.list(obstacles.stream().map(link -> link.label().name()).distinct().toList());
    if (open.isEmpty()) {
      throw Infeasible.because(
          Stream.concat(Stream.of(circle), obstacles.stream()).map(Link::label).toList(),
          "none of %s may share that row's cluster, under %s; name another friend, or none.",
          circle.cause(),
          rules);
    }
    String cause =
        circle.cause() + (obstacles.isEmpty() ? "" : " (one is left under " + rules + ")");
    return open.stream().map(items::of).distinct().count() > 1
        ? Optional.empty()
        : Optional.of(new Link(circle.label(), cause, new int[] {row, open.get(0)}));
  }

  private static IntStream friends(Link circle) {
    return Arrays.stream(circle.rows()).skip(1);
  }

  /**
   * Each row with its nearest friend, the closest pairs first, for as long as the sets are small.
   */
  static List<Link> nearest(Model model, ClusterCount possible) {
    Primitives all = model.primitives();
    List<Link> pairs =
        Stream.concat(Stream.of(all), all.wishes().stream().map(Wish::rules))
            .flatMap(rules -> rules.friends().stream())
            .flatMap(
                circle ->
                    friends(circle)
                        .mapToObj(
                            friend ->
                                new Link(
                                    circle.label(),
                                    circle.cause(),
                                    new int[] {circle.rows()[0], friend})))
            .sorted(
                Comparator.comparingDouble(
                    pair -> model.points().space().distance(pair.rows()[0], pair.rows()[1])))
            .toList();
    double largest = Math.max(2, LARGEST_SET * model.rows() / possible.most());
    DisjointSets sets = new DisjointSets(model.rows());
    int[] sizes = Indices.filled(model.rows(), 1);
    boolean[] isContent = new boolean[model.rows()];
    List<Link> chosen = new ArrayList<>();
    for (Link pair : pairs) {
      int own = sets.root(pair.rows()[0]);
      int other = sets.root(pair.rows()[1]);
      int size = own == other ? sizes[own] : sizes[own] + sizes[other];
      if (!isContent[pair.rows()[0]] && size <= largest) {
        isContent[pair.rows()[0]] = true;
        sets.join(own, other);
        sizes[sets.root(own)] = size;
        chosen.add(pair);
      }
    }
    return chosen;
  }
}
