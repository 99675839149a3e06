package cohort.report;

import cohort.constraint.Breach;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.constraint.Tally;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A result in plain words, for someone who did not make the run. The text, the page and the
 * Explorer open with it. It has no figure without a meaning to that reader, such as a cost in
 * scaled columns, and it names no member.
 */
public final class Answer {
  private static final int MOST_NAMES = 12;
  private static final int MOST_LOADS = 3;

  private final Result result;
  private final String noun;
  private final List<String> paragraphs = new ArrayList<>();

  public Answer(Result result) {
    this.result = result;
    noun = result.noun();
    paragraphs.add(verdict());
    for (BrokenRule rule : result.broken()) {
      // What is out of reach has a sentence of its own.
      if (rule.amount() > 0 && !isCoverage(rule)) {
        paragraphs.add(breach(rule));
      }
    }
    result.labelled().ifPresentOrElse(rows -> leftOut(rows.outcome()), this::leftOutOfStream);
    paragraphs.add(formed());
    result.distances().ifPresent(this::distances);
    result.balance().ifPresent(this::balance);
    if (result.cost().opening() > 0) {
      paragraphs.add("The opening costs come to " + figure(result.cost().opening()) + ".");
    }
  }

  /** Such as "99 rows in 4 clusters", or "95 of 99 rows in 4 clusters". */
  public String headline() {
    return (result.isScored() ? "A plan with " : "")
        + (result.unclustered() > 0
            ? figure((double) (result.rows() - result.unclustered())) + " of "
            : "")
        + Figures.count(result.rows(), "row")
        + " in "
        + Figures.count(result.clusters().size(), noun);
  }

  /** The first says whether the rules hold. */
  public List<String> paragraphs() {
    return List.copyOf(paragraphs);
  }

  /** Whether every hard rule is known to hold. */
  public boolean isGood() {
    return result.allHold() || (!result.broken().isEmpty() && !result.breaksHardRule());
  }

  private String verdict() {
    long hard = result.broken().stream().filter(rule -> !rule.soft()).count();
    long wishes = result.broken().stream().filter(rule -> rule.amount() > 0).count();
    if (hard > 0) {
      return "The plan breaks " + Figures.count(hard, "hard rule") + ".";
    }
    if (wishes > 0) {
      return "Every hard rule holds, and "
          + (wishes == 1 ? "one wish is" : wishes + " wishes are")
          + " not fully met.";
    }
    if (!result.allHold()) {
      return "Note that " + result.check().replaceFirst("\\.?$", ".");
    }
    return result.tallies().isEmpty() && result.broken().isEmpty()
        ? "No rule was set."
        : "Every rule holds.";
  }

  private static boolean isCoverage(BrokenRule rule) {
    return rule.soft() && rule.rule().equals(Rule.MAX_RADIUS.word());
  }

  /** Such as "Load outside its limits: 12, in East, West." */
  private String breach(BrokenRule rule) {
    List<String> captions = result.captions();
    List<String> where =
        rule.breaches().stream()
            .filter(breach -> breach.rows().isEmpty())
            .map(Breach::clusters)
            .flatMap(List::stream)
            .distinct()
            .map(captions::get)
            .toList();
    String nouns = result.hasNames() ? "" : noun + (where.size() == 1 ? " " : "s ");
    return capital(rule.counts().replaceFirst("^the ", ""))
        + ": "
        + figure(rule.amount())
        + (where.isEmpty() ? "" : ", in " + nouns + Numbers.list(where))
        + rule.standing()
        + ".";
  }

  private void leftOut(Outcome outcome) {
    int[] labels = outcome.solution().labels();
    Optional<BrokenRule> coverage = result.broken().stream().filter(Answer::isCoverage).findFirst();
    // In a scored plan, a row may have a cluster and yet be out of its reach.
    List<Integer> beyond =
        coverage.stream()
            .flatMap(rule -> rule.breaches().stream())
            .map(breach -> outcome.rows().clientOf(breach.rows().get(0)))
            .toList();
    int[] out =
        beyond.isEmpty()
            ? IntStream.range(0, labels.length).filter(row -> labels[row] < 0).toArray()
            : beyond.stream().mapToInt(row -> row).toArray();
    if (out.length > 0) {
      paragraphs.add(
          share(out.length, labels.length, outcome.leftOutAs())
              + weightOf(out, outcome)
              + coverage.map(BrokenRule::standing).orElse("")
              + ".");
    }
    long unplaced =
        IntStream.range(0, (int) result.rows())
            .filter(row -> !outcome.rows().isPlaced(row))
            .count();
    if (unplaced > 0) {
      paragraphs.add(share(unplaced, result.rows(), "left out for lack of a place") + ".");
    }
  }

