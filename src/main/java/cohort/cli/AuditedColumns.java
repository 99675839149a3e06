package cohort.cli;

import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import cohort.io.TableFile;
import cohort.settings.AuditOptions;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a file that an audit reads, by their places in it.
 *
 * @param known those that an outsider could know
 * @param person the one that tells people apart
 */
record AuditedColumns(List<Integer> known, List<Integer> sensitive, Optional<Integer> person) {
  /** Refuses options that leave no known column, or that give one column two parts. */
  static AuditedColumns of(TableFile file, OptionValues options) {
    List<Integer> sensitive = find(file, options, AuditOptions.SENSITIVE);
    Optional<Integer> person =
        options
            .find(AuditOptions.PERSON)
            .map(name -> ColumnNames.one(file.names(), AuditOptions.PERSON.toString(), name));
    List<Integer> withRole = Stream.concat(sensitive.stream(), person.stream()).toList();
    List<Integer> known =
        options.has(AuditOptions.COLUMNS)
            ? find(file, options, AuditOptions.COLUMNS)
            : allBut(file, withRole);
    if (known.isEmpty()) {
      throw new Refusal(
          "-group-attribute and -person-attribute name every column; leave at least one that an"
              + " outsider could know.");
    }
    AuditedColumns columns = new AuditedColumns(known, sensitive, person);
    for (int column : withRole) {
      if (Collections.frequency(columns.all(), column) > 1) {
        throw new Refusal(
            "Column '%s' is named by two of -columns, -group-attribute and -person-attribute; name"
                + " it in one.",
            file.names().get(column));
      }
    }
    return columns;
  }

  /** The columns that the options name, by which the reader knows a header from a record. */
  static List<String> typedNames(OptionValues options) {
    return Stream.concat(
            Stream.of(AuditOptions.COLUMNS, AuditOptions.SENSITIVE)
                .flatMap(option -> options.find(option).orElse(List.of()).stream()),
            options.find(AuditOptions.PERSON).stream())
        .map(String::strip)
        .toList();
  }

  private static List<Integer> find(
      TableFile file, OptionValues options, Option<List<String>> option) {
    String list = String.join(",", options.find(option).orElse(List.of()));
    return file.find(option.toString(), list).stream().distinct().toList();
  }

  private static List<Integer> allBut(TableFile file, List<Integer> some) {
    Set<Integer> leftOut = Set.copyOf(some);
    return IntStream.range(0, file.names().size())
        .filter(column -> !leftOut.contains(column))
        .boxed()
        .toList();
  }

  List<Integer> all() {
    return Stream.of(known, sensitive, person.stream().toList()).flatMap(List::stream).toList();
  }

  /** The file's columns that the audit does not read. */
  List<Integer> others(TableFile file) {
    return allBut(file, all());
  }
}
