package cohort.weka;

import cohort.settings.Option;
import cohort.settings.Parsers;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import weka.core.DistanceFunction;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/** The field that suits an option. Each starts with a text, and reports every change as one. */
final class OptionWidgets {
  private static final int COLUMNS = 20;

  private OptionWidgets() {}

  static JComponent of(Option<?> option, String text, Consumer<String> changed) {
    if (option.isFlag()) {
      JCheckBox box = new JCheckBox("", Boolean.parseBoolean(text));
      box.addItemListener(event -> changed.accept(String.valueOf(box.isSelected())));
      return box;
    }
    if (option.equals(WekaOptions.FUNCTION)) {
      return function(text, changed);
    }
    List<String> words = WekaOptions.choices(option);
    boolean isChoice =
        option.placeholder().contains("|")
            && option.parser().read().apply(words.get(words.size() - 1)).orElse(null)
                instanceof Enum;
    return isChoice ? choice(option, text, changed) : typed(option, text, changed);
  }

  private static JComponent choice(Option<?> option, String text, Consumer<String> changed) {
    JComboBox<String> box = new JComboBox<>(WekaOptions.choices(option).toArray(String[]::new));
    if (!text.isBlank()) {
      box.setSelectedItem(Parsers.word((Enum<?>) option.parse(text)));
    }
    box.addActionListener(
        event -> changed.accept(WekaOptions.chosen(box.getItemAt(box.getSelectedIndex()))));
    return box;
  }

  private static JComponent function(String text, Consumer<String> changed) {
    GenericObjectEditor editor = new GenericObjectEditor();
    editor.setClassType(DistanceFunction.class);
    editor.setValue(WekaOptions.distance(text));
    editor.addPropertyChangeListener(
        event -> {
          if (editor.getValue() instanceof DistanceFunction function) {
            changed.accept(WekaOptions.describe(function));
          }
        });
    return new PropertyPanel(editor);
  }

  /** An option that may be given several times has a line for each value. */
  static JComponent typed(Option<?> option, String text, Consumer<String> changed) {
    JTextComponent field = option.repeatable() ? lines(text) : new JTextField(text, COLUMNS);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                changed.accept(
                    field
                        .getText()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .collect(Collectors.joining(Option.BETWEEN_VALUES)));
              }
            });
    return field;
  }

  private static JTextArea lines(String text) {
    JTextArea area = new JTextArea(text, 2, COLUMNS);
    area.setLineWrap(true);
    area.setBorder(UIManager.getBorder("TextField.border"));
    // The tab key moves on, as in the other fields.
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return area;
  }
}
