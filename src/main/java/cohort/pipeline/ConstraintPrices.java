package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Rule;
import cohort.constraint.SoftRule;
import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import cohort.core.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * What the constraints of a result cost: the same request is solved again without each, and without
 * all. The distance, the objective, the outliers and the number of clusters stay as they were, and
 * the other soft rules may break as much as they did.
 *
 * @param cost that of the result, with all constraints
 * @param withoutAny the cost without any of them; empty if that run found no clustering
 */
public record ConstraintPrices(double cost, List<Price> each, OptionalDouble withoutAny) {
  /** A constraint in words, and the cost without it; empty if that run found no clustering. */
  public record Price(String constraint, OptionalDouble costWithout) {}

  /**
   * Takes one run for each constraint, and one more if there are several. It ends when the calling
   * thread is interrupted.
   *
   * @param space the one in which the outcome was found
   */
  public static ConstraintPrices of(Outcome outcome, Space space, Consumer<String> progress) {
    List<Constraint> priced = priced(outcome);
    List<Price> each = new ArrayList<>();
    for (Constraint constraint : priced) {
      String stage = "pricing constraint " + (each.size() + 1) + " of " + priced.size() + ": ";
      each.add(
          new Price(
              describe(constraint, outcome),
              without(List.of(constraint), outcome, space, text -> progress.accept(stage + text))));
    }
    // A clustering that lacks one constraint is also one for the request that lacks them all.
    DoubleStream found = each.stream().flatMapToDouble(price -> price.costWithout.stream());
    if (priced.size() != 1) {
      found = DoubleStream.concat(found, withoutAny(outcome, space, progress).stream());
    }
    return new ConstraintPrices(outcome.solution().cost(), each, found.min());
  }

  /** Only the cost without any constraint, which takes one run. */
  public static OptionalDouble withoutAny(Outcome outcome, Space space, Consumer<String> progress) {
    List<Constraint> priced = priced(outcome);
    return priced.isEmpty()
        ? OptionalDouble.of(outcome.solution().cost())
        : without(priced, outcome, space, text -> progress.accept("without constraints: " + text));
  }

  /** A constraint with nothing to say limits nothing, like a size from 1 to all rows. */
  private static List<Constraint> priced(Outcome outcome) {
    return outcome.problem().constraints().stream()
        .filter(each -> each.restricts() && !each.describe(outcome.rows()).isEmpty())
        .filter(each -> !leavesRowsOut(each, outcome))
        .toList();
  }

  /** The rows beyond a soft radius pay nothing, so it stays, as the outliers do. */
  private static boolean leavesRowsOut(Constraint constraint, Outcome outcome) {
    return constraint.yieldsWith(Rule.MAX_RADIUS)
        && outcome.broken().stream()
            .anyMatch(broken -> broken.rule() == Rule.MAX_RADIUS && !broken.breaches().isEmpty());
  }

  private static String describe(Constraint constraint, Outcome outcome) {
    return constraint.describe(outcome.rows()).stream()
        .map(fact -> fact.label() + ": " + fact.text())
        .collect(Collectors.joining("; "));
  }

  private static OptionalDouble without(
      List<Constraint> lifted, Outcome outcome, Space space, Consumer<String> progress) {
    try {
      Outcome freer =
          Pipeline.run(lifting(lifted, outcome), outcome.rows().table(), space, progress);
      // The result itself keeps the remaining constraints, so a search that ends higher is beaten.
      double own = outcome.solution().cost();
      boolean breaksMore =
          freer.broken().stream().anyMatch(broken -> broken.amount() > broken.allowance());
      return OptionalDouble.of(breaksMore ? own : Math.min(freer.solution().cost(), own));
    } catch (Refusal unsolved) {
      return OptionalDouble.empty();
    }
  }

  private static Problem lifting(List<Constraint> lifted, Outcome outcome) {
    Problem asked = outcome.problem();
    Problem.Cost cost = asked.cost();
    Search search = asked.search();
    // If the constraints decided the number of clusters, every row would otherwise get its own.
    boolean decided = asked.count().number() == 0 && !cost.chargesOpening();
    List<Constraint> kept =
        asked.constraints().stream().filter(each -> !lifted.contains(each)).toList();
    List<SoftRule> soft =
        outcome.broken().stream()
            .filter(
                broken ->
                    kept.stream()
                        .flatMap(each -> each.rule().stream())
                        .anyMatch(broken.rule()::equals))
            .map(
                broken ->
                    new SoftRule(broken.rule(), Math.max(broken.allowance(), broken.amount())))
            .toList();
    return new Problem(
        // Limits for each site may have tied the centres to rows, and there they must stay.
        new Problem.Cost(
            outcome.model().objective(), cost.weights(), cost.openingCost(), cost.openingCosts()),
        decided
            ? new Problem.Count(outcome.solution().clusters(), asked.count().atMost())
            : asked.count(),
        asked.siteMarks(),
        kept,
        asked.groups(),
        search.withoutProof(),
        asked.seed(),
        asked.threads(),
        soft,
        false,
        asked.identifiers());
  }
}
