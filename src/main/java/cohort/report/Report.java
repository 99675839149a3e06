package cohort.report;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;

/** A {@link Result} as text: the answer, the clusters and their limits, and how they came about. */
public final class Report {
  private Report() {}

  public static String of(Result result) {
    return of(result, Vocabulary.COMMAND);
  }

  /** The report in a door's words. */
  public static String of(Result result, Vocabulary door) {
    return write(result, true, door);
  }

  /** For a saved model, which must not name the rows that break a rule. */
  public static String withoutBreaches(Result result) {
    return write(result, false, Vocabulary.COMMAND);
  }

  private static String write(Result result, boolean listsBreaches, Vocabulary door) {
    Sections sections = new Sections();
    sections.title(
        result.scheme()
            + (result.labelled().isPresent() ? "" : ", streamed")
            + (result.isScored() ? ", scoring a plan" : ""));
    Answer answer = new Answer(result);
    sections.heading(answer.headline());
    answer.paragraphs().forEach(sections::paragraph);
    sections.facts(result.warnings());
    if (listsBreaches) {
      sections.add(BreachList.of(result));
    }
    sections.add(BeforeAndAfter.of(result));
    result.balance().ifPresent(balance -> sections.add(BalanceTable.summary(balance)));
    SizeTable.write(sections, result, door);
    LimitTable.write(sections, result);
    result.labelled().ifPresent(rows -> GroupTable.write(sections, rows.outcome()));
    result
        .balance()
        .ifPresentOrElse(
            balance -> BalanceTable.byGroup(sections, balance),
            () -> CentreTable.write(sections, result));
    sections.add(background(result));
    return sections.in(door);
  }

  /** The request, the data, the cost with its proof, and the method, which end every report. */
  public static Sections background(Result result) {
    Sections sections = new Sections();
    sections.section("Asked", result.facts().asked());
    sections.section("Data", result.facts().data());
    sections.heading("Proof and method");
    cost(sections, result);
    sections.facts(result.facts().counts());
    sections.fact("Constraints", Message.of(result.check()));
    sections.facts(result.facts().method());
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
