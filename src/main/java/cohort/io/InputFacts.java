package cohort.io;

import cohort.core.model.Numbers;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The report's lines on what was detected in a surveyed file. */
public final class InputFacts {
  private InputFacts() {}

  /** The file, how it is read, and its size. */
  public static List<Fact> ofLayout(TableFile file) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("File", file.name()));
    facts.add(new Fact("Read as", file.storage().describe()));
    facts.add(new Fact("Size", size(file)));
    if (file.leftOut().note() > 0) {
      facts.add(
          Fact.warning(
              "a note below the table, from line %s on, is left out. If it holds rows, remove the empty line above it"
                  .formatted(file.leftOut().note())));
    }
    file.storage().warnings().forEach(text -> facts.add(Fact.warning(text)));
    return facts;
  }

  /** The same, and what a clustering should know about the columns. */
  public static List<Fact> of(TableFile file, List<Integer> ignored) {
    List<Fact> facts = new ArrayList<>(ofLayout(file));
    if (file.isPersonal()) {
      // The other lines are about distances, and may quote a cell.
      return facts;
    }
    Map<String, List<String>> unused = new LinkedHashMap<>();
    for (int column = 0; column < file.names().size(); column++) {
      ColumnProfile profile = file.columns().get(column);
      String reason =
          ignored.contains(column)
              ? "named by -ignore"
              : file.isUsed(column) ? whyUnused(profile) : "";
      if (!reason.isEmpty()) {
        unused.computeIfAbsent(reason, key -> new ArrayList<>()).add(profile.name());
      }
    }
    unused.forEach(
        (reason, names) ->
            facts.add(new Fact("No distance", Numbers.list(names) + " (" + reason + ")")));
    List<String> codes =
        IntStream.range(0, file.names().size())
            .filter(column -> file.isUsed(column) && file.columns().get(column).looksLikeCodes())
            .mapToObj(file.names()::get)
            .toList();
    if (!codes.isEmpty()) {
      facts.add(
          Fact.warning(
              "read as quantities, but may be row numbers or codes: "
                  + Numbers.list(codes)
                  + ". If so, name them in -nominal or leave them out with -ignore"));
    }
    IntStream.range(0, file.names().size())
        .filter(file::isUsed)
        .mapToObj(file.columns()::get)
        .flatMap(column -> column.warnings().stream())
        .forEach(text -> facts.add(Fact.warning(text)));
    return facts;
  }

  private static String size(TableFile file) {
    long empty = file.leftOut().empty();
    return Numbers.count(file.rows(), "row")
        + " of "
        + Numbers.count(file.names().size(), "column")
        + (empty > 0 ? "; " + Numbers.count(empty, "empty line") + " passed over" : "");
  }

  private static String whyUnused(ColumnProfile column) {
    return switch (column.kind()) {
      case NUMBER, CATEGORY, LABEL -> "";
      case DATE -> "dates or times";
      case IDENTIFIER ->
          column.hasTooManyTexts()
              ? "more values than the limit of " + ColumnProfile.MOST_CATEGORIES + " categories"
              : "identifiers or free text; -nominal makes them count";
      case EMPTY -> "no values";
    };
  }
}
