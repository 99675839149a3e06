package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Groups;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each row is one possible position of an object. An object's rows share a cluster, and each pays
 * by its probability. Without a column of probabilities they are equally likely.
 */
public record UncertainObjects(Role objects, Optional<Role> probabilities) implements Constraint {
  /** By how much probabilities that were written with a few digits may add up to more than 1. */
  private static final double ROUNDING = 1e-5;

  /** Refuses an object whose probabilities add up to more than 1. */
  public static void checkTotal(String object, double total) {
    if (total > 1 + ROUNDING) {
      throw new BadData(
          "The probabilities of the object '%s' add up to %s, more than 1; scale them down.",
          object, Numbers.format(total));
    }
  }

  @Override
  public List<Role> roles() {
    return Stream.concat(Stream.of(objects), probabilities.stream()).toList();
  }

  private double[] chances(Rows rows) {
    Groups groups = rows.values(objects);
    int[] sizes = groups.sizes();
    return probabilities
        .map(
            role ->
                rows.numbers(
                    role,
                    rows.clients(),
                    "a probability from 0 to 1",
                    value -> value >= 0 && value <= 1))
        .orElseGet(
            () ->
                Arrays.stream(groups.ofRow()).mapToDouble(object -> 1.0 / sizes[object]).toArray());
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public Optional<String> optionOnCentres() {
    return Optional.of(objects.option());
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Groups groups = rows.values(objects);
    int unnamed = Indices.find(groups.ofRow(), groups.names().indexOf(Groups.MISSING));
    if (unnamed >= 0) {
      throw new BadData(
          "Row %s has no value in %s; say which object each row belongs to.",
          Message.rows(rows.clients()[unnamed]), objects);
    }
    for (LinkedRows object : LinkedRows.byValue(objects, rows, false).values()) {
      if (object.sites().length > 0) {
        throw new BadData(
            "Row %s is only a site, so it is no position of an object; empty its cell in %s, or"
                + " mark it as both.",
            Message.rows(rows.sites()[object.sites()[0]]), objects);
      }
    }
    double[] chances = chances(rows);
    double[] totals = new double[groups.count()];
    IntStream.range(0, chances.length).forEach(row -> totals[groups.ofRow()[row]] += chances[row]);
    int largest = Selection.greatest(totals);
    checkTotal(groups.names().get(largest), totals[largest]);
    new Together(objects).compile(rows, primitives);
    primitives.pay(new Payment.Expected(groups, chances));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    double[] chances = chances(rows);
    double[] amounts = new double[chances.length];
    clusters.memberships().forEach((row, cluster, amount) -> amounts[row] += amount);
    long miscounted =
        IntStream.range(0, chances.length)
            .filter(row -> clusters.labels()[row] >= 0 && amounts[row] != chances[row])
            .count();
    return List.of(
        new Together(objects).recount(rows, clusters).get(0),
        Tally.ofFaults("rows that do not count by their probability", miscounted, false));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Rows pay",
            "their distances weighted by probability; the rows of an object in column '"
                + objects.column()
                + "' share a cluster, and sizes are expected numbers, while limits count every"
                + " position as a row"));
  }
}
