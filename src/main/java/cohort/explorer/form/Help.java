package cohort.explorer.form;

import cohort.core.model.Message;
import cohort.settings.Option;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The help of the option that the user is at, under the form. */
final class Help {
  private final JTextArea text = Widgets.prose("Click a field to see here what it means.");
  private final JScrollPane view = new JScrollPane(text);

  Help() {
    text.setRows(5);
    text.setFocusable(false);
    text.setFont(text.getFont().deriveFont(text.getFont().getSize() - 1f));
    view.setBorder(BorderFactory.createEmptyBorder(4, 6, 0, 4));
  }

  JComponent view() {
    return view;
  }

  void show(Option<?> option) {
    text.setText(Captions.of(option) + ": " + Captions.inForm(Message.of(option.help())));
    text.setCaretPosition(0);
  }

  /** Shows the option's help whenever the component, or any part of it, gets the focus. */
  void follow(Component component, Option<?> option) {
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            show(option);
          }
        });
    if (component instanceof Container parent) {
      Arrays.stream(parent.getComponents()).forEach(part -> follow(part, option));
    }
  }
}
