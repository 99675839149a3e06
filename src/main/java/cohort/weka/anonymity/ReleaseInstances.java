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
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Carries Weka's instances to a release, and the release back. */
public final class ReleaseInstances {
  /**
   * It tells later schemes which filter moved the rows, and nothing of the source or the options.
   */
  public static final String RELATION =
      "anonymous-weka.filters.unsupervised.attribute.Microaggregate";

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
    Instances header = new Instances(RELATION, attributes, 0);
    header.setClassIndex(input.classIndex());
    return header;
  }

  /** The rows of a release. They all take one form, or a row's would tell where it stood. */
  public static Instances releasedRows(Instances input, Table released, Instances header) {
    boolean sparse = input.stream().allMatch(SparseInstance.class::isInstance);
    Instances result = new Instances(header, released.rows());
    for (int row = 0; row < released.rows(); row++) {
      result.add(instance(values(released, row, header), sparse));
    }
    return result;
  }

  /** The rows of a later batch in their order, each with the values of its nearest group. */
  public static Instances laterRows(Instances input, SavedRelease saved, Instances header) {
    Instances result = new Instances(header, input.size());
    for (Instance row : input) {
      double[] values = InternalFault.guard(() -> saved.apply(row, header));
      result.add(instance(values, row instanceof SparseInstance));
    }
    return result;
  }

  private static Instance instance(double[] values, boolean sparse) {
    return sparse ? new SparseInstance(1, values) : new DenseInstance(1, values);
  }

  /**
   * Takes the source's name, rows and categories out of the input format, which Weka saves with a
   * filter. Nominal columns become strings, so Weka hands on a later row's categories as texts, and
   * drops them after each batch.
   */
  public static void forgetSource(Instances format) {
    format.delete();
    format.setRelationName(RELATION);
    for (int column = 0; column < format.numAttributes(); column++) {
      if (format.attribute(column).isNominal()) {
        format.replaceAttributeAt(new Attribute(format.attribute(column).name(), true), column);
      }
    }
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