  private static String weightOf(int[] clients, Outcome outcome) {
    double[] weights = outcome.rows().weights();
    double all = Arrays.stream(weights).sum();
    double out = Arrays.stream(clients).mapToDouble(client -> weights[client]).sum();
    return weightName(outcome)
        .filter(name -> all > 0)
        .map(
            name ->
                ". Their total of %s is %s (%s)"
                    .formatted(name, figure(out), Figures.percent(out / all)))
        .orElse("");
  }

  private static Optional<String> weightName(Outcome outcome) {
    return outcome
        .rows()
        .weightColumn()
        .map(role -> "'" + role.column() + "'")
        .or(() -> outcome.rows().table().weights().map(own -> "the weights"));
  }

  private void leftOutOfStream() {
    if (result.unclustered() > 0) {
      paragraphs.add(share(result.unclustered(), result.rows(), "in no cluster") + ".");
    }
  }

  private static String share(long part, long all, String state) {
    return "%s of the %s %s %s"
        .formatted(
            figure((double) part), Figures.count(all, "row"), part == 1 ? "is" : "are", state);
  }

  private String formed() {
    int count = result.clusters().size();
    StringBuilder text = new StringBuilder();

    Optional<Rows> sites =
        result.labelled().map(rows -> rows.outcome().rows()).filter(Rows::hasOwnSites);
    if (sites.isPresent()) {
      text.append(count + " of the " + Figures.count(sites.get().sites().length, "site"))
          .append(count == 1 ? " is used. " : " are used. ");
    }
    if (result.hasNames() && count <= MOST_NAMES) {
      text.append(
          "The "
              + noun
              + (count == 1 ? " is " : "s are ")
              + Numbers.list(result.captions())
              + ". ");
    }
    text.append(count == 1 ? "It has " : "Each " + noun + " has ")
        .append(range(result.clusters().stream().mapToDouble(Result.Cluster::size)))
        .append(result.clusters().stream().allMatch(each -> each.size() == 1) ? " row." : " rows.");
    List<Tally> loads = result.loads();
    for (int load = 0; load < Math.min(loads.size(), MOST_LOADS); load++) {
      int same = load;
      text.append(" " + capital(loads.get(load).name()) + " is " + range(loads.get(load)))
          .append(
              result
                  .before()
                  .map(old -> " (before: " + range(old.loads().get(same)) + ")")
                  .orElse(""))
          .append('.');
    }
    return text.toString();
  }

  private static String range(Tally tally) {
    return range(tally.values().stream().mapToDouble(Tally.Value::value));
  }

  private static String range(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    String least = figure(all.getMin());
    String most = figure(all.getMax());
    return least.equals(most) ? least : least + " to " + most;
  }

  private void distances(CentreDistances distances) {
    Outcome outcome = result.labelled().orElseThrow().outcome();
    List<String> columns = result.columns().stream().map(Column::name).toList();
    paragraphs.add(
        "The distance from a row to its "
            + (outcome.rows().hasOwnSites() ? "site" : "centre")
            + " is "
            + distances.words(distances.overall())
            + (distances.unit().isBlank() && !columns.isEmpty()
                ? ", in the units of " + Numbers.list(columns) + "."
                : ".")
            + weightName(outcome)
                .map(name -> " The average is weighted by " + name + ".")
                .orElse("")
            + result
                .before()
                .flatMap(Result::distances)
                .map(old -> " Before, it was " + old.words(old.overall()) + ".")
                .orElse(""));
  }

  /** The column in which the groups differ most, for its deviation. */
  private void balance(Balance balance) {
    for (Balance.Statistic most : balance.leastAlike(1)) {
      paragraphs.add(
          most.difference() > 0
              ? "The groups differ most in %s: from %s to %s, where all rows have %s."
                  .formatted(
                      most.name(),
                      most.text(most.lowest()),
                      most.text(most.highest()),
                      most.text(most.overall()))
              : "The groups have the same means, spreads and shares.");
    }
  }

  private static String figure(double value) {
    return Figures.of(value, 6);
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
