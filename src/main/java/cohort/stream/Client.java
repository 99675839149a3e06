package cohort.stream;

import cohort.io.Line;
import cohort.settings.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What joins a cluster as a whole: one row, or the adjacent rows of an uncertain object. It has
 * {@code size} rows in the file, of which only some may be kept.
 */
record Client(List<Line> rows, int size) {
  Client(List<Line> rows) {
    this(rows, rows.size());
  }

  /** Groups rows that are in the order of their lines. */
  static List<Client> group(List<Line> rows, RoleCells roles) {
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

  static boolean isSame(Line first, Line second, RoleCells roles) {
    return roles.has(Options.OBJECT_COLUMN)
        && roles
            .text(first, Options.OBJECT_COLUMN)
            .equals(roles.text(second, Options.OBJECT_COLUMN));
  }

  static List<Line> rowsOf(List<Client> clients) {
    return clients.stream().flatMap(client -> client.rows.stream()).toList();
  }

  long line() {
    return rows.get(0).number();
  }

  /** The mean of some numbers that each of the rows has. */
  double[] mean(Function<Line, double[]> numbers) {
    double[] mean = numbers.apply(rows.get(0));
    for (int count = 2; count <= rows.size(); count++) {
      double[] next = numbers.apply(rows.get(count - 1));
      for (int i = 0; i < mean.length; i++) {
        mean[i] += (next[i] - mean[i]) / count;
      }
    }
    return mean;
  }
}
