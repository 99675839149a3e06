package cohort.explorer;

import java.util.List;
import cohort.report.Page;
import cohort.explorer.form.Widgets;
import cohort.explorer.form.VerticalScroll;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import cohort.report.Layout;

/** A short section of the report in a window. In a table, the last column takes the spare width. */
final class PageView implements Layout {
  private static final int COLUMN_WIDTH = 115;

  private final Box lines = Box.createVerticalBox();

  private PageView() {}

  static JComponent of(Page page) {
    PageView view = new PageView();
    page.writeTo(view);
    view.lines.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    return VerticalScroll.scrolling(view.lines);
  }

  private static JTextArea text(String text, int style) {
    JTextArea area = Widgets.prose(text);
    area.setFont(area.getFont().deriveFont(style));
    area.setBorder(BorderFactory.createEmptyBorder(4, 0, 4, 6));
    return area;
  }

  @Override
  public void title(String title) {
    heading(title);
  }

  @Override
  public void heading(String heading) {
    lines.add(text(heading, Font.BOLD));
  }

  @Override
  public void fact(String label, String value) {
    lines.add(text(label.isEmpty() ? value : label + ": " + value, Font.PLAIN));
  }

  @Override
  public void verbatim(String line) {
    JTextArea area = text(line, Font.PLAIN);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
    area.setOpaque(true);
    lines.add(area);
  }

  @Override
  public void table(List<List<String>> rows, boolean left) {
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      int style = row == 0 ? Font.BOLD : Font.PLAIN;
      JPanel narrow = new JPanel(new GridLayout(1, 0));
      cells.subList(0, cells.size() - 1).forEach(cell -> narrow.add(text(cell, style)));
      narrow.setPreferredSize(new Dimension(COLUMN_WIDTH * narrow.getComponentCount(), 0));
      JPanel line = new JPanel(new BorderLayout());
      line.add(narrow, BorderLayout.WEST);
      line.add(text(cells.get(cells.size() - 1), style));
      line.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY));
      lines.add(line);
    }
  }
}
