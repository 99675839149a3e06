package cohort.weka;

import cohort.data.Column;
import cohort.data.Table;
import cohort.io.ArffHeader;
import cohort.io.Declaration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Carries tables that were read without Weka into it, and Weka's headers out to files. */
public final class TableInstances {
  private TableInstances() {}

  /** A copy of the table, for code that needs Weka's own rows. */
  public static Instances of(String relation, Table table) {
    Instances data = withoutRows(relation, table);
    // A sparse instance would lose the first value of a string attribute.
    boolean maySparsify = data.numAttributes() >= 32 && !data.checkForStringAttributes();
    for (int row = 0; row < table.rows(); row++) {
      double[] values = new double[data.numAttributes()];
      table.cells().visit(row, (column, value) -> values[column] = value);
      double weight = table.weights().isPresent() ? table.weights().get()[row] : 1;
      boolean sparse =
          maySparsify
              && Arrays.stream(values).filter(value -> value != 0).count() < values.length / 4;
      data.add(sparse ? new SparseInstance(weight, values) : new DenseInstance(weight, values));
    }
    return data;
  }

  static Instances withoutRows(String relation, Table table) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    table.columns().forEach(column -> attributes.add(attribute(column)));
    return new Instances(relation, attributes, 0);
  }

  private static Attribute attribute(Column column) {
    return switch (column.kind()) {
      case NUMBER -> new Attribute(column.name());
      case CATEGORY -> new Attribute(column.name(), column.values());
      case DATE -> new Attribute(column.name(), "yyyy-MM-dd'T'HH:mm:ss");
      case TEXT -> {
        Attribute text = new Attribute(column.name(), true);
        column.values().forEach(text::addStringValue);
        yield text;
      }
    };
  }

  /** The header under which the instances are written to a file. */
  public static ArffHeader header(Instances data) {
    return new ArffHeader(
        data.relationName(),
        IntStream.range(0, data.numAttributes())
            .mapToObj(data::attribute)
            .map(attribute -> declaration(attribute).weighted(attribute.weight()))
            .toList());
  }

  private static Declaration declaration(Attribute attribute) {
    String name = attribute.name();
    if (attribute.isNominal()) {
      List<String> values =
          IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
      return Declaration.category(name, values);
    }
    if (attribute.isDate()) {
      return Declaration.date(name, attribute.getDateFormat());
    }
    return attribute.isNumeric() ? Declaration.number(name) : Declaration.text(name);
  }
}
