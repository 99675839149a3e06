package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.constraint.SoftRule;
import cohort.core.model.Infeasible;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.solve.Effort;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds to a refusal which of the rules that it names could be made soft, and what would break. */
final class SoftAdvice {
  /** On more rows a refusal names the rules without searching, so that it stays quick. */
  private static final int ROWS_TO_SEARCH = 5_000;

  private static final int MOST_RULES = 3;

  private SoftAdvice() {}

  static Infeasible addTo(Infeasible failure, Problem problem, Attempts attempts) {
    List<Rule> rules = named(failure, problem, attempts);
    if (rules.isEmpty()) {
      return failure;
    }
    if (attempts.rows(problem).count() > ROWS_TO_SEARCH) {
      return failure.followedBy(
          Message.of(
              "To break a rule as little as can be, try %s.",
              Message.join(" or ", rules.stream().map(rule -> option(rule, problem)).toList())));
    }
    attempts.announce("looking for a rule that could break");
    List<Message> ways =
        rules.stream()
            .limit(MOST_RULES)
            .flatMap(
                rule ->
                    amounts(List.of(rule), problem, attempts)
                        .map(amounts -> Message.of("with %s, %s", option(rule, problem), amounts))
                        .stream())
            .toList();
    if (ways.isEmpty() && rules.size() > 1) {
      Message all =
          Message.of(
              "-soft %s",
              Stream.concat(
                      problem.soft().stream().map(SoftRule::toString),
                      rules.stream().map(Rule::word))
                  .collect(Collectors.joining(",")));
      ways =
          amounts(rules, problem, attempts)
              .map(amounts -> Message.of("with %s, %s", all, amounts))
              .stream()
              .toList();
    }
    return ways.isEmpty()
        ? failure
        : failure.followedBy(Message.of("Or let a rule break: %s.", Message.join("; ", ways)));
  }

  private static Message option(Rule rule, Problem problem) {
    return problem.soft().isEmpty() ? rule.message() : Message.of("%s added to -soft", rule.word());
  }

  /** The hard rules whose primitives the refusal names. */
  private static List<Rule> named(Infeasible failure, Problem problem, Attempts attempts) {
    Rows rows = attempts.rows(problem);
    return problem.constraints().stream()
        .filter(
            each ->
                each.rule().isPresent() && !problem.isSoft(each) && isNamed(each, failure, rows))
        .flatMap(each -> each.rule().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static boolean isNamed(Constraint constraint, Infeasible failure, Rows rows) {
    Primitives.Builder own = new Primitives.Builder();
    try {
      constraint.compile(rows, own);
    } catch (Refusal senseless) {
      return false;
    }
    return own.build().names().stream().anyMatch(failure.constraints()::contains);
  }

  /** What a quick search breaks of these rules; empty if making them soft does not help. */
  private static Optional<Message> amounts(List<Rule> rules, Problem problem, Attempts attempts) {
    Problem softer =
        problem
            .softened(
                Stream.concat(
                        problem.soft().stream(), rules.stream().map(rule -> new SoftRule(rule, 0)))
                    .toList())
            .with(problem.search().toTry().with(Effort.QUICK));
    try {
      return Optional.of(
          Message.join(
              " and ",
              new SoftRequest(softer, attempts)
                  .breaking().broken().stream()
                      .skip(problem.soft().size())
                      .map(
                          broken ->
                              Message.of(
                                  "%s would come to about %s",
                                  broken.rule().counts(), Numbers.format(broken.amount(), 3)))
                      .toList()));
    } catch (Refusal noHelp) {
      return Optional.empty();
    }
  }
}
