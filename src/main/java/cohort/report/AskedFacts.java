package cohort.report;

import cohort.constraint.Constraint;
import cohort.constraint.Role;
import cohort.core.model.Blend;
import cohort.core.model.Groups;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.data.Fact;
import cohort.pipeline.Outcome;
import cohort.pipeline.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The report's lines on what was asked. */
public final class AskedFacts {
  static final String CLUSTERS = "Clusters";

  private AskedFacts() {}

  static List<Fact> facts(Outcome outcome) {
    Problem problem = outcome.problem();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Rows", String.valueOf(outcome.rows().count())));
    outcome.rows().describeUnplaced().ifPresent(facts::add);
    int sites = outcome.rows().sites().length;
    int unusable = sites - outcome.usableSites();
    if (problem.siteMarks().isPresent() || unusable > 0) {
      facts.add(
          new Fact(
              "Sites",
              sites
                  + (unusable > 0
                      ? ", of which " + unusable + " can never meet their size bounds"
                      : "")));
    }
    facts.add(clusters(problem));
    for (Role role : problem.groups()) {
      Groups groups = outcome.rows().groups(role);
      String missing =
          groups.names().contains(Groups.MISSING) ? "; rows without a value are one of them" : "";
      facts.add(
          new Fact("Groups", groups.count() + " in column '" + role.column() + "'" + missing));
    }
    problem.constraints().forEach(constraint -> facts.addAll(constraint.describe(outcome.rows())));
    sizesBesideWeights(problem).ifPresent(facts::add);
    outcome.rows().uncounted(problem.roles()).forEach(cells -> facts.add(cells.describe()));
    Objective objective = outcome.model().objective();
    boolean unusedWeights =
        objective == Objective.RADIUS && outcome.model().points().weights().isPresent();
    facts.add(
        new Fact(
            "Cost",
            cost(problem.cost(), objective, outcome.blend())
                + (unusedWeights
                    ? ". Weights are not used, as they multiply the terms of a sum"
                    : "")));
    return facts;
  }

  /** Beside a column of demands, a capacity is easily taken to limit those. */
  private static Optional<Fact> sizesBesideWeights(Problem problem) {
    return problem
        .cost()
        .weights()
        .filter(role -> problem.constraints().stream().anyMatch(Constraint::limitsSize))
        .map(
            role ->
                new Fact(
                    "Note",
                    Message.of(
                        "sizes count rows, and weights only multiply the cost. To limit the total"
                            + " of '%1$s' instead, add -load-attribute %1$s",
                        role.column())));
  }

  public static Fact clusters(Problem problem) {
    Problem.Count count = problem.count();
    if (count.number() == 0) {
      return new Fact(
          CLUSTERS, problem.derivesCount() ? "as the constraints decide" : "any number");
    }
    return new Fact(CLUSTERS, (count.atMost() ? "at most " : "exactly ") + count.number());
  }

  /** The cost in words, under the objective that was in force. */
  public static String cost(Problem.Cost cost, Objective objective, Optional<Blend> blend) {
    if (objective == Objective.RADIUS) {
      return "the radius: the largest distance from a row to its centre";
    }
    if (!objective.hasCentres()) {
      return "how far the groups lie from the whole table in their "
          + (objective == Objective.ALIKE ? "means, spreads and shares" : "means and shares")
          + ": the squared differences, standardised, times each group's rows. 0 is a perfect"
          + " match";
    }
    StringJoiner text = new StringJoiner(", ");
    text.add(
        "the sum of "
            + (objective.squaresDistances() ? "squared " : "")
            + "distances from the rows to their "
            + (objective == Objective.MEANS ? "clusters' means" : "centres"));
    cost.weights().ifPresent(role -> text.add("each times column '" + role.column() + "'"));
    if (cost.openingCost() > 0) {
      text.add("plus " + Numbers.format(cost.openingCost()) + " for each cluster");
    }
    cost.openingCosts()
        .ifPresent(role -> text.add("plus the opening costs in column '" + role.column() + "'"));
    return blend
        .map(
            parts ->
                String.format(
                    "a blend of %s times (%s) and %s times the number of rows that leave their"
                        + " target",
                    Numbers.format(parts.alpha()), text, Numbers.format(1 - parts.alpha())))
        .orElse(text.toString());
  }
}
