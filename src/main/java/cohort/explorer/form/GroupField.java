package cohort.explorer.form;

import java.util.List;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/** One value of the column that another field names. It can be typed where there is no list. */
final class GroupField implements Field {
  /** Nobody scrolls through more, and a list of all names in a large table is slow to open. */
  private static final int MOST_LISTED = 500;

  private final JComboBox<String> box = Widgets.plainBox("");
  private final ColumnField column;
  private @Nullable Instances data;

  GroupField(ColumnField column) {
    this.column = column;
    box.setEditable(true);
    column.view().addActionListener(event -> list(""));
  }

  @Override
  public JComboBox<String> view() {
    return box;
  }

  @Override
  public String text() {
    return box.getEditor().getItem().toString();
  }

  @Override
  public void use(Instances table) {
    data = table;
    list(text());
  }

  private void list(String kept) {
    Attribute attribute = data == null ? null : data.attribute(column.text());
    List<String> values =
        attribute == null
            ? List.of()
            : IntStream.range(0, Math.min(attribute.numValues(), MOST_LISTED))
                .mapToObj(attribute::value)
                .toList();
    box.setModel(new DefaultComboBoxModel<>(values.toArray(String[]::new)));
    boolean gone = attribute == null || (attribute.isNominal() && attribute.indexOfValue(kept) < 0);
    box.setSelectedItem(gone ? "" : kept);
  }
}
