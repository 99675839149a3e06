package cohort.passes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What joins a cluster as a whole: one row, or the adjacent rows of an uncertain object. It has
 * {@code size} rows in the table, of which only some may be kept.
 */
record Client(List<Row> rows, int size) implements Serializable {
  Client(List<Row> rows) {
    this(List.copyOf(rows), rows.size());
  }

  /** Groups rows that are in the order of their ids. */
  static List<Client> group(List<Row> rows, RoleColumns roles) {
    List<Client> clients = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= rows.size(); next++) {
      if (next == rows.size() || !isSame(rows.get(first), rows.get(next), roles)) {
        clients.add(new Client(rows.subList(first, next)));
        first = next;
      }
    }
    return clients;
  }

  static boolean isSame(Row first, Row second, RoleColumns roles) {
    return roles.has(RoleColumns.OBJECTS)
        && roles.label(first, RoleColumns.OBJECTS).equals(roles.label(second, RoleColumns.OBJECTS));
  }

  static List<Row> rowsOf(List<Client> clients) {
    return clients.stream().flatMap(client -> client.rows.stream()).toList();
  }

  Row first() {
    return rows.get(0);
  }

  /** The mean of some numbers that each of the rows has, and which it may overwrite. */
  double[] mean(Function<Row, double[]> numbers) {
    double[] mean = numbers.apply(first());
    for (int count = 2; count <= rows.size(); count++) {
      double[] next = numbers.apply(rows.get(count - 1));
      for (int i = 0; i < mean.length; i++) {
        mean[i] += (next[i] - mean[i]) / count;
      }
    }
    return mean;
  }
}
