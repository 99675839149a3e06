package cohort.explorer.form;

import javax.swing.JComponent;
import weka.core.Instances;

/** Where the user enters an option's value, or one part of it. */
interface Field {
  JComponent view();

  /** As the command line would have it; empty if nothing is entered. */
  String text();

  /** Follows a change of the table. */
  default void use(Instances data) {}
}
