package cohort.weka;

import cohort.core.model.Numbers;
import cohort.core.space.Vectors;
import cohort.data.Cells;
import cohort.data.Column;
import cohort.data.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The values of Weka's instances, dense or sparse. */
public record InstanceCells(Instances data) implements Cells {
  /** One cell as text; empty if it is missing. */
  public static String text(Instance row, int column) {
    return row.isMissing(column)
        ? ""
        : row.attribute(column).type() == Attribute.NUMERIC
            ? Numbers.format(row.value(column), 17)
            : row.stringValue(column);
  }

  @Override
  public int rows() {
    return data.size();
  }

  @Override
  public int columns() {
    return data.numAttributes();
  }

  @Override
  public double value(int row, int column) {
    return data.get(row).value(column);
  }

  @Override
  public void visit(int row, Vectors.CellVisitor visitor) {
    Instance instance = data.get(row);
    for (int i = 0; i < instance.numValues(); i++) {
      visitor.visit(instance.index(i), instance.valueSparse(i));
    }
  }

  /** The instances as a table, which does not copy them. */
  public Table table(boolean withWeights) {
    List<Column> columns =
        IntStream.range(0, columns()).mapToObj(data::attribute).map(InstanceCells::column).toList();
    boolean weighted = withWeights && data.stream().anyMatch(row -> row.weight() != 1);
    return new Table(
        columns,
        this,
        weighted
            ? Optional.of(data.stream().mapToDouble(Instance::weight).toArray())
            : Optional.empty());
  }

  private static Column column(Attribute attribute) {
    if (attribute.isNominal() || attribute.isString()) {
      List<String> values =
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
      return new Column(
          attribute.index(),
          attribute.name(),
          attribute.isNominal() ? Column.Kind.CATEGORY : Column.Kind.TEXT,
          values);
    }
    return new Column(
        attribute.index(),
        attribute.name(),
        attribute.type() == Attribute.NUMERIC ? Column.Kind.NUMBER : Column.Kind.DATE,
        List.of());
  }
}
