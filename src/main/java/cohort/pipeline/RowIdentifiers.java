package cohort.pipeline;

import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Has refusals name rows by their identifiers, of which the solvers know nothing. */
final class RowIdentifiers {
  private RowIdentifiers() {}

  /** Runs a step on the table. A row whose identifier is empty or repeated keeps its number. */
  static <T> T inRefusals(Problem problem, Table table, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      int index =
          problem.identifiers().map(role -> table.names().indexOf(role.column())).orElse(-1);
      if (index < 0) {
        throw refusal;
      }
      Column column = table.columns().get(index);
      List<String> names =
          IntStream.range(0, table.rows()).mapToObj(row -> table.text(row, column)).toList();
      int own = table.cells().ownRows();
      Map<String, Long> ofRows = counts(names.subList(0, own));
      Map<String, Long> ofSites = counts(names.subList(own, names.size()));
      throw refusal.saying(
          refusal
              .message()
              .namingRows(
                  row ->
                      Optional.of(names.get(row))
                          .filter(name -> !name.isBlank())
                          .filter(
                              name -> (row < own ? ofRows : ofSites).getOrDefault(name, 0L) == 1)));
    }
  }

  private static Map<String, Long> counts(List<String> names) {
    return names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
  }
}
