package cohort.report.html;

import cohort.report.Comparison;
import cohort.report.Figures;
import cohort.report.Sections;
import cohort.report.charts.CostChart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page of one request under several numbers of clusters. */
public final class ComparisonPage {
  private ComparisonPage() {}

  /**
   * Describes the page.
   *
   * @param source the name of the file
   * @param input the door's section on its files
   */
  public static Html of(String source, Comparison comparison, String command, Sections input) {
    List<Comparison.Run> runs = comparison.runs();
    Html html =
        new Html(
            "%s to %s clusters of %s from %s"
                .formatted(
                    runs.get(0).number(),
                    runs.get(runs.size() - 1).number(),
                    Figures.count(comparison.rows(), "row"),
                    source));
    List<Comparison.Run> solved = runs.stream().filter(Comparison.Run::isSolved).toList();
    html.answer(!solved.isEmpty(), answer(comparison, solved));
    comparison.asked().writeTo(html);
    if (!solved.isEmpty()) {
      html.chart(Html.Size.WIDE, () -> Optional.of(CostChart.of(comparison)));
      html.note(
          "The best possible cost lies between the cost that was found and its lower bound. More"
              + " clusters usually cost less, so look for the number after which the cost falls"
              + " only slowly.");
    }
    html.heading("Each number");
    comparison.table().writeTo(html);
    html.command(command);
    comparison.data().writeTo(html);
    input.writeTo(html);
    return html;
  }

  private static List<String> answer(Comparison comparison, List<Comparison.Run> solved) {
    List<String> paragraphs = new ArrayList<>();
    if (solved.isEmpty()) {
      paragraphs.add("No number of clusters in this range gave a clustering.");
    } else {
      boolean hold = solved.stream().allMatch(run -> run.reason().isEmpty());
      paragraphs.add(
          "There is a clustering"
              + (hold ? " that keeps every constraint" : "")
              + " for these numbers of clusters: "
              + comparison.numbers(Comparison.Status.SOLVED)
              + ".");
      paragraphs.add(
          Stream.of(solved.get(0), solved.get(solved.size() - 1))
              .distinct()
              .map(run -> Figures.of(run.cost(), 6) + " with " + run.number())
              .collect(Collectors.joining(", and ", "The cost is ", ".")));
    }
    String impossible = comparison.numbers(Comparison.Status.IMPOSSIBLE);
    if (!impossible.isEmpty()) {
      paragraphs.add("The request is proved impossible with " + impossible + ".");
    }
    String unproved = comparison.numbers(Comparison.Status.NOT_FOUND);
    if (!unproved.isEmpty()) {
      paragraphs.add("With " + unproved + " the search found nothing, but a clustering may exist.");
    }
    return paragraphs;
  }
}
