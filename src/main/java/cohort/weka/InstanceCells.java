package cohort.weka;

import cohort.core.model.Numbers;
import cohort.core.space.Vectors;
import cohort.table.Cells;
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
  public void visit(int row, Vectors.CellVisitor visitor) {
    Instance instance = data.get(row);
    for (int i = 0; i < instance.numValues(); i++) {
      visitor.visit(instance.index(i), instance.valueSparse(i));
    }
  }
}
