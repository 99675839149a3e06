package cohort.report;

import cohort.core.model.Message;
import cohort.core.model.Vocabulary;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The headings, labelled lines and tables of a report, which any {@link SectionWriter} can write.
 */
public final class Sections {

  private final List<Consumer<SectionWriter>> parts = new ArrayList<>();

  public void title(String title) {
    parts.add(writer -> writer.title(title));
  }

  public void heading(String heading) {
    parts.add(writer -> writer.heading(heading));
  }

  public void paragraph(String text) {
    parts.add(writer -> writer.paragraph(text));
  }

  public void section(String heading, List<Fact> facts) {
    heading(heading);
    facts(facts);
  }

  public void facts(List<Fact> facts) {
    facts.forEach(fact -> parts.add(writer -> writer.fact(fact)));
  }

  public void warning(String text) {
    facts(List.of(Fact.warning(text)));
  }

  public void fact(String label, Message value) {
    facts(List.of(new Fact(label, value)));
  }

  public void fact(String label, String value) {
    facts(List.of(new Fact(label, value)));
  }

  /** A line that is meant to be copied, and so is never wrapped. */
  public void verbatim(String line) {
    parts.add(writer -> writer.verbatim(line));
  }

  /** The first column is aligned left and repeated wherever a wide table has to be folded. */
  public void table(List<List<String>> rows) {
    parts.add(writer -> writer.table(rows, false));
  }

  /** The same with every column aligned left. */
  public void tableOfWords(List<List<String>> rows) {
    parts.add(writer -> writer.table(rows, true));
  }

  /** Appends all that the others have so far. */
  public void add(Sections other) {
    parts.addAll(other.parts);
  }

  public void writeTo(SectionWriter writer) {
    parts.forEach(part -> part.accept(writer));
  }

  /** The sections as plain text. */
  @Override
  public String toString() {
    return in(Vocabulary.COMMAND);
  }

  /** The same in a door's words. */
  public String in(Vocabulary door) {
    PlainText text = new PlainText(door);
    writeTo(text);
    return text.toString();
  }
}
