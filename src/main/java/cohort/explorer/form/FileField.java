package cohort.explorer.form;

import java.awt.BorderLayout;
import java.awt.Insets;
import java.io.File;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;

/** The name of a file, or one of the words that the option takes in its place. */
final class FileField implements Field {
  private final JComboBox<String> box = Widgets.plainBox("");
  private final JPanel view = new JPanel(new BorderLayout(4, 0));

  FileField(List<String> words) {
    box.setModel(new DefaultComboBoxModel<>(words.toArray(String[]::new)));
    box.setEditable(true);
    JButton browse = new JButton("File...");
    browse.setMargin(new Insets(0, 4, 0, 4));
    browse.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser(new File("").getAbsoluteFile());
          if (chooser.showOpenDialog(view) == JFileChooser.APPROVE_OPTION) {
            box.setSelectedItem(chooser.getSelectedFile().getPath());
          }
        });
    view.add(box);
    view.add(browse, BorderLayout.EAST);
  }

  @Override
  public JComponent view() {
    return view;
  }

  @Override
  public String text() {
    return box.getEditor().getItem().toString().strip();
  }
}
