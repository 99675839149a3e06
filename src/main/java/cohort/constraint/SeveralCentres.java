package cohort.constraint;

import cohort.core.model.Infeasible;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each row pays for several of its nearest centres: the first weight for the nearest, the second
 * for the next, and so on. With a column, each row pays in full for as many as that says.
 *
 * @param tolerance how many centres each row pays for in full, where there are no weights
 */
public record SeveralCentres(int tolerance, Optional<Role> column, List<Double> weights)
    implements Constraint {
  public static SeveralCentres faultTolerant(int count) {
    return new SeveralCentres(count, Optional.empty(), List.of());
  }

  public static SeveralCentres faultTolerant(Role counts) {
    return new SeveralCentres(0, Optional.of(counts), List.of());
  }

  /** Ordered weighted averaging. */
  public static SeveralCentres ordered(double... weights) {
    for (int rank = 1; rank < weights.length; rank++) {
      if (weights[rank] > weights[rank - 1]) {
        throw new Refusal(
            "-owa-weights must not rise, but weight %s is %s after %s; list them from the largest"
                + " down.",
            rank + 1, Numbers.format(weights[rank]), Numbers.format(weights[rank - 1]));
      }
    }
    return new SeveralCentres(0, Optional.empty(), Arrays.stream(weights).boxed().toList());
  }

  @Override
  public List<Role> roles() {
    return column.stream().toList();
  }

  private int[] needs(Rows rows) {
    if (column.isEmpty()) {
      return Indices.filled(
          rows.count(), tolerance + (int) weights.stream().filter(weight -> weight > 0).count());
    }
    double[] counts =
        rows.numbers(
            column.get(),
            rows.clients(),
            "a whole number, 1 or more",
            value -> value >= 1 && value == (int) value);
    return Arrays.stream(counts).mapToInt(count -> (int) count).toArray();
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public Optional<String> optionOnCentres() {
    return Optional.of(
        column.map(Role::option).orElse(weights.isEmpty() ? "-fault-tolerance" : "-owa-weights"));
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    int[] needs = needs(rows);
    int most = Arrays.stream(needs).max().orElseThrow();
    Message cause =
        weights.isEmpty()
            ? Message.of("a fault tolerance of %s needs as many centres", most)
            : Message.of("-owa-weights lists %s weights above 0, each for another centre", most);
    if (most > rows.sites().length) {
      throw Infeasible.because(
          List.of(),
          "%s, but there are only %s sites; ask for less, or add some.",
          cause,
          rows.sites().length);
    }
    if (rows.clusters() > 0 && most > rows.clusters()) {
      throw Infeasible.because(
          List.of(), "%s, but -N is %s; raise -N to %s.", cause, rows.clusters(), most);
    }
    primitives.pay(
        weights.isEmpty()
            ? Payment.Ranked.faultTolerant(needs)
            : new Payment.Ranked(
                weights.stream().limit(most).mapToDouble(weight -> weight).toArray(), needs));
  }

  /** Paying in full for one centre is the plain request, which limits nothing. */
  @Override
  public Optional<ByTotals> byTotals() {
    return tolerance == 1 ? Optional.of(limits -> {}) : Optional.empty();
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    int[] needs = needs(rows);
    List<Map<Integer, Double>> paid =
        Stream.<Map<Integer, Double>>generate(LinkedHashMap::new).limit(needs.length).toList();
    clusters.memberships().forEach((row, cluster, amount) -> paid.get(row).put(cluster, amount));
    long lacking =
        IntStream.range(0, needs.length)
            .filter(
                row ->
                    !List.copyOf(paid.get(row).values())
                        .equals(
                            weights.isEmpty()
                                ? Collections.nCopies(needs[row], 1.0)
                                : weights.subList(0, needs[row])))
            .count();
    return List.of(Tally.ofFaults("rows that lack one of their centres", lacking, false));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    String centres =
        weights.isEmpty()
            ? column
                .map(role -> "as many nearest centres as column '" + role.column() + "' says")
                .orElse("the " + tolerance + " nearest centres of each row")
            : "the nearest centres in order, weighted by "
                + weights.stream().map(Numbers::format).collect(Collectors.joining(","));
    return List.of(new Fact("Rows pay", "for " + centres));
  }
}
