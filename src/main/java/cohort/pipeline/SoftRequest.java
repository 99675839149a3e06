package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Rule;
import cohort.core.model.Hint;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Refusal;
import cohort.core.model.Wish;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a problem with soft rules. If they can all be kept, the answer is that of the hard
 * request, with its labels and its bound.
 */
final class SoftRequest {
  private final Problem problem;
  private final Problem hard;
  private final Attempts attempts;

  SoftRequest(Problem problem, Attempts attempts) {
    this.problem = problem;
    this.attempts = attempts;
    hard = problem.softened(List.of());
  }

  Outcome solve() {
    boolean strict = isStrict(attempts.compile(problem));
    Optional<Outcome> tried = Optional.empty();
    if (strict || problem.derivesCount()) {
      attempts.announce("trying to keep every rule");
      tried = attempts.ifPossible(hard.with(hard.search().toTry()));
    }
    if (strict && tried.isPresent()) {
      return inFull().orElseGet(this::breaking);
    }
    Outcome found =
        tried
            .map(
                kept ->
                    breaking(
                        kept.solution().clusters(),
                        "the one that the rules give when they are hard"))
            .orElseGet(this::breaking);
    // The try gives up soon, so it may be this search that shows that nothing need break.
    return strict && found.broken().stream().allMatch(broken -> broken.amount() == 0)
        ? inFull().orElse(found)
        : found;
  }

  /**
   * Whether a clustering that breaks nothing is one for the hard request. Not so where a breach may
   * count nothing, or where a pinned row may stay out without the rest of its pin.
   */
  private static boolean isStrict(Model model) {
    boolean weightless =
        model.points().weights().stream()
            .flatMapToDouble(Arrays::stream)
            .limit(model.rows())
            .anyMatch(weight -> weight == 0);
    boolean outliers =
        model.primitives().wishes().stream()
                .filter(Wish::isCoverage)
                .map(Wish::rules)
                .findFirst()
                .orElse(model.primitives())
                .outliers()
            > 0;
    return model.primitives().wishes().stream()
        .noneMatch(
            wish ->
                wish.allowance() > 0
                    || (wish.isCoverage() && weightless)
                    || wish.pins().filter(pins -> outliers || hasLoneSite(pins)).isPresent()
                    || Stream.concat(
                            wish.rules().together().stream(), wish.rules().apart().stream())
                        .anyMatch(link -> link.weight() == 0));
  }

  /** A soft pin opens a site that has no rows yet, which a hard pin leaves to the search. */
  private static boolean hasLoneSite(Payment.Targets pins) {
    return IntStream.range(0, pins.count())
        .anyMatch(pin -> pins.sites()[pin] >= 0 && Indices.find(pins.ofRow(), pin) < 0);
  }

  private Optional<Outcome> inFull() {
    try {
      return Optional.of(attempts.solve(hard, problem));
    } catch (Infeasible missed) {
      return Optional.empty();
    }
  }

  /** Searches for what breaks least, without asking first whether anything must. */
  Outcome breaking() {
    if (!problem.derivesCount()) {
      return attempts.solve(problem);
    }
    int pins = attempts.pins(problem);
    if (pins > 0) {
      return breaking(pins, "that of the pins");
    }
    Problem rest =
        hard.with(problem.constraints().stream().filter(each -> !problem.isSoft(each)).toList());
    if (Stream.of(Rule.SIZE, Rule.LOAD, Rule.MAX_RADIUS).anyMatch(problem::isSoft)
        || rest.constraints().stream().noneMatch(Constraint::limitsTotal)) {
      throw new Refusal(
          "The rules were not all kept with any number of clusters, so they do not say how many"
              + " there should be; %s.",
          Hint.GIVE_CLUSTERS);
    }
    return breaking(
        attempts.solve(rest.with(rest.search().toTry())).solution().clusters(),
        "the one that the hard rules give");
  }

  private Outcome breaking(int clusters, String source) {
    return attempts
        .solve(problem.with(new Problem.Count(clusters, false)))
        .withRemark("The number of clusters, " + clusters + ", is " + source + "; -N sets it.");
  }
}
