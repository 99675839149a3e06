package cohort.report;

import cohort.core.model.Vocabulary;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.List;

/** Lays out a report as plain text. */
final class PlainText implements SectionWriter {
  private static final int WIDTH = 96;
  private static final int LABEL_WIDTH = 15;

  private final StringBuilder text = new StringBuilder();
  private final Vocabulary door;

  PlainText(Vocabulary door) {
    this.door = door;
  }

  @Override
  public void title(String title) {
    text.append(title).append('\n').append("=".repeat(title.length())).append('\n');
  }

  @Override
  public void heading(String heading) {
    text.append('\n').append(oneLine(heading)).append('\n');
  }

  @Override
  public void paragraph(String words) {
    wrap(" ", 1, words);
  }

  @Override
  public void fact(Fact fact) {
    String label = fact.label();
    wrap("  " + label + (label.isEmpty() ? "" : ":"), LABEL_WIDTH, fact.message().in(door));
  }

  private void wrap(String start, int indent, String words) {
    StringBuilder line = new StringBuilder(pad(start, indent));
    for (String word : oneLine(words).split(" ", -1)) {
      if (line.length() > indent && line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(indent));
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }

  @Override
  public void verbatim(String line) {
    text.append("  ").append(oneLine(line)).append('\n');
  }

  @Override
  public void table(List<List<String>> rows, boolean ofWords) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (int first = 1; first < widths.length; ) {
      int end = first;
      for (int used = 2 + widths[0];
          end < widths.length && (end == first || used + 2 + widths[end] <= WIDTH);
          end++) {
        used += 2 + widths[end];
      }
      text.append(first == 1 ? "" : "\n");
      for (List<String> row : rows) {
        text.append("  ").append(pad(oneLine(row.get(0)), widths[0]));
        for (int column = first; column < end; column++) {
          int gap =
              !ofWords
                  ? widths[column] - row.get(column).length()
                  : column == first ? 0 : widths[column - 1] - row.get(column - 1).length();
          text.append(" ".repeat(2 + gap)).append(oneLine(row.get(column)));
        }
        text.append('\n');
      }
      first = end;
    }
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Names from the data may hold line breaks or terminal control codes. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
