package cohort.explorer;

import cohort.data.Column;
import cohort.explorer.form.Widgets;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A drop-down above a chart, which chooses a column of the result's table or none. */
final class ColumnBox {
  private final JComboBox<String> box = Widgets.plainBox("");
  private final JPanel view = new JPanel(new BorderLayout(6, 0));
  private final List<Column> columns;
  private boolean following;

  ColumnBox(String caption, String none, List<Column> columns) {
    this.columns = columns;
    box.setModel(
        new DefaultComboBoxModel<>(
            Stream.concat(Stream.of("(" + none + ")"), columns.stream().map(Column::name))
                .toArray(String[]::new)));
    JLabel label = new JLabel(caption);
    label.setLabelFor(box);
    view.setName(caption);
    view.add(label, BorderLayout.WEST);
    view.add(box);
  }

  JComponent view() {
    return view;
  }

  void onChoice(Runnable action) {
    box.addActionListener(
        event -> {
          if (!following) {
            action.run();
          }
        });
  }

  /** Chooses without telling anyone, to follow a choice in another box. */
  void follow(Optional<Column> column) {
    following = true;
    box.setSelectedIndex(column.map(columns::indexOf).orElse(-1) + 1);
    following = false;
  }

  void setEnabled(boolean enabled) {
    box.setEnabled(enabled);
  }

  Optional<Column> chosen() {
    int index = box.getSelectedIndex();
    return index > 0 ? Optional.of(columns.get(index - 1)) : Optional.empty();
  }
}
