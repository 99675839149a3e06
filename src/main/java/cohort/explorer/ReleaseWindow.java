package cohort.explorer;

import cohort.anonymity.Publication;
import cohort.anonymity.Utility;
import cohort.core.model.Numbers;
import cohort.weka.Callers;
import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import javax.swing.JDialog;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;

/**
 * Shows what a release has lost to the user who applied the filter under Preprocess.
 *
 * <p>That panel gives a filter no log, and drops the copy that it ran. The table's name would be in
 * view, but it is saved with the release, and a range loss tells a reader how far the hidden
 * extremes lie.
 */
public final class ReleaseWindow {
  private static final int WIDTH = 820;
  private static final int HEIGHT = 600;

  private ReleaseWindow() {}

  /**
   * Does nothing for any other caller, which may have no screen or make a release for each fold.
   */
  public static void offer(Publication published) {
    if (Callers.include(".explorer.PreprocessPanel")) {
      String loss = Numbers.format(Utility.told(published.release().utility().loss()));
      String report = published.report();
      SwingUtilities.invokeLater(() -> show(loss, report));
    }
  }

  private static void show(String loss, String report) {
    Notice notice = new Notice();
    notice.tell(
        "Information loss: " + loss + "%",
        "Before you share the table, check below which columns stay raw. Undo brings the original"
            + " back. This report is not saved with the table.");
    JDialog window =
        new JDialog(
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow(),
            "Microaggregate");
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.add(notice.view(), BorderLayout.NORTH);
    window.add(SectionsView.ofText(report));
    window.setSize(WIDTH, HEIGHT);
    window.setLocationRelativeTo(window.getOwner());
    window.setVisible(true);
  }
}
