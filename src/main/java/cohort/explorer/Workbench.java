package cohort.explorer;

import cohort.core.model.Refusal;
import cohort.explorer.form.Widgets;
import cohort.explorer.form.Captions;
import cohort.explorer.form.Form;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import cohort.settings.Settings;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import weka.core.Instances;

/** The form on the left, the result on the right, and the buttons that lead from one to the other. */
final class Workbench {
  private final Background background = new Background(this::enable, this::explain);
  private final SaveDialog dialog = new SaveDialog();
  private final JButton start = new JButton("Start");
  private final JTextArea message = Widgets.prose("");
  private final JPanel formPlace = new JPanel(new BorderLayout());
  private final JPanel resultPlace = new JPanel(new BorderLayout());
  private final JSplitPane view = new JSplitPane();
  private @Nullable Instances data;
  private @Nullable Form form;

  Workbench() {
    JPanel buttons = new JPanel(new GridLayout(1, 0, 6, 0));
    buttons.add(start);
    buttons.add(background.stopButton());
    buttons.setBorder(BorderFactory.createEmptyBorder(4, 6, 6, 6));
    JPanel left = new JPanel(new BorderLayout());
    left.add(formPlace);
    left.add(buttons, BorderLayout.SOUTH);
    JPanel right = new JPanel(new BorderLayout());
    right.add(message, BorderLayout.NORTH);
    right.add(resultPlace);
    right.add(background.progressBar(), BorderLayout.SOUTH);
    view.setLeftComponent(left);
    view.setRightComponent(right);
    view.setDividerLocation(320);
    start.addActionListener(event -> start());
  }

  JComponent view() {
    return view;
  }

  void use(Instances loaded) {
    background.abandon();
    data = loaded;
    if (form != null && form.suits(loaded)) {
      form.use(loaded);
    } else {
      form = new Form(loaded);
      formPlace.removeAll();
      formPlace.add(form.view());
    }
    resultPlace.removeAll();
  }

  private void enable() {
    start.setEnabled(!background.isBusy());
  }

  private void explain(Throwable failure) {
    message.setText(Captions.inForm(String.valueOf(failure.getMessage())));
  }

  private void start() {
    Instances rows = Objects.requireNonNull(data);
    try {
      Settings settings = Objects.requireNonNull(form).settings();
      background.compute(
          progress -> Result.of(rows, settings, progress),
          result -> resultPlace.add(new ResultView(result).view()));
    } catch (Refusal refusal) {
      explain(refusal);
    }
  }
}
