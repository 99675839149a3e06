package cohort.explorer;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.work.Stopped;
import cohort.explorer.form.Form;
import cohort.explorer.form.Widgets;
import cohort.settings.Settings;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/**
 * The form on the left and the result on the right. The result is always that of the last Start on
 * the present table: another Start or another table removes it.
 */
final class Workspace {
  private static final int FORM_WIDTH = 310;

  private final Background background = new Background(this::enable, this::failed);
  private final JTextArea status = Widgets.prose("");
  private final Saving saving = new Saving(background, this::remark);
  private final Notice notice = new Notice();
  private final JButton start = new JButton("Start");
  private final JPanel formPlace = new JPanel(new BorderLayout());
  private final JPanel resultPlace = new JPanel(new BorderLayout());
  private final JPanel actionPlace = new JPanel(new BorderLayout());
  private final JSplitPane view = new JSplitPane();
  private @Nullable Instances data;
  private @Nullable Form form;
  private @Nullable ResultView result;

  Workspace() {
    JPanel buttons = new JPanel(new GridLayout(1, 0, 6, 0));
    buttons.add(start);
    buttons.add(background.stopButton());
    buttons.setBorder(BorderFactory.createEmptyBorder(4, 6, 6, 6));
    JPanel left = new JPanel(new BorderLayout());
    left.add(formPlace);
    left.add(buttons, BorderLayout.SOUTH);
    // The bar and the buttons take turns here, at one height so that the charts are not redrawn.
    actionPlace.setPreferredSize(buttons.getPreferredSize());
    actionPlace.setBorder(BorderFactory.createEmptyBorder(4, 0, 6, 0));
    status.setBorder(BorderFactory.createEmptyBorder(4, 6, 0, 6));
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(status);
    foot.add(actionPlace, BorderLayout.SOUTH);
    JPanel right = new JPanel(new BorderLayout(0, 2));
    right.add(notice.view(), BorderLayout.NORTH);
    right.add(resultPlace);
    right.add(foot, BorderLayout.SOUTH);
    Stream.of(left, right).forEach(side -> side.setMinimumSize(new Dimension(FORM_WIDTH / 2, 0)));
    view.setLeftComponent(left);
    view.setRightComponent(right);
    view.setDividerLocation(FORM_WIDTH);
    view.setBorder(null);
    start.addActionListener(event -> start());
    clearResult();
  }

  JComponent view() {
    return view;
  }

  boolean hasTable() {
    return data != null;
  }

  void use(Instances loaded) {
    background.abandon();
    data = loaded;
    String words = "Choose the number of clusters, add any constraints, and press Start.";
    if (form != null && form.suits(loaded)) {
      form.use(loaded);
      words = "The table has changed under Preprocess. Check the form, and press Start.";
    } else {
      form = new Form(loaded);
      put(formPlace, form.view());
      if (form.startsOnGlobe()) {
        words +=
            " The table has a latitude and a longitude, so the form starts with kilometres over the"
                + " globe.";
      }
    }
    notice.tell(
        Numbers.count(loaded.size(), "row")
            + " and "
            + Numbers.count(loaded.numAttributes(), "column"),
        words);
    clearResult();
  }

  private void start() {
    Instances rows = Objects.requireNonNull(data);
    clearResult();
    try {
      Settings settings = Objects.requireNonNull(form).settings();
      notice.tell("Clustering...", "The rest of Weka can be used meanwhile.");
      background.compute(
          progress -> Display.of(Analysis.of(rows, settings, progress), progress), this::show);
    } catch (Refusal refusal) {
      notice.explain(refusal);
    }
  }

  private void show(Display display) {
    notice.tell(display.headline(), String.join(" ", display.answer()));
    result = new ResultView(display, background);
    put(resultPlace, result.view());
  }

  private void clearResult() {
    result = null;
    put(resultPlace, new JPanel());
    remark("");
    enable();
  }

  /** If further work on a result fails, the result and its answer stay. */
  private void failed(Throwable failure) {
    if (result == null) {
      notice.explain(failure);
    } else {
      remark(failure instanceof Stopped ? "Stopped." : Notice.reason(failure));
    }
  }

  private void remark(String text) {
    status.setText(text);
    status.setVisible(!text.isEmpty());
  }

  private void enable() {
    boolean busy = background.isBusy();
    start.setEnabled(!busy && hasTable());
    saving.offer(busy ? null : result);
    if (result != null) {
      result.setBusy(busy);
    }
    put(actionPlace, busy ? background.progressLine() : saving.view());
  }

  private static void put(JPanel place, JComponent content) {
    place.removeAll();
    place.add(content);
    place.revalidate();
    place.repaint();
  }
}
