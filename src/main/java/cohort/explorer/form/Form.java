package cohort.explorer.form;

import cohort.core.model.Objective;
import cohort.data.Metric;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Parsers;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import weka.core.Instances;

/** The form for one table: what to make small, on which columns, and under which constraints. */
public final class Form {
  private static final int COLUMNS_IN_VIEW = 5;

  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();
  private final ChoiceField distance = ChoiceField.of(GeneralOptions.DISTANCE);
  private final JCheckBox atMost = new JCheckBox("or fewer");
  private final MeasuredColumns measured = new MeasuredColumns();
  private final Help help = new Help();
  private final JPanel view = new JPanel(new BorderLayout());
  private final OptionList added;
  private final String source;
  private final List<String> place;

  public Form(Instances data) {
    source = source(data);
    place = MeasuredColumns.place(data);
    ChoiceField objective = ChoiceField.of(GeneralOptions.OBJECTIVE);
    ChoiceField scale = ChoiceField.of(GeneralOptions.SCALE);
    scale.view().insertItemAt(ChoiceField.AUTOMATIC, 0);
    scale.view().setSelectedIndex(0);
    if (!place.isEmpty()) {
      // The globe has no means.
      objective.view().setSelectedItem(Parsers.word(Objective.MEDIAN));
      distance.view().setSelectedItem(Parsers.word(Metric.Kind.GREAT_CIRCLE));
    }
    // Alike groups are compared by no distance, and are always standardised.
    objective
        .view()
        .addActionListener(
            event -> {
              boolean measures = GeneralOptions.OBJECTIVE.parse(objective.text()).hasCentres();
              distance.view().setEnabled(measures);
              scale.view().setEnabled(measures);
            });
    fields.put(GeneralOptions.CLUSTERS, new TypedField("3", ""));
    fields.put(GeneralOptions.OBJECTIVE, objective);
    fields.put(GeneralOptions.DISTANCE, distance);
    fields.put(GeneralOptions.SCALE, scale);
    List<Option<?>> others = new ArrayList<>(Scheme.CONSTRAINED_CLUSTERER.options());
    others.removeAll(fields.keySet());
    others.removeAll(List.of(GeneralOptions.AT_MOST, GeneralOptions.COLUMNS));
    added = new OptionList(others, data, help, this::followRoles);
    Box parts = Box.createVerticalBox();
    Stream.of(fixedFields(), columnList(), added.view()).forEach(parts::add);
    measured.use(data);
    view.add(VerticalScroll.scrolling(parts));
    view.add(help.view(), BorderLayout.SOUTH);
  }

  /** The name of the data set, without what Weka's filters append to it. */
  public static String source(Instances data) {
    return data.relationName().replaceFirst("(?s)-weka\\.filters\\..*", "");
  }

  private JComponent fixedFields() {
    JPanel captions = new JPanel(new GridLayout(0, 1, 0, 3));
    JPanel values = new JPanel(new GridLayout(0, 1, 0, 3));
    fields.forEach(
        (option, field) -> {
          JLabel caption = new JLabel(Captions.of(option));
          caption.setLabelFor(field.view());
          captions.add(caption);
          help.follow(field.view(), option);
          JPanel line = new JPanel(new BorderLayout(4, 0));
          line.setName(caption.getText());
          line.add(field.view());
          if (option.equals(GeneralOptions.CLUSTERS)) {
            line.add(atMost, BorderLayout.EAST);
          }
          values.add(line);
        });
    help.follow(atMost, GeneralOptions.AT_MOST);
    JPanel panel = new JPanel(new BorderLayout(8, 0));
    panel.add(captions, BorderLayout.WEST);
    panel.add(values);
    panel.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 4));
    return panel;
  }

  private JComponent columnList() {
    JTable table = new JTable(measured);
    table.setTableHeader(null);
    table.setShowGrid(false);
    table.setRowSelectionAllowed(false);
    table.setFillsViewportHeight(true);
    table.setDefaultRenderer(String.class, Widgets.plain(new DefaultTableCellRenderer()));
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 3);
    table.getColumnModel().getColumn(0).setMaxWidth(table.getRowHeight() + 8);
    table.setPreferredScrollableViewportSize(
        new Dimension(0, COLUMNS_IN_VIEW * table.getRowHeight()));
    Box buttons = Box.createVerticalBox();
    for (boolean ticked : List.of(true, false)) {
      JButton button = new JButton(ticked ? "All" : "None");
      button.setMargin(new Insets(1, 4, 1, 4));
      button.setMaximumSize(new Dimension(Short.MAX_VALUE, button.getPreferredSize().height));
      button.addActionListener(event -> measured.tickAll(ticked));
      buttons.add(button);
    }
    JPanel panel = new JPanel(new BorderLayout(4, 0));
    panel.add(new JScrollPane(table));
    panel.add(buttons, BorderLayout.EAST);
    // Most ticks of a wide table are scrolled out of view, so the title counts them.
    measured.addTableModelListener(
        event -> panel.setBorder(BorderFactory.createTitledBorder(measured.title())));
    return panel;
  }

  private void followRoles() {
    measured.setAside(added.roleColumns());
  }

  public JComponent view() {
    return view;
  }

  /** Whether it started with distances on the globe. */
  public boolean startsOnGlobe() {
    return !place.isEmpty();
  }

  /** Whether the entries still make sense for these rows, as they do after an edit or a filter. */
  public boolean suits(Instances data) {
    return source.equals(source(data)) && place.equals(MeasuredColumns.place(data));
  }

  /** Keeps the entries. A field whose column is gone becomes empty. */
  public void use(Instances data) {
    added.use(data);
    measured.use(data);
    followRoles();
  }

  /** What the form asks for. Refuses an entry that is missing or cannot be read. */
  public Settings settings() {
    Map<String, String> texts = new HashMap<>(added.texts());
    fields.forEach(
        (option, field) -> texts.put(option.name(), field.view().isEnabled() ? field.text() : ""));
    texts.put(GeneralOptions.AT_MOST.name(), atMost.isSelected() ? "true" : "");
    texts.put(
        GeneralOptions.COLUMNS.name(),
        measured.text(GeneralOptions.DISTANCE.parse(distance.text())));
    return new Settings(Scheme.CONSTRAINED_CLUSTERER, texts);
  }
}
