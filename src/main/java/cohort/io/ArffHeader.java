package cohort.io;

import java.util.List;

/** What an ARFF file says above its rows: the table's name and its columns. */
public record ArffHeader(String relation, List<Declaration> columns) {
  public List<String> names() {
    return columns.stream().map(Declaration::name).toList();
  }

  /** The header as Weka lays it out, down to the line "@data". */
  String text() {
    StringBuilder text = new StringBuilder("@relation " + ArffSyntax.quote(relation) + "\n\n");
    columns.forEach(column -> text.append(column.line()).append('\n'));
    return text.append("\n@data\n").toString();
  }
}
