package cohort.explorer.form;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Swing's parts, set up so that a user's text that starts with an HTML tag still shows as text. */
public final class Widgets {
  private Widgets() {}

  /** Must be called before the component is given its text. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** A drop-down that stays narrow whatever it lists, and shows a prompt until one is chosen. */
  public static JComboBox<String> plainBox(String prompt) {
    JComboBox<String> box = new JComboBox<>();
    box.setRenderer(
        plain(
            new DefaultListCellRenderer() {
              @Override
              public Component getListCellRendererComponent(
                  JList<?> list, @Nullable Object item, int index, boolean chosen, boolean focus) {
                return super.getListCellRendererComponent(
                    list, item == null ? "(" + prompt + ")" : item, index, chosen, focus);
              }
            }));
    box.setPrototypeDisplayValue("a name");
    return box;
  }

  /** Text that wraps and can be copied, but not edited. */
  public static JTextArea prose(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setCaretColor(new Color(0, true));
    // Otherwise new text would scroll the window to its end.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, area.getFont().getSize()));
    return area;
  }
}
