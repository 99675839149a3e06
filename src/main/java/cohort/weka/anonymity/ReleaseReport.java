package cohort.weka.anonymity;

import cohort.core.model.Numbers;
import cohort.core.work.Indices;
import cohort.report.Page;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instances;

/** The report on a release: what was asked, what became of each column, and what was lost. */
record ReleaseReport(Instances original, AnonymityRequest request) {
  String text(int[][] groups, int rarest, double loss, Map<String, Double> losses) {
    Page page = new Page();
    page.title("Microaggregate");
    page.heading("Asked");
    page.fact("Rows", String.valueOf(original.size()));
    page.fact("Minimum size", Numbers.count(request.minimum(), "row"));
    request
        .sensitive()
        .ifPresent(
            column ->
                page.fact(
                    "Diversity",
                    "no value of '"
                        + original.attribute(column).name()
                        + "' fills more than 1/"
                        + request.diversity()
                        + " of a group"));
    request
        .strata()
        .ifPresent(
            column ->
                page.fact(
                    "Strata",
                    "no group mixes values of '" + original.attribute(column).name() + "'"));
    page.heading("Columns");
    listColumns(
        page,
        "Replaced",
        column ->
            Indices.find(request.columns(), column) >= 0
                && !request.blanks(original.attribute(column)),
        " (by the group's mean or most frequent category; a missing value too, unless the whole"
            + " group lacks it)");
    listColumns(
        page,
        "Blanked",
        column ->
            Indices.find(request.columns(), column) >= 0
                && request.blanks(original.attribute(column)),
        " (identifiers, free text, times, or dates that are not year-month-day)");
    listColumns(
        page,
        "As they were",
        column -> Indices.find(request.columns(), column) < 0,
        " (not protected)");
    page.heading("Result");
    page.fact(
        "Check",
        "every combination of the chosen columns occurs at least " + Numbers.count(rarest, "time"));
    if (rarest == 1) {
      page.fact("Warning", "a group of one row protects nobody; raise -min-size");
    }
    page.fact(
        "Loss",
        Numbers.format(loss, 5) + "% of the variation (100 x SSE/SST, columns standardised)");
    Map<Integer, Long> sizes =
        Arrays.stream(groups)
            .collect(
                Collectors.groupingBy(rows -> rows.length, TreeMap::new, Collectors.counting()));
    page.fact(
        "Groups",
        groups.length
            + ": "
            + Numbers.list(
                sizes.entrySet().stream()
                    .map(entry -> entry.getValue() + " of " + Numbers.count(entry.getKey(), "row"))
                    .toList()));
    page.heading("Loss by column");
    page.table(
        Stream.concat(
                Stream.of(List.of("Column", "Percent")),
                losses.entrySet().stream()
                    .map(entry -> List.of(entry.getKey(), Numbers.format(entry.getValue(), 4))))
            .toList());
    return page.toString();
  }

  private void listColumns(Page page, String label, IntPredicate wanted, String remark) {
    List<String> names =
        IntStream.range(0, original.numAttributes())
            .filter(wanted)
            .mapToObj(column -> original.attribute(column).name())
            .toList();
    if (!names.isEmpty()) {
      page.fact(label, Numbers.list(names) + remark);
    }
  }
}
