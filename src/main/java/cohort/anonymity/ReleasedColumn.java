package cohort.anonymity;

import cohort.data.Cells;
import cohort.data.Column;
import cohort.io.Declaration;
import cohort.settings.Aggregate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * One column of a release. Its list of values holds nothing that its cells do not show, since a
 * header that declared the source's categories would publish them all. The list is sorted, since an
 * order that came with the source may follow its rows.
 *
 * @param declaration how a header declares it; empty for a raw column of delimited text
 * @param cells its cell for each row of the source that is kept
 */
record ReleasedColumn(Column column, Optional<Declaration> declaration, IntToDoubleFunction cells) {
  static ReleasedColumn raw(Source source, Column column, Grouped grouped) {
    Cells cells = source.table().cells();
    IntToDoubleFunction original = row -> cells.value(row, column.index());
    // A classifier behind the filter needs every class in its place.
    boolean isClass = source.classColumn().equals(OptionalInt.of(column.index()));
    if (!column.isCoded() || isClass) {
      return new ReleasedColumn(column, source.declaration(column), original);
    }
    BitSet used = new BitSet();
    Arrays.stream(grouped.kept())
        .mapToDouble(original)
        .filter(cell -> !Double.isNaN(cell))
        .forEach(cell -> used.set((int) cell));
    List<String> values = sorted(used.stream().mapToObj(column.values()::get), source);
    Map<String, Double> placeOfText = places(values);
    double[] places =
        column.values().stream()
            .mapToDouble(text -> placeOfText.getOrDefault(text, Double.NaN))
            .toArray();
    return new ReleasedColumn(
        new Column(column.index(), column.name(), column.kind(), values),
        source.declaration(column).map(declared -> declared.keeping(values)),
        row -> {
          double cell = original.applyAsDouble(row);
          return Double.isNaN(cell) ? cell : places[(int) cell];
        });
  }

  static ReleasedColumn blank(Source source, Column column) {
    return new ReleasedColumn(
        new Column(column.index(), column.name(), column.kind(), List.of()),
        Optional.of(
            source.declaration(column).orElse(Declaration.text(column.name())).keeping(List.of())),
        row -> Double.NaN);
  }

  /** {@code shown} has an entry for each group. */
  static ReleasedColumn replaced(
      Source source,
      Column column,
      QuasiIdentifier values,
      List<Shown> shown,
      Aggregate aggregate,
      int[] labels) {
    boolean quantities = values instanceof Quantities && aggregate != Aggregate.RANGE;
    if (quantities && !column.isCoded()) {
      double[] cells = shown.stream().mapToDouble(each -> values.inSource(each.value())).toArray();
      return new ReleasedColumn(column, source.declaration(column), row -> cells[labels[row]]);
    }
    List<String> texts =
        sorted(shown.stream().map(Shown::text).filter(text -> !text.isEmpty()), source);
    Map<String, Double> places = places(texts);
    double[] cells =
        shown.stream().mapToDouble(each -> places.getOrDefault(each.text(), Double.NaN)).toArray();
    Declaration declaration = Declaration.category(column.name(), texts);
    if (source.isDeclared(column, Column.Kind.TEXT)) {
      declaration = Declaration.text(column.name());
    } else if (quantities && !source.isDeclared(column, Column.Kind.CATEGORY)) {
      declaration = source.declaration(column).orElse(undeclared((Quantities) values, declaration));
    }
    double weight = source.declaration(column).map(Declaration::weight).orElse(1.0);
    Column.Kind kind =
        declaration.kind() == Column.Kind.TEXT ? Column.Kind.TEXT : Column.Kind.CATEGORY;
    return new ReleasedColumn(
        new Column(column.index(), column.name(), kind, texts),
        Optional.of(declaration.weighted(weight)),
        row -> cells[labels[row]]);
  }

  private static Declaration undeclared(Quantities values, Declaration asCategories) {
    if (values.notation() instanceof DateNotation dates) {
      // A header cannot say in which language the months are named.
      return dates.language().equals(Locale.ENGLISH)
          ? Declaration.date(asCategories.name(), dates.format().toPattern())
          : asCategories;
    }
    return values.isMeasure() ? Declaration.number(asCategories.name()) : asCategories;
  }

  /** The different texts: numbers by their size, and then the others. */
  private static List<String> sorted(Stream<String> texts, Source source) {
    record Key(double number, String text) {}
    return texts
        .distinct()
        .map(text -> new Key(source.numbers().parse(text), text))
        .sorted(Comparator.comparingDouble(Key::number).thenComparing(Key::text))
        .map(Key::text)
        .toList();
  }

  private static Map<String, Double> places(List<String> texts) {
    Map<String, Double> places = new HashMap<>();
    texts.forEach(text -> places.put(text, (double) places.size()));
    return places;
  }
}
