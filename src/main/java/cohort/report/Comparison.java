package cohort.report;

import cohort.core.model.Infeasible;
import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One request under several numbers of clusters. It keeps each run's figures, but no labels. */
public final class Comparison {
  private final String scheme;
  private final Measurement measured;
  private final List<Run> runs = new ArrayList<>();

  /** What each solved run was asked, which differs where a limit is a part of an even share. */
  private final List<List<Fact>> asked = new ArrayList<>();

  private boolean atMost;
  private boolean hasDistance;

  /** How a run ended. A search that finds nothing does not prove that there is nothing. */
  public enum Status {
    SOLVED("solved"),
    IMPOSSIBLE("proved impossible"),
    NOT_FOUND("none found");

    private final String words;

    Status(String words) {
      this.words = words;
    }
  }

  /**
   * One run. If it is not solved, its cost and its bound are NaN.
   *
   * @param number how many clusters were asked for
   * @param clusters how many there are, which may be fewer if the number is a maximum
   * @param reason empty if all constraints hold
   */
  public record Run(
      int number,
      Status status,
      int clusters,
      double cost,
      Solution.LowerBound bound,
      String reason) {
    public boolean isSolved() {
      return status == Status.SOLVED;
    }
  }

  /** Starts empty. The runs are added by rising number. */
  public Comparison(String scheme, Measurement measured) {
    this.scheme = scheme;
    this.measured = measured;
  }

  public void add(int number, Outcome outcome) {
    Result result = Result.of(scheme, outcome, measured);
    Result.Cost cost = result.cost();
    String reason = result.allHold() ? "" : result.check();
    runs.add(
        new Run(
            number, Status.SOLVED, result.clusters().size(), cost.value(), cost.bound(), reason));
    atMost = outcome.problem().count().atMost();
    hasDistance = result.balance().isEmpty();
    asked.add(result.facts().asked());
  }

  public void add(int number, Infeasible failure) {
    Status status = failure.isProved() ? Status.IMPOSSIBLE : Status.NOT_FOUND;
    runs.add(
        new Run(
            number,
            status,
            0,
            Double.NaN,
            Solution.LowerBound.NONE,
            String.valueOf(failure.getMessage())));
  }

  public List<Run> runs() {
    return List.copyOf(runs);
  }

  public long rows() {
    return measured.table().rows();
  }

  /** The numbers whose runs ended so, such as "2 to 4, 7"; empty if there are none. */
  public String numbers(Status status) {
    List<String> spans = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= runs.size(); next++) {
      if (next == runs.size() || runs.get(next).status != runs.get(first).status) {
        if (runs.get(first).status == status) {
          String last = (next - first > 2 ? " to " : ", ") + runs.get(next - 1).number;
          spans.add(runs.get(first).number + (next - first > 1 ? last : ""));
        }
        first = next;
      }
    }
    return String.join(", ", spans);
  }

  /** Fails as a single run would, if no number has a clustering. */
  public void requireOneSolved() {
    if (runs.stream().anyMatch(Run::isSolved)) {
      return;
    }
    String reasons =
        Stream.of(runs.get(0), runs.get(runs.size() - 1))
            .distinct()
            .map(run -> "\n-N " + run.number + ": " + run.reason)
            .collect(Collectors.joining());
    String unproved = numbers(Status.NOT_FOUND);
    throw unproved.isEmpty()
        ? Infeasible.because(List.of(), "every number of clusters in the range is.%s", reasons)
        : Infeasible.notFound(
            List.of(),
            "No clustering was found for any number in the range, though -N %s is not proved"
                + " impossible.%s",
            unproved,
            reasons);
  }

  /** The whole report. */
  public String text() {
    Sections sections = new Sections();
    sections.title(scheme);
    sections.add(asked());
    sections.add(data());
    sections.heading("Cost by number of clusters");
    sections.add(table());
    return sections.toString();
  }

  /** The section on what was asked. */
  public Sections asked() {
    Sections sections = new Sections();
    sections.heading("Asked");
    sections.fact(
        AskedFacts.CLUSTERS,
        (atMost ? "at most " : "")
            + "each number from "
            + runs.get(0).number
            + " to "
            + runs.get(runs.size() - 1).number);
    int firstSolved =
        runs.stream().filter(Run::isSolved).mapToInt(Run::number).findFirst().orElse(0);
    for (Fact fact : asked.isEmpty() ? List.<Fact>of() : asked.get(0)) {
      if (!fact.label().equals(AskedFacts.CLUSTERS)) {
        boolean always = asked.stream().allMatch(facts -> facts.contains(fact));
        sections.fact(
            fact.label(),
            fact.text()
                + (always ? "" : ", with -N " + firstSolved + "; it changes with the number"));
      }
    }
    return sections;
  }

  /** The section on the distance and the columns. */
  public Sections data() {
    Sections sections = new Sections();
    sections.section("Data", OutcomeFacts.data(measured, hasDistance));
    return sections;
  }

  /** A row for each number, and then the reasons for those without a clustering. */
  public Sections table() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("-N", "Result", "Clusters", "Cost", "Lower bound", "Gap at most")));
    for (Run run : runs) {
      rows.add(
          List.of(
              String.valueOf(run.number),
              run.status.words,
              run.isSolved() ? String.valueOf(run.clusters) : "-",
              figure(run.cost),
              figure(run.bound.value()),
              gap(run)));
    }
    Sections sections = new Sections();
    sections.table(rows);
    List<String> leftOut =
        runs.stream().flatMap(run -> run.bound.leftOut().stream()).distinct().toList();
    if (!leftOut.isEmpty()) {
      sections.fact("Note", "the bounds leave out " + Numbers.list(leftOut) + ", and may be loose");
    }
    runs.stream()
        .filter(run -> !run.reason.isEmpty())
        .forEach(run -> sections.fact("-N " + run.number, run.reason));
    return sections;
  }

  private static String gap(Run run) {
    if (Double.isNaN(run.bound.value())) {
      return "-";
    }
    return ProofText.isClose(run.cost, run.bound)
        ? ProofText.percent(run.bound.gap(run.cost))
        : "no close proof";
  }

  private static String figure(double value) {
    return Double.isNaN(value) ? "-" : Numbers.format(value);
  }
}
