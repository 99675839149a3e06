package cohort.explorer.form;

import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import weka.core.Instances;

/** A drop-down of the table's columns. It never chooses one by itself. */
record ColumnField(JComboBox<String> view) implements Field {
  ColumnField() {
    this(Widgets.plainBox("choose a column"));
  }

  @Override
  public String text() {
    return Objects.toString(view.getSelectedItem(), "");
  }

  @Override
  public void use(Instances data) {
    String before = text();
    DefaultComboBoxModel<String> names = new DefaultComboBoxModel<>();
    names.addAll(
        IntStream.range(0, data.numAttributes())
            .mapToObj(at -> data.attribute(at).name())
            .toList());
    names.setSelectedItem(names.getIndexOf(before) < 0 ? null : before);
    view.setModel(names);
  }
}
