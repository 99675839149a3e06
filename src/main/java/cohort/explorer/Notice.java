package cohort.explorer;

import cohort.core.model.Infeasible;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.core.work.Stopped;
import cohort.explorer.form.Captions;
import cohort.explorer.form.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The words above the result: the answer, or why there is none. */
final class Notice {
  private static final Color ALARM = new Color(0xD55E00);
  private static final Color CALM = new Color(0x0072B2);

  private final JTextArea headline = Widgets.prose("");
  private final JTextArea text = Widgets.prose("");
  private final JPanel view = new JPanel(new BorderLayout(0, 3));

  Notice() {
    headline.setFont(headline.getFont().deriveFont(Font.BOLD, headline.getFont().getSize() + 3f));
    view.setBackground(Color.WHITE);
    view.add(headline, BorderLayout.NORTH);
    view.add(text);
  }

  JComponent view() {
    return view;
  }

  void tell(String heading, String words) {
    show(heading, words, CALM);
  }

  void explain(Throwable failure) {
    if (failure instanceof Stopped) {
      tell("Stopped", "Press Start to run again.");
    } else {
      show(heading(failure), reason(failure), ALARM);
    }
  }

  private static String heading(Throwable failure) {
    if (failure instanceof Infeasible infeasible) {
      return infeasible.isProved()
          ? "No clustering can keep these constraints"
          : "No clustering was found";
    }
    if (InternalFault.isUnforeseen(failure)) {
      return "Internal error";
    }
    return failure instanceof Refusal ? "This cannot be run as it is" : "The run failed";
  }

  /** The cause and the fix, in the form's words. */
  static String reason(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; start Weka with a larger heap, for example -Xmx8g.";
    }
    if (failure instanceof Refusal refusal) {
      return Captions.inForm(refusal.message());
    }
    if (!InternalFault.isUnforeseen(failure)) {
      return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
    // Weka copies standard error to its log.
    failure.printStackTrace(System.err);
    return InternalFault.describe(failure, "the details in Weka's log, under the button Log");
  }

  private void show(String heading, String words, Color edge) {
    headline.setText(heading);
    text.setText(words);
    view.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 4, 0, 0, edge),
            BorderFactory.createEmptyBorder(6, 8, 6, 8)));
  }
}
