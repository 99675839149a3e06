package cohort.report;

import cohort.data.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The headings, labelled lines and tables of a report, which any {@link Layout} can write. */
public final class Page {
  private static final int CENTRE_COLUMNS_SHOWN = 60;

  private final List<Consumer<Layout>> parts = new ArrayList<>();

  public void title(String title) {
    parts.add(layout -> layout.title(title));
  }

  public void heading(String heading) {
    parts.add(layout -> layout.heading(heading));
  }

  public void facts(List<Fact> facts) {
    facts.forEach(fact -> parts.add(layout -> layout.fact(fact)));
}

public void warning(String text) {
facts(List.of(Fact.warning(text)));
}

  public void fact(String label, String value) {
    facts(List.of(new Fact(label, value)));
  }

  /** A line that is meant to be copied, and so is never wrapped. */
  public void verbatim(String line) {
    parts.add(layout -> layout.verbatim(line));
  }

  /** The first column is aligned left and repeated wherever a wide table has to be folded. */
  public void table(List<List<String>> rows) {
    parts.add(layout -> layout.table(rows, false));
  }

  /** The same with every column aligned left. */
  public void tableOfWords(List<List<String>> rows) {
    parts.add(layout -> layout.table(rows, true));
  }

  /** A section with one column for each centre. */
  public void centres(List<String> names, List<List<String>> centres) {
    int shown = Math.min(names.size(), CENTRE_COLUMNS_SHOWN);
    heading(
        shown < names.size()
            ? "Centres, in the first " + shown + " of " + names.size() + " columns"
            : "Centres");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("Cluster"), IntStream.range(0, centres.size()).mapToObj(String::valueOf))
            .toList());
    IntStream.range(0, shown)
        .forEach(
            column ->
                rows.add(
                    Stream.concat(
                            Stream.of(names.get(column)),
                            centres.stream().map(centre -> centre.get(column)))
                        .toList()));
    table(rows);
  }

  /** Appends all that another page has so far. */
  public void add(Page other) {
    parts.addAll(other.parts);
  }

  public void writeTo(Layout layout) {
    parts.forEach(part -> part.accept(layout));
  }

  /** The page as plain text. */
  @Override
  public String toString() {
    PlainText text = new PlainText();
    writeTo(text);
    return text.toString();
  }
}
