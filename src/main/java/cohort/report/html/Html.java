package cohort.report.html;

import cohort.core.model.Vocabulary;
import cohort.data.Fact;
import cohort.io.SafeFile;
import cohort.report.Ellipsis;
import cohort.report.Figures;
import cohort.report.Members;
import cohort.report.SectionWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;

/**
 * One HTML file, built from top to bottom. Every text that it is given is escaped here, so no
 * caller handles markup. Should that ever fail, the file's policy still forbids scripts and loads.
 */
public final class Html implements SectionWriter {
  /** A longer text is cut, so that a table with essays for names cannot swell the page. */
  private static final int LONGEST_TEXT = 4_000;

  private static final int LONGEST_CELL = 200;

  /** The lists of members end once the page has so many bytes, so that it can still be mailed. */
  private static final int MOST_BYTES = 4_800_000;

  private final String name;
  private final Vocabulary door;
  private final StringBuilder body = new StringBuilder();
  private final Svg svg = new Svg();

  /** The element around the last few facts, lines or small charts, which the next may join. */
  private Wrapper open = Wrapper.NONE;

  private enum Wrapper {
    NONE("", ""),
    FACTS("<dl>\n", "</dl>\n"),
    LINES("<pre>", "</pre>\n"),
    PAIRS("<div class=\"pairs\">\n", "</div>\n");

    private final String start;
    private final String end;

    Wrapper(String start, String end) {
      this.start = start;
      this.end = end;
    }
  }

  /** A chart's size in pixels. Two small ones stand side by side. */
  enum Size {
    SMALL(440, 260),
    WIDE(900, 340),
    LARGE(900, 580),
    SQUARE(900, 900);

    private final int width;
    private final int height;

    Size(int width, int height) {
      this.width = width;
      this.height = height;
    }
  }

  /** A cell of a table, which may be marked as standing out. */
  record Cell(String text, Mark mark) {
    static Cell plain(String text) {
      return new Cell(text, Mark.NONE);
    }

    /** The text after the sign of its mark, where there is no colour. */
    String signed() {
      return switch (mark) {
        case NONE -> text;
        case HIGH -> "▲ " + text;
        case LOW -> "▼ " + text;
      };
    }
  }

  /** How a cell differs from the rest. A sign says it as well as a colour. */
  enum Mark {
    NONE("<td>"),
    HIGH("<td class=\"high\">▲&nbsp;"),
    LOW("<td class=\"low\">▼&nbsp;");

    private final String start;

    Mark(String start) {
      this.start = start;
    }
  }

  /** Starts a page with its main heading. */
  Html(String name) {
    this(name, Vocabulary.COMMAND);
  }

  /** The same with its facts in a door's words. */
  Html(String name, Vocabulary door) {
    this.name = name;
    this.door = door;
    element("h1", "", name);
  }

  /** The answer in a few sentences, set off in a box. {@code good} chooses the box's colour. */
  void answer(boolean good, List<String> paragraphs) {
    within(Wrapper.NONE).append(good ? "<div class=\"answer\">\n" : "<div class=\"answer bad\">\n");
    paragraphs.forEach(text -> element("p", "", text));
    body.append("</div>\n");
  }

  /** A remark on how to read what stands above it. */
  void note(String text) {
    element("p", " class=\"note\"", text);
  }

  /** The page has a main heading of its own, so the title of a text report is left out. */
  @Override
  public void title(String title) {}

  @Override
  public void heading(String heading) {
    element("h2", "", heading);
  }

  @Override
  public void fact(Fact fact) {
    within(Wrapper.FACTS)
        .append(fact.isWarning() ? "<dt class=\"warning\">" : "<dt>")
        .append(escaped(fact.label()))
        .append("</dt><dd>")
        .append(escaped(fact.message().in(door)))
        .append("</dd>\n");
  }

  @Override
  public void verbatim(String line) {
    within(Wrapper.LINES).append(escaped(line)).append('\n');
  }

  @Override
  public void table(List<List<String>> rows, boolean ofWords) {
    markedTable(rows.stream().map(row -> row.stream().map(Cell::plain).toList()).toList(), ofWords);
  }

