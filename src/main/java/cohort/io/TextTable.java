package cohort.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A table in a file of text. */
record TextTable(TextFile text, TextFormat lines) implements Storage {
  /** Detects the format and the layout from the start of the file. */
  static Storage detect(
      Input input, ReadOptions options, TableFile.Known layout, Optional<List<String>> personal)
      throws IOException {
    TextFile text = TextFile.of(input, options.encoding());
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
    return isMap ? MapFile.read(text) : arff(text, personal);
  }

  private static TextTable arff(TextFile text, Optional<List<String>> personal) throws IOException {
    Arff arff = text.read(Arff::open);
    personal.ifPresent(typed -> FirstLine.checkAttributes(arff.header(), typed));
    return new TextTable(text, arff);
  }

  @Override
  public Format format() {
    return lines.format();
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) throws IOException {
    return text.read(reader -> lines.read(reader, rows));
  }

  @Override
  public String describe() {
    return text.describe() + "; " + lines.describe();
  }

  @Override
  public boolean needsByteOrderMark() {
    return text.marked() || !text.charset().equals(StandardCharsets.UTF_8);
  }

  @Override
  public Storage keepingBlanks() throws IOException {
    return lines instanceof Delimited delimited
        ? new TextTable(text, delimited.keepingBlanks(text.head()))
        : this;
  }
}
