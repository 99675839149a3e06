package cohort.pipeline;

import cohort.constraint.Broken;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds to a refusal which of the rules that it names could be made soft, and what would break. */
final class SoftAdvice {
  /** On more rows a refusal names the rules without searching, so that it stays quick. */
  private static final int ROWS_TO_SEARCH = 5_000;

  private static final int MOST_RULES = 3;

  private SoftAdvice() {}

  static Infeasible addTo(Infeasible failure, Problem problem, Attempts attempts) {
    Rows rows = attempts.rows(problem);
    List<Rule> rules = hardRules(problem, each -> isNamed(each, failure, rows));
    if (rules.isEmpty()) {
      return failure;
    }
    if (rows.count() > ROWS_TO_SEARCH) {
      return failure.followedBy(
          Message.of(
              "To break a rule as little as can be, try %s.",
              Message.join(
                  " or ", rules.stream().map(rule -> option(List.of(rule), problem)).toList())));
    }
    attempts.announce("looking for a rule that could break");
    List<Message> ways =
        rules.stream()
            .limit(MOST_RULES)
            .flatMap(rule -> way(List.of(rule), problem, attempts).stream())
            .toList();
    // A refusal names the first conflict, behind which there may be others.
    List<Rule> all =
        Stream.concat(rules.stream(), hardRules(problem, each -> true).stream())
            .distinct()
            .toList();
    if (ways.isEmpty() && all.size() > 1) {
      ways = way(all, problem, attempts).stream().toList();
    }
    return ways.isEmpty()
        ? failure
        : failure.followedBy(Message.of("Or let a rule break: %s.", Message.join("; ", ways)));
  }

  private static Message option(List<Rule> rules, Problem problem) {
    String words = rules.stream().map(Rule::word).collect(Collectors.joining(","));
    if (!problem.soft().isEmpty()) {
      return Message.of("%s added to -soft", words);
    }
    return rules.size() == 1 ? rules.get(0).message() : Message.of("-soft %s", words);
  }

  private static List<Rule> hardRules(Problem problem, Predicate<Constraint> chosen) {
    return problem.constraints().stream()
        .filter(each -> each.rule().isPresent() && !problem.isSoft(each) && chosen.test(each))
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
  private static Optional<Message> way(List<Rule> rules, Problem problem, Attempts attempts) {
    Problem softer =
        problem
            .softened(
                Stream.concat(
                        problem.soft().stream(), rules.stream().map(rule -> new SoftRule(rule, 0)))
                    .toList())
            .with(problem.search().toTry().with(Effort.QUICK));
    List<Broken> broken;
    try {
      broken =
          new SoftRequest(softer, attempts)
              .breaking().broken().stream()
                  .skip(problem.soft().size())
                  .filter(each -> rules.size() == 1 || each.amount() > 0)
                  .toList();
    } catch (Refusal noHelp) {
      return Optional.empty();
    }
    List<Message> amounts =
        broken.stream()
            .map(
                each ->
                    Message.of(
                        "%s would come to about %s",
                        each.rule().counts(), Numbers.format(each.amount(), 3)))
            .toList();
    return broken.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "with %s, %s",
                option(broken.stream().map(Broken::rule).toList(), problem),
                Message.join(" and ", amounts)));
  }
}
