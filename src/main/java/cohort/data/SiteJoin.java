package cohort.data;

import cohort.core.space.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One table of the rows and, below them, the sites of another. Columns of one name become one, and
 * the rows keep the numbers of their columns and of their categories.
 */
public final class SiteJoin {
  /** A column's cells, above and below. */
  private record Joined(Column column, IntToDoubleFunction ofRows, IntToDoubleFunction ofSites) {}

  private record JoinedCells(int ownRows, int ownColumns, int rows, List<Joined> all)
      implements Cells {
    @Override
    public int columns() {
      return all.size();
    }

    @Override
    public double value(int row, int column) {
      Joined cells = all.get(column);
      return row < ownRows
          ? cells.ofRows.applyAsDouble(row)
          : cells.ofSites.applyAsDouble(row - ownRows);
    }

    @Override
    public void visit(int row, Vectors.CellVisitor visitor) {
      for (int column = 0; column < all.size(); column++) {
        visitor.visit(column, value(row, column));
      }
    }
  }

  private SiteJoin() {}

  public static Table of(Table rows, Table sites) {
    List<Joined> all = new ArrayList<>();
    for (Column own : rows.columns()) {
      int other = sites.names().indexOf(own.name());
      all.add(
          other < 0 || isEmpty(sites, other)
              ? new Joined(own, cells(rows, own), site -> Double.NaN)
              : shared(rows, own, sites, sites.columns().get(other)));
    }
    for (Column other : sites.columns()) {
      if (!rows.names().contains(other.name())) {
        Column added = new Column(all.size(), other.name(), other.kind(), other.values());
        all.add(new Joined(added, row -> Double.NaN, cells(sites, other)));
      }
    }
    int count = rows.rows() + sites.rows();
    return new Table(
        all.stream().map(Joined::column).toList(),
        new JoinedCells(rows.rows(), rows.columns().size(), count, all),
        rows.weights().map(weights -> Arrays.copyOf(weights, count)));
  }

  private static boolean isEmpty(Table table, int column) {
    return IntStream.range(0, table.rows())
        .allMatch(row -> Double.isNaN(table.cells().value(row, column)));
  }

  private static IntToDoubleFunction cells(Table table, Column column) {
    return row -> table.cells().value(row, column.index());
  }

  /** Where one side has labels, both are compared as text. */
  private static Joined shared(Table rows, Column own, Table sites, Column other) {
    if (!own.isCoded() && !other.isCoded()) {
      return new Joined(own, cells(rows, own), cells(sites, other));
    }
    List<String> values = new ArrayList<>(own.values());
    Map<String, Integer> codes = new HashMap<>();
    IntStream.range(0, values.size()).forEach(code -> codes.putIfAbsent(values.get(code), code));
    double[] above = codes(rows, own, values, codes);
    double[] below = codes(sites, other, values, codes);
    Column.Kind kind = own.isCoded() ? own.kind() : Column.Kind.TEXT;
    return new Joined(
        new Column(own.index(), own.name(), kind, values), row -> above[row], site -> below[site]);
  }

  private static double[] codes(
      Table table, Column column, List<String> values, Map<String, Integer> codes) {
    double[] cells = new double[table.rows()];
    for (int row = 0; row < cells.length; row++) {
      String text = table.text(row, column);
      if (!text.isEmpty() && codes.putIfAbsent(text, values.size()) == null) {
        values.add(text);
      }
      cells[row] =
          Optional.ofNullable(codes.get(text)).map(Integer::doubleValue).orElse(Double.NaN);
    }
    return cells;
  }
}
