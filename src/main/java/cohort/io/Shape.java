package cohort.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a table to be written looks like: its columns, and how its cells are spelt.
 *
 * @param names the names as the source wrote them, which unlike the header's may repeat
 * @param marked whether delimited text starts with a byte-order mark
 * @param declared whether the source declared the columns, so that its cells already fit them
 * @param asWritten the columns in which a word such as "NA" is a value
 * @param textNumerals the columns whose numbers a workbook must store as text
 */
public record Shape(
    ArffHeader header,
    List<String> names,
    char delimiter,
    NumberStyle numbers,
    boolean marked,
    boolean declared,
    Set<Integer> asWritten,
    Set<Integer> textNumerals) {
  /** A table whose cells are written as this header declares them. */
  public static Shape of(ArffHeader header) {
    return new Shape(
        header, header.names(), ',', NumberStyle.POINT, false, true, Set.of(), Set.of());
  }

  /** A surveyed file, in its own style. */
  public static Shape of(TableFile file) {
    ArffHeader header =
        file.storage() instanceof Arff arff
            ? arff.header()
            : new ArffHeader(
                file.shortName(),
                IntStream.range(0, file.names().size()).mapToObj(file::declaration).toList());
    char delimiter =
        file.names().size() > 1 ? file.storage().layout().delimiter() : ReadOptions.BLANK;
    return new Shape(
        header,
        file.storage().layout().names(),
        delimiter != ReadOptions.BLANK ? delimiter : file.numbers().usualDelimiter(),
        file.numbers(),
        file.storage().needsByteOrderMark(),
        file.isArff(),
        file.asWritten(),
        file.textNumerals());
  }

  /** With one more column at the end. One that has this name already gets "_before" added. */
  public Shape with(Declaration added) {
    List<Declaration> columns = new ArrayList<>(header.columns());
    List<String> written = new ArrayList<>(names);
    List<String> taken = header.names();
    int rival = taken.indexOf(added.name());
    if (rival >= 0) {
      String name = added.name();
      while (taken.contains(name)) {
        name += "_before";
      }
      written.set(rival, name);
      columns.set(rival, columns.get(rival).named(name));
    }
    columns.add(added);
    written.add(added.name());
    ArffHeader wider = new ArffHeader(header.relation(), columns);
    return new Shape(wider, written, delimiter, numbers, marked, declared, asWritten, textNumerals);
  }

  /** The same style under another header for the same columns. */
  public Shape under(ArffHeader other) {
    return new Shape(other, names, delimiter, numbers, marked, declared, asWritten, textNumerals);
  }
}
