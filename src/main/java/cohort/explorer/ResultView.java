package cohort.explorer;

import cohort.report.Report;
import javax.swing.JComponent;
import javax.swing.JTextArea;

/** The report of a finished run. */
final class ResultView {
  private final JTextArea view = new JTextArea();

  ResultView(Result result) {
    view.setText(Report.of("Cohort", result.outcome(), result.measured()));
  }

  JComponent view() {
    return view;
  }
}
