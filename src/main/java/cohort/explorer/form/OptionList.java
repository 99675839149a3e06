package cohort.explorer.form;

import cohort.settings.Combinations;
import cohort.settings.GeneralOptions;
import cohort.settings.Need;
import cohort.settings.Option;
import cohort.settings.Scheme;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import weka.core.Instances;

/** The constraints and further options that the user added, and the menus that add them. */
final class OptionList {
  /** The options under any other heading of the help are constraints, or belong to one. */
  private static final Set<Need> NO_CONSTRAINTS = Set.of(Need.CLUSTERS, Need.COLUMNS, Need.EFFORT);

  private final List<OptionRow> rows = new ArrayList<>();
  private final Box shown = Box.createVerticalBox();
  private final JPanel view = new JPanel(new BorderLayout(0, 4));
  private final Help help;
  private final Runnable rolesChanged;
  private Instances data;

  OptionList(List<Option<?>> offered, Instances data, Help help, Runnable rolesChanged) {
    this.data = data;
    this.help = help;
    this.rolesChanged = rolesChanged;
    JPopupMenu constraints = new JPopupMenu();
    JPopupMenu others = new JPopupMenu();
    Map<Need, List<Option<?>>> byNeed =
        offered.stream()
            .collect(Collectors.groupingBy(Need::of, TreeMap::new, Collectors.toList()));
    byNeed.forEach(
        (need, options) -> {
          if (NO_CONSTRAINTS.contains(need)) {
            options.forEach(option -> others.add(item(option)));
          } else {
            JMenu menu = new JMenu(need.heading());
            options.forEach(option -> menu.add(item(option)));
            constraints.add(menu);
          }
        });
    JPanel buttons = new JPanel(new GridLayout(1, 0, 6, 0));
    buttons.add(button("Add constraint", constraints));
    buttons.add(button("Add option", others));
    view.add(shown);
    view.add(buttons, BorderLayout.SOUTH);
    view.setBorder(BorderFactory.createTitledBorder("Constraints and options"));
  }

  private static JButton button(String text, JPopupMenu menu) {
    JButton button = new JButton(text);
    button.setComponentPopupMenu(menu);
    button.addActionListener(event -> menu.show(button, 0, button.getHeight()));
    return button;
  }

  private JMenuItem item(Option<?> option) {
    JMenuItem item = new JMenuItem(Captions.of(option));
    item.addChangeListener(
        event -> {
          if (item.isArmed()) {
            help.show(option);
          }
        });
    item.addActionListener(event -> reveal(add(option)));
    return item;
  }

  JComponent view() {
    return view;
  }

  /** An option that can have only one value keeps the row that it has. */
  private OptionRow add(Option<?> option) {
    Optional<OptionRow> present = find(option);
    boolean isList = option.namesColumns() || option.equals(GeneralOptions.COLUMN_WEIGHTS);
    if (present.isPresent() && !option.repeatable() && !isList) {
      return present.get();
    }
    Combinations.prerequisite(option)
        .flatMap(needed -> Scheme.CONSTRAINED_CLUSTERER.offered(needed.name()))
        .filter(needed -> find(needed).isEmpty())
        .ifPresent(this::add);
    OptionRow row = new OptionRow(option, this::remove, rolesChanged);
    row.use(data);
    help.follow(row.view(), option);
    rows.add(row);
    shown.add(row.view());
    view.revalidate();
    return row;
  }

  private Optional<OptionRow> find(Option<?> option) {
    return rows.stream().filter(row -> row.option().equals(option)).findFirst();
  }

  private void reveal(OptionRow row) {
    help.show(row.option());
    // A new row has its place only after the next layout. The last one brings the buttons along.
    JComponent target = rows.indexOf(row) == rows.size() - 1 ? view : row.view();
    SwingUtilities.invokeLater(
        () -> {
          target.scrollRectToVisible(new Rectangle(0, target.getHeight() - 1, 1, 1));
          row.focus();
        });
  }

  private void remove(OptionRow row) {
    rows.remove(row);
    shown.remove(row.view());
    view.revalidate();
    view.repaint();
    rolesChanged.run();
  }

  void use(Instances table) {
    data = table;
    rows.forEach(row -> row.use(table));
  }

  Set<String> roleColumns() {
    return rows.stream()
        .filter(row -> Need.of(row.option()) != Need.COLUMNS)
        .flatMap(OptionRow::columns)
        .collect(Collectors.toSet());
  }

  /** The options' texts by name. The rows of one option are joined as it expects them. */
  Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    for (OptionRow row : rows) {
      String between = row.option().repeatable() ? Option.BETWEEN_VALUES : ",";
      texts.merge(row.option().name(), row.text(), (first, next) -> first + between + next);
    }
    return texts;
  }
}
