package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Role;
import cohort.constraint.Rule;
import cohort.constraint.Total;
import cohort.core.model.Infeasible;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What follows from an objective without centres, whichever door the request came through. */
public final class AlikeGroups {
  private AlikeGroups() {}

  /**
   * Refuses what needs centres, and makes the sizes equal unless sizes or loads are given. Equal
   * sizes derive no number of clusters, so that is 2 by default.
   */
  static Problem completed(Problem problem) {
    Optional<String> onCentres = optionsOnCentres(problem).findFirst();
    if (onCentres.isPresent()) {
      throw refusal(Message.of(onCentres.get()), "they have no centres");
    }
    if (problem.isSoft(Rule.MAX_RADIUS)) {
      throw refusal(Rule.MAX_RADIUS, "they have no centres");
    }
    if (problem.cost().weights().isPresent()) {
      throw unweighted(Message.of(problem.cost().weights().get().option()));
    }
    List<Constraint> given = problem.constraints();
    if (given.stream().anyMatch(Constraint::limitsTotal)) {
      return problem;
    }
    if (problem.count().atMost()) {
      throw new Refusal(
          "With -at-most, one group of all rows would be the most alike; leave it out, or give"
              + " -max-size.");
    }
    return problem
        .with(problem.count().number() == 0 ? new Problem.Count(2, false) : problem.count())
        .with(Stream.concat(Stream.of(Total.equalSizesByDefault()), given.stream()).toList());
  }

  /** Says how to lift sizes that nobody asked for, if they may be why a request failed. */
  static Infeasible advised(Infeasible failure, Problem problem) {
    boolean suspect = !failure.isProved() || failure.constraints().contains(Total.SIZE.name());
    return suspect && problem.constraints().contains(Total.equalSizesByDefault())
        ? failure.followedBy(Message.of("To let the sizes differ, give -min-size or -max-size."))
        : failure;
  }

  private static Stream<String> optionsOnCentres(Problem problem) {
    return Stream.of(
            problem.siteMarks().map(Role::option).stream(),
            problem.cost().openingCosts().map(Role::option).stream(),
            Stream.of("-opening-cost").filter(option -> problem.cost().openingCost() > 0),
            problem.constraints().stream().flatMap(each -> each.optionOnCentres().stream()))
        .flatMap(options -> options);
  }

  static Refusal unweighted(Message weights) {
    return refusal(weights, "every row counts once in their means and shares");
  }

  /** Refuses a distance, which each door names in its own way. */
  public static Refusal noDistance(Object option) {
    return refusal(
        option, "they are compared by their columns' means and shares, and by no distance");
  }

  /** {@code option} is a value of a {@link Message}. */
  public static Refusal refusal(Object option, String reason) {
    return new Refusal(
        "%s cannot be used for alike groups, because %s; leave it out, or choose another"
            + " objective.",
        option, Message.of(reason));
  }
}
