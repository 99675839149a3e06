package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Fact;
import cohort.report.Sections;
import cohort.settings.Aggregate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report on a release: what was asked, what became of each column, its audit and its cost. */
record ReleaseReport(List<String> names, Terms terms, ColumnRoles roles, int minimum) {
  private static final int PAIRS_SHOWN = 5;

  Sections sections(
      List<Fate> fates, List<Fact> remarks, Grouped grouped, Audit audit, Utility utility) {
    Sections sections = new Sections();

    asked(sections, grouped.labels().length);
    columns(sections, fates, utility);
    sections.facts(remarks);
    result(sections, grouped, audit, utility);
    untold(sections, utility);
    sections.heading("Audit of the release");
    sections.facts(audit.facts());
    costs(sections, utility);
    return sections;
  }

  private void asked(Sections sections, int rows) {
    sections.heading("Asked");
    sections.fact("Rows", String.valueOf(rows));
    sections.fact(
        "Minimum size",
        Numbers.format(minimum)
            + (minimum == 1 ? " person" : " people")
            + (roles.people().isEmpty()
                ? ", one for each row"
                : ", counted in values of " + quoted(roles.people())));
    sections.facts(roles.weights(terms.weights(), names).describe());
    String sensitive = quoted(roles.sensitive());
    Terms.Sensitive rules = terms.sensitive();
    rules
        .distinct()
        .ifPresent(
            least ->
                sections.fact(
                    "Distinct", "every group has " + least + " or more values of " + sensitive));
    rules
        .diversity()
        .ifPresent(
            parts ->
                sections.fact(
                    "Diversity",
                    "no value of " + sensitive + " fills more than 1/" + parts + " of a group"));
    rules
        .closeness()
        .ifPresent(
            most ->
                sections.fact(
                    "Closeness",
                    "in %s, no group is further than %s from the whole table"
                        .formatted(sensitive, most.toPlainString())));
    roles
        .strata()
        .ifPresent(
            column ->
                sections.fact("Strata", "no group mixes values of " + quoted(List.of(column))));
    if (terms.outliers().value().signum() > 0) {
      sections.facts(
          List.of(new Fact("Outliers", "up to " + terms.outliers() + " may be suppressed")));
    }
  }

  private String quoted(List<Integer> columns) {
    return columns.stream()
        .map(column -> "'" + names.get(column) + "'")
        .collect(Collectors.joining(" and of "));
  }

  /** Every column is named, however many there are, since any one of them may be the leak. */
  private void columns(Sections sections, List<Fate> fates, Utility utility) {
    sections.heading("Columns");
    Map<Fact, List<String>> alike = new LinkedHashMap<>();
    for (ColumnReport column : ColumnReport.of(names, fates)) {
      // A replaced column's reason may name a file. The others are our words, about options.
      Fact words =
          switch (column.treatment()) {
            case RAW ->
                new Fact("Raw", Message.of(column.reason() + "; every row keeps its own value"));
            case BLANKED -> new Fact("Blanked", Message.of(column.reason()));
            case REPLACED -> new Fact("Replaced", Message.verbatim(column.reason()));
          };
      alike.computeIfAbsent(words, key -> new ArrayList<>()).add(column.name());
    }
    alike.forEach(
        (words, columns) ->
            sections.fact(
                words.label(), Message.of("%s (%s)", String.join(", ", columns), words.message())));
    utility
        .withheld()
        .forEach(
            (column, cells) ->
                sections.fact(
                    "Withheld",
                    "%s of '%s', since too few people would stand behind the group's value; -aggregate range shows more"
                        .formatted(Numbers.count(cells, "cell"), column)));
  }

  private static void untold(Sections sections, Utility utility) {
    if (!utility.dominated().isEmpty()) {
      sections.fact(
          "Not told",
          "how the figures of "
              + Numbers.list(utility.dominated())
              + " moved, since one rare value would show through them");
    }
  }

  private void result(Sections sections, Grouped grouped, Audit audit, Utility utility) {
    sections.heading("Result");
    sections.fact(
        "Check",
        "every combination of the chosen columns occurs "
            + (audit.countsPeople()
                ? "for " + audit.smallestClass() + " or more people"
                : "at least " + Numbers.count(audit.smallestClass(), "time")));
    if (audit.smallestClass() == 1) {
      sections.warning("a group of one protects nobody; raise -min-size");
    }
    sections.fact(
        "Loss",
        Numbers.format(Utility.told(utility.loss()))
            + (terms.aggregate() == Aggregate.RANGE
                ? "% (the part of its column that a cell covers, on average)"
                : "% of the variation (100 x SSE/SST, columns standardised)"));
    Map<Integer, Integer> sizes = new TreeMap<>();
    Arrays.stream(grouped.members()).forEach(rows -> sizes.merge(rows.length, 1, Integer::sum));
    sections.fact(
        "Groups",
        grouped.members().length
            + ": "
            + Numbers.list(
                sizes.entrySet().stream()
                    .map(entry -> entry.getValue() + " of " + Numbers.count(entry.getKey(), "row"))
                    .toList()));
    if (grouped.suppressed() > 0) {
      sections.fact(
          "Suppressed",
          Numbers.count(grouped.suppressed(), "row") + ", left out of the table and of the losses");
    }
  }

  private void costs(Sections sections, Utility utility) {
    table(
        sections,
        "Loss by column",
        List.of("Column", "Percent"),
        utility.toldLosses().entrySet().stream()
            .map(entry -> List.of(entry.getKey(), Numbers.format(entry.getValue()))));
    String middles = terms.aggregate() == Aggregate.RANGE ? ", with ranges at their middles" : "";
    table(
        sections,
        "Change in means and standard deviations" + middles,
        List.of("Column", "Mean", "Deviation"),
        utility.moments().stream()
            .map(
                each ->
                    List.of(
                        each.column(), signed(each.meanChange()), signed(each.deviationChange()))));
    List<Utility.Correlation> pairs = utility.correlations();
    table(
        sections,
        pairs.size() > PAIRS_SHOWN
            ? "Largest changes in correlations, of " + pairs.size()
            : "Change in correlations",
        List.of("Columns", "Change"),
        pairs.stream()
            .limit(PAIRS_SHOWN)
            .map(pair -> List.of(pair.first() + ", " + pair.second(), signed(pair.change()))));
  }

  private static String signed(double change) {
    return (change > 0 ? "+" : "") + Numbers.format(change);
  }

  private static void table(
      Sections sections, String heading, List<String> head, Stream<List<String>> body) {
    List<List<String>> rows = Stream.concat(Stream.of(head), body).toList();
    if (rows.size() > 1) {
      sections.heading(heading);
      sections.table(rows);
    }
  }
}
