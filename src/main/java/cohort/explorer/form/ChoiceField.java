package cohort.explorer.form;

import cohort.settings.Option;
import java.util.List;
import javax.swing.JComboBox;

/** A drop-down of the words that an option takes. */
record ChoiceField(JComboBox<String> view) implements Field {
  /** The entry that leaves an option to a default which depends on the others. */
  static final String AUTOMATIC = "automatic";

  /** Without a default it starts at the first word that asks for something. */
  static ChoiceField of(Option<?> option) {
    List<String> words = List.of(option.placeholder().split("\\|"));
    JComboBox<String> box = new JComboBox<>(words.toArray(String[]::new));
    box.setSelectedIndex(words.get(0).equals("none") ? 1 : 0);
    box.setSelectedItem(option.defaultText());
    return new ChoiceField(box);
  }

  @Override
  public String text() {
    String word = view.getItemAt(view.getSelectedIndex());
    return word.equals(AUTOMATIC) ? "" : word;
  }
}
