package cohort.io;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the header of an ARFF file, line by line. It takes what Weka takes, but for relations. */
final class ArffHeaderReader {
  private static final String USUAL_DATES = "yyyy-MM-dd'T'HH:mm:ss";

  /** A longer header is taken for rows that lack the line "@data", which could fill the heap. */
  private static final int MOST_CHARACTERS = 32 * CleanLines.LONGEST_LINE;

  private final LineNumberReader text;
  private String line = "";

  private long characters;

  ArffHeaderReader(LineNumberReader text) {
    this.text = text;
  }

  ArffHeader read() throws IOException {
    List<List<String>> first = nextWords();
    if (!startsWith(first, "@relation") || first.size() > 1 || first.get(0).size() != 2) {
      throw fault("needs @relation and one name, in quotes if it has spaces");
    }
    List<Declaration> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<List<String>> words = nextWords();
    while (startsWith(words, "@attribute")) {
      Declaration column = declaration(words);
      if (!names.add(column.name())) {
        throw fault(
            "declares %s",
            new Fault.Wording(
                "a second attribute called '" + column.name() + "'", "an attribute's name again"));
      }
      columns.add(column);
      words = nextWords();
    }
    if (columns.isEmpty() || !startsWith(words, "@data")) {
      throw fault(columns.isEmpty() ? "needs @attribute" : "needs @attribute or @data");
    }
    return new ArffHeader(first.get(0).get(1), List.copyOf(columns));
  }

  private List<List<String>> nextWords() throws IOException {
    List<List<String>> words;
    do {
      String next = text.readLine();
      if (next == null || characters > MOST_CHARACTERS) {
        throw fault("is not followed by @data");
      }
      line = next;

      characters += line.length() + 1;
      words = ArffSyntax.words(line);
    } while (ArffSyntax.isEmpty(words));
    return words;
  }

  private static boolean startsWith(List<List<String>> words, String keyword) {
    return !words.get(0).isEmpty() && words.get(0).get(0).equalsIgnoreCase(keyword);
  }

  /** The type is a word or a list in braces. A further pair of braces holds a weight. */
  private Declaration declaration(List<List<String>> words) {
    List<String> plain = words.get(0);
    boolean listed = plain.size() == 2 && words.size() > 1;
    if (!listed && plain.size() < 3) {
      throw fault("needs a name and a type after @attribute");
    }
    Declaration column = listed ? categories(plain.get(1), words.get(1)) : typed(plain);
    int weightPlace = listed ? 2 : 1;
    return words.size() > weightPlace
        ? column.weighted(Arff.weight(text.getLineNumber(), words.get(weightPlace)))
        : column;
  }

  private Declaration categories(String name, List<String> values) {
    if (line.indexOf('}') < 0) {
      throw fault("does not close its list of values with }");
    }
    Set<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw fault("lists %s twice", new Fault.Wording("the value '" + value + "'", "a value"));
      }
    }
    return Declaration.category(name, List.copyOf(values));
  }

  private Declaration typed(List<String> words) {
    String name = words.get(1);
    return switch (words.get(2).toLowerCase(Locale.ROOT)) {
      case "numeric", "real", "integer" -> Declaration.number(name);
      case "string" -> Declaration.text(name);
      case "date" -> dates(name, words.size() > 3 ? words.get(3) : USUAL_DATES);
      case "relational" ->
          throw new Fault("The file has a relational attribute; flatten or remove it first.");
      default ->
          throw fault(
              "has %s, where numeric, string, date or values in braces belong; a name with spaces"
                  + " needs quotes",
              new Fault.Wording("the type '" + words.get(2) + "'", "an unknown type"));
    };
  }

  private Declaration dates(String name, String pattern) {
    Declaration column = Declaration.date(name, pattern);
    try {
      column.dateFormat();
    } catch (IllegalArgumentException e) {
      throw fault("has '%s' where a date pattern such as yyyy-MM-dd belongs", pattern);
    }
    return column;
  }

  private Fault fault(String cause, Object... values) {
    return new Fault(
        "The ARFF header cannot be read: line "
            + text.getLineNumber()
            + " "
            + cause
            + "; correct it there.",
        values);
  }
}
