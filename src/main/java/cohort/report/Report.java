package cohort.report;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;

/** A {@link Result} as text: the request, the data, the cost, each constraint, and the centres. */
public final class Report {
  private Report() {}

  public static String of(Result result) {
    return of(result, Vocabulary.COMMAND);
  }

  /** The report in a door's words. */
  public static String of(Result result, Vocabulary door) {
    return write(result, true).in(door);
  }

  /** For a saved model, which must not name the rows that break a rule. */
  public static String withoutBreaches(Result result) {
    return write(result, false).in(Vocabulary.COMMAND);
  }

  private static Sections write(Result result, boolean listsBreaches) {
    Sections sections = new Sections();
    sections.title(
        result.scheme()
            + (result.labelled().isPresent() ? "" : ", streamed")
            + (result.isScored() ? ", scoring a plan" : ""));
    sections.section("Asked", result.facts().asked());
    sections.section("Data", result.facts().data());
    result.balance().ifPresent(balance -> sections.add(BalanceTable.summary(balance)));
    sections.heading("Result");
    cost(sections, result);
    sections.facts(result.facts().counts());
    sections.fact("Constraints", Message.of(result.check()));
    sections.facts(result.warnings());
    sections.facts(result.facts().method());
    if (listsBreaches) {
      sections.add(BreachList.of(result));
    }
    sections.add(BeforeAndAfter.of(result));
    SizeTable.write(sections, result);
    LimitTable.write(sections, result);
    result.labelled().ifPresent(rows -> GroupTable.write(sections, rows.outcome()));
    result
        .balance()
        .ifPresentOrElse(
            balance -> BalanceTable.byGroup(sections, balance, result.clusters().size()),
            () -> CentreTable.write(sections, result));
    return sections;
  }

  private static void cost(Sections sections, Result result) {
    Result.Cost cost = result.cost();
    String value = Numbers.format(cost.value());
    if (!cost.parts().isEmpty()) {
      sections.fact("Cost", value);
      sections.fact("Made of", CostPart.formula(cost.parts()));
    } else if (cost.opening() > 0) {
      sections.fact(
          "Cost", value + ", of which " + Numbers.format(cost.opening()) + " for opening");
    } else {
      sections.fact("Cost", value);
    }
    double bound = cost.bound().value();
    if (!Double.isNaN(bound)) {
      sections.fact("Lower bound", Numbers.format(bound) + "; " + ProofText.clauses(result));
    }
  }
}
