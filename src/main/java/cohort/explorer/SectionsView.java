package cohort.explorer;

import cohort.data.Fact;
import cohort.explorer.form.VerticalScroll;
import cohort.explorer.form.Widgets;
import cohort.report.SectionWriter;
import cohort.report.Sections;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;

/** A section of the report in a window: its lines, and below them any tables. */
final class SectionsView implements SectionWriter {
  private static final int CELL_MARGIN = 16;

  private final Box lines = Box.createVerticalBox();
  private final Box tables = Box.createVerticalBox();

  private SectionsView() {}

  static JComponent of(Sections sections) {
    SectionsView view = new SectionsView();
    sections.writeTo(view);
    view.lines.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    if (view.tables.getComponentCount() == 0) {
      return VerticalScroll.scrolling(view.lines);
    }
    JPanel both = new JPanel(new BorderLayout());
    both.add(view.lines, BorderLayout.NORTH);
    both.add(view.tables);
    return both;
  }

  /** A report as the command prints it. */
  static JComponent ofText(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize() - 1));
    return new JScrollPane(area);
  }

  private JTextArea add(String text) {
    JTextArea area = Widgets.prose(text);
    area.setBorder(BorderFactory.createEmptyBorder(3, 0, 3, 0));
    lines.add(area);
    return area;
  }

  @Override
  public void title(String title) {
    heading(title);
  }

  @Override
  public void heading(String heading) {
    JTextArea area = add(heading);
    area.setFont(area.getFont().deriveFont(Font.BOLD));
  }

  @Override
  public void fact(Fact fact) {
    add(fact.label().isEmpty() ? fact.text() : fact.label() + ": " + fact.text());
  }

  @Override
  public void verbatim(String line) {
    JTextArea area = add(line);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
    area.setOpaque(true);
  }

  @Override
  public void table(List<List<String>> rows, boolean ofWords) {
    DefaultTableModel cells = new DefaultTableModel(rows.get(0).toArray(), 0);
    rows.stream().skip(1).forEach(row -> cells.addRow(row.toArray()));
    JTable table = new JTable(cells);
    DefaultTableCellRenderer renderer = Widgets.plain(new DefaultTableCellRenderer());
    renderer.setHorizontalAlignment(ofWords ? SwingConstants.LEFT : SwingConstants.RIGHT);
    table.setDefaultRenderer(Object.class, renderer);
    table.setDefaultEditor(Object.class, null);
    if (table.getTableHeader().getDefaultRenderer() instanceof JComponent heading) {
      Widgets.plain(heading);
    }
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    FontMetrics font = table.getFontMetrics(table.getFont());
    table.setRowHeight(font.getHeight() + 4);
    for (int column = 0; column < table.getColumnCount(); column++) {
      int widest = 0;
      for (List<String> row : rows) {
        widest = Math.max(widest, font.stringWidth(row.get(column)));
      }
      table.getColumnModel().getColumn(column).setPreferredWidth(widest + CELL_MARGIN);
    }
    tables.add(new JScrollPane(table));
  }
}
