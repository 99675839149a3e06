package cohort.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/** A table in a file of text. */
record TextTable(TextFile text, TextFormat format) implements Storage {
  /** Detects the encoding and the layout from the start of the file. */
  static Storage detect(
      Input input, ReadOptions options, TableFile.Layout layout, Optional<PersonalLayout> personal)
      throws IOException {
    TextFile text = TextFile.detect(input, options.encoding());
    options.checkForText();
    String head = text.head();
    boolean isMap = MapFile.isMap(head);
    if (isMap && personal.isPresent()) {
      throw new Fault(
          "'%s' is a map, and maps are neither audited nor anonymised, because their shapes give"
              + " away what their properties hide; save the properties as CSV, and give that file.",
          input.shown());
    }
    if (!isMap) {
      Signatures.refuseStructuredText(input, head);
    }
    if (!isMap && !Arff.isArff(head)) {
      new CleanLines(new StringReader(head)).transferTo(Writer.nullWriter());
      return new TextTable(text, Sniffer.detect(head, layout.of(head), personal));
    }
    options.checkForDeclared(isMap ? "a GeoJSON" : "an ARFF");
    return isMap ? MapFile.read(text) : arff(text, personal.isPresent());
  }

  private static TextTable arff(TextFile text, boolean personal) throws IOException {
    TextTable table = text.read((decoded, reader) -> new TextTable(decoded, Arff.open(reader)));
    if (personal) {
      PersonalLayout.checkAttributes(table.format().names());
    }
    return table;
  }

  @Override
  public long read(Consumer<Line> rows) throws IOException {
    try (Reader reader = text.open()) {
      return format.read(reader, rows);
    } catch (EOFException | ZipException e) {
      throw text.damaged();
    }
  }

  @Override
  public String describe() {
    return text.describe() + "; " + format.describe();
  }

  @Override
  public List<String> warnings() {
    return text.basis() != TextFile.Basis.GUESSED
        ? List.of()
        : List.of(
            "the file is not UTF-8, and "
                + text.charset()
                + " is a guess. If letters look wrong, give -encoding, such as windows-1250 for"
                + " Central Europe or windows-1251 for Cyrillic");
  }

  @Override
  public boolean needsByteOrderMark() {
    return text.basis() == TextFile.Basis.MARKED || !text.charset().equals(StandardCharsets.UTF_8);
  }

  @Override
  public Storage keepingBlanks() throws IOException {
    return format instanceof Delimited delimited
        ? new TextTable(text, delimited.keepingBlanks(text.head()))
        : this;
  }

  @Override
  public Storage inAnotherEncoding() throws IOException {
    return new TextTable(text.asLegacy(), format);
  }
}