  void markedTable(List<List<Cell>> rows, boolean ofWords) {
    within(Wrapper.NONE)
        .append("<div class=\"table\"><table")
        .append(ofWords ? " class=\"words\">" : ">")
        .append("<thead><tr>");
    rows.get(0).forEach(cell -> body.append("<th>").append(cell(cell)).append("</th>"));
    body.append("</tr></thead><tbody>\n");
    for (List<Cell> row : rows.subList(1, rows.size())) {
      body.append("<tr>");
      row.forEach(cell -> body.append(cell.mark.start).append(cell(cell)).append("</td>"));
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  private static String cell(Cell cell) {
    return escaped(Ellipsis.cut(cell.text, LONGEST_CELL));
  }

  /** Each list starts a printed page. */
  void members(List<Members> lists) {
    long room = MOST_BYTES - bytes(within(Wrapper.NONE).toString());
    long unlisted = 0;
    for (Members list : lists) {
      if (room <= 0) {
        unlisted += list.rows().size();
        continue;
      }
      String start =
          "<section class=\"members\"><h2>%s</h2><p>%s</p><ol>"
              .formatted(escaped(list.title()), escaped(list.summary()));
      String end = "</ol></section>\n";
      body.append(start);
      room -= bytes(start + end);
      for (Members.Member member : list.rows()) {
        // The end tag of an item is optional, and would be a third of a long list.
        String item =
            "<li>"
                + escaped(Ellipsis.cut(member.id(), LONGEST_CELL))
                + (member.note().isEmpty() ? "" : " <small>" + escaped(member.note()) + "</small>");
        room -= bytes(item);
        body.append(room > 0 ? item : "");
        unlisted += room > 0 ? 0 : 1;
      }
      body.append(end);
    }
    if (unlisted > 0) {
      fact(
          Fact.warning(
              "the lists end here, "
                  + Figures.count(unlisted, "row")
                  + " short, to keep the page small. The labelled table has them all."));
    }
  }

  private static long bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  /** The chart is made only now, because making it may already fail for lack of fonts. */
  void chart(Size size, Supplier<Optional<JFreeChart>> chart) {
    svg.of(chart, size.width, size.height)
        .ifPresent(
            picture ->
                within(size == Size.SMALL ? Wrapper.PAIRS : Wrapper.NONE)
                    .append("<figure role=\"img\" aria-label=\"")
                    .append(escaped(picture.title()))
                    .append("\">")
                    .append(picture.element())
                    .append("</figure>\n"));
  }

  /** The section with the command that repeats the run; none if the command is empty. */
  void command(String line) {
    if (!line.isEmpty()) {
      heading("To repeat this run");
      // A command is never cut, and keeps a tab or a line break that stands between its quotes.
      within(Wrapper.LINES).append(withEntities(line));
    }
  }

  /**
   * Writes the file whole or not at all.
   *
   * @return a warning for the user if the charts could not be drawn; the page has it too
   */
  public Optional<String> write(Path target) throws IOException {
    SafeFile.writeText(target, out -> out.append(text()));
    return svg.failure();
  }

  /** What the file holds. */
  public String text() {
    within(Wrapper.NONE);
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\""
        + " content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + ("<title>" + escaped(name) + "</title>\n")
        + ("<style>\n" + Style.SHEET + "</style>\n</head>\n<body>\n")
        + svg.failure().map(text -> "<p class=\"warning\">" + escaped(text) + "</p>\n").orElse("")
        + body
        + "</body>\n</html>\n";
  }

  private void element(String tag, String attributes, String text) {
    within(Wrapper.NONE).append("<" + tag + attributes + ">" + escaped(text) + "</" + tag + ">\n");
  }

  private StringBuilder within(Wrapper wrapper) {
    if (open != wrapper) {
      body.append(open.end).append(wrapper.start);
      open = wrapper;
    }
    return body;
  }

  static String escaped(String text) {
    return withEntities(Ellipsis.cut(text, LONGEST_TEXT).replaceAll("\\p{Cc}", " "));
  }

  private static String withEntities(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
