package cohort.weka.anonymity;

import cohort.anonymity.Publication;
import cohort.anonymity.Release;
import cohort.anonymity.Source;
import cohort.anonymity.Terms;
import cohort.core.model.InternalFault;
import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.weka.InstanceCells;
import cohort.weka.TableInstances;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Carries Weka's instances to a release, and the release back. */
public final class ReleaseInstances {
  private ReleaseInstances() {}

  public static Publication publish(Instances data, Terms terms) {
    return InternalFault.guard(() -> Publication.inMemory(source(data), terms));
  }

  private static Source source(Instances data) {
    return Source.typed(
            new InstanceCells(data).table(false),
            TableInstances.header(data).columns(),
            data.classIndex() < 0 ? OptionalInt.empty() : OptionalInt.of(data.classIndex()))
        .withTexts(
            IntStream.range(0, data.numAttributes())
                .filter(column -> isAsWritten(data.attribute(column)))
                .boxed()
                .collect(Collectors.toSet()));
  }

  /**
   * The header of the release, which declares no category that its rows do not show, but for the
   * class.
   */
  public static Instances header(Instances input, Release release) {
    return redeclared(input, column -> release.declaration(column).orElseThrow());
  }

  /** The header of a release without rows, whose changed columns therefore show nothing. */
  public static Instances emptyHeader(Instances input, Terms terms) {
    Source source = source(input);
    List<Integer> changed = Release.changedColumns(source, terms);
    return redeclared(
        input,
        column -> {
          Declaration declared = source.declared().get(column);
          return changed.contains(column) ? declared.keeping(List.of()) : declared;
        });
  }

  private static Instances redeclared(Instances input, IntFunction<Declaration> declarations) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int column = 0; column < input.numAttributes(); column++) {
      Attribute given = input.attribute(column);
      Declaration declared = declarations.apply(column);
      Attribute attribute =
          switch (declared.kind()) {
            case NUMBER, DATE -> (Attribute) given.copy();
            case CATEGORY -> new Attribute(given.name(), declared.categories());
            case TEXT -> new Attribute(given.name(), true);
          };
      attribute.setWeight(given.weight());
      attributes.add(attribute);
    }
    Instances header = new Instances(input.relationName(), attributes, 0);
    header.setClassIndex(input.classIndex());
    return header;
  }

  /** The rows of the release that was made of the input. */
  public static Instances releasedRows(Instances input, Table released, Instances header) {
    return rows(input, released.rows(), header, row -> values(released, row, header));
  }

  /** The rows of a later batch, each with the values of its nearest released group. */
  public static Instances laterRows(Instances input, SavedRelease saved, Instances header) {
    return rows(
        input,
        input.size(),
        header,
        row -> InternalFault.guard(() -> saved.apply(input.get(row), header)));
  }

  /** That many rows under the header, each of weight 1, and sparse where the input's is. */
  private static Instances rows(
      Instances input, int count, Instances header, IntFunction<double[]> values) {
    Instances result = new Instances(header, count);
    for (int row = 0; row < count; row++) {
      result.add(
          input.get(row) instanceof SparseInstance
              ? new SparseInstance(1, values.apply(row))
              : new DenseInstance(1, values.apply(row)));
    }
    return result;
  }

  /** A released row's values under the header, which gains the strings that the row uses. */
  static double[] values(Table released, int row, Instances header) {
    double[] values = new double[header.numAttributes()];
    for (Column column : released.columns()) {
      double cell = released.cells().value(row, column.index());
      values[column.index()] =
          column.isCoded() && !Double.isNaN(cell)
              ? code(header.attribute(column.index()), column.text(cell))
              : cell;
    }
    return values;
  }

  /** A text's value in an attribute; missing if the attribute cannot hold it. */
  static double code(Attribute attribute, String text) {
    int code = attribute.isString() ? attribute.addStringValue(text) : attribute.indexOfValue(text);
    return code < 0 ? Double.NaN : code;
  }

  private static boolean isAsWritten(Attribute attribute) {
    return attribute.getMetadata() != null
        && attribute.getMetadata().containsKey(Source.AS_WRITTEN);
  }
}
