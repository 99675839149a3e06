package cohort.report;

import cohort.data.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The headings, labelled lines and tables of a report, which any {@link Layout} can write. */
public final class Sections {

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

  /** Appends all that the others have so far. */
  public void add(Sections other) {
    parts.addAll(other.parts);
  }

  public void writeTo(Layout layout) {
    parts.forEach(part -> part.accept(layout));
  }

  /** The sections as plain text. */
  @Override
  public String toString() {
    PlainText text = new PlainText();
    writeTo(text);
    return text.toString();
  }
}
