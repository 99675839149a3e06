package cohort.explorer.form;

import javax.swing.JTextField;

/** A field for a number or a list. Its unit, such as %, is added unless it was typed. */
record TypedField(JTextField view, String unit) implements Field {
  TypedField(String start, String unit) {
    this(new JTextField(start, 5), unit);
  }

  @Override
  public String text() {
    String typed = view.getText().strip();
    return typed.isEmpty() || typed.endsWith(unit) ? typed : typed + unit;
  }
}
