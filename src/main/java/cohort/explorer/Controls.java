package cohort.explorer;

import cohort.core.model.Refusal;
import cohort.io.SafeFile;
import cohort.weka.CohortClusterer;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;
import weka.gui.PropertyPanel;

/** The tab's buttons and message. Builds run off the window's thread, one at a time. */
final class Controls {
  private final ClustererEditor editor = new ClustererEditor();
  private final ColumnBox leftOut = new ColumnBox("Leave out", true);
  private final JButton start = new JButton("Start");
  private final JButton stop = new JButton("Stop");
  private final JButton saveTable = new JButton("Save table...");
  private final JButton savePicture = new JButton("Save picture...");
  private final JProgressBar busy = new JProgressBar();
  private final JTextArea message = new JTextArea("Choose a clusterer and press Start.", 3, 20);
  private final JPanel view = new JPanel(new BorderLayout(0, 4));
  private final ResultView result;
  private @Nullable Instances data;
  private @Nullable SwingWorker<Finding, Void> running;

  private interface Saving {
    void to(Path target) throws IOException;
  }

  Controls(ResultView result) {
    this.result = result;
    JPanel chooser = new JPanel(new BorderLayout());
    chooser.setBorder(BorderFactory.createTitledBorder("Clusterer"));
    chooser.add(new PropertyPanel(editor));
    editor.addPropertyChangeListener(event -> chooser.repaint());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 5, 0));
    Stream.of(start, stop, leftOut.view(), saveTable, savePicture, busy).forEach(buttons::add);
    leftOut.view().setToolTipText("A column, such as the class, that takes no part in distances.");
    busy.setIndeterminate(true);
    message.setName("Message");
    message.setEditable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    view.add(chooser, BorderLayout.NORTH);
    view.add(buttons);
    view.add(message, BorderLayout.SOUTH);
    start.addActionListener(event -> start());
    stop.addActionListener(
        event -> Optional.ofNullable(running).ifPresent(work -> work.cancel(true)));
    saveTable.addActionListener(
        event -> save("clusters.csv", result.shown().orElseThrow()::saveTable));
    savePicture.addActionListener(event -> save("clusters.png", result::savePicture));
    enable();
  }

  JComponent view() {
    return view;
  }

  void use(Instances loaded) {
    data = loaded;
    leftOut.offer(
        loaded,
        column -> true,
        loaded.classIndex() < 0 ? loaded.numAttributes() : loaded.classIndex());
    enable();
  }

  private void enable() {
    start.setEnabled(running == null && data != null);
    stop.setEnabled(running != null);
    busy.setVisible(running != null);
    saveTable.setEnabled(result.shown().isPresent());
    savePicture.setEnabled(result.shown().isPresent());
  }

  private void start() {
    try {
      CohortClusterer clusterer = editor.copy();
      Instances rows = new Instances(Objects.requireNonNull(data));
      rows.setClassIndex(leftOut.chosen().map(Attribute::index).orElse(-1));
      SwingWorker<Finding, Void> build = new Build(clusterer, rows);
      running = build;
      message.setText("Starting...");
      build.execute();
    } catch (Exception e) {
      show(e);
    }
    enable();
  }

  private void show(Throwable failure) {
    message.setText(
        failure instanceof OutOfMemoryError
            ? "Java ran out of memory; start Weka with a larger heap, for example -Xmx8g."
            : Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
  }

  private void save(String suggested, Saving saving) {
    JFileChooser chooser = new JFileChooser(new File("").getAbsoluteFile());
    chooser.setSelectedFile(new File(suggested));
    if (chooser.showSaveDialog(view) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    Path target = chooser.getSelectedFile().toPath();
    if (Files.exists(target)
        && JOptionPane.showConfirmDialog(
                view, "That file exists. Replace it?", "Save", JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      SafeFile.check(target, List.of());
      saving.to(target);
      message.setText(result.shown().orElseThrow().headline() + "\nSaved " + target + ".");
    } catch (IOException | Refusal e) {
      show(e);
    }
  }

  private final class Build extends SwingWorker<Finding, Void> {
    private final CohortClusterer clusterer;
    private final Instances rows;

    Build(CohortClusterer clusterer, Instances rows) {
      this.clusterer = clusterer;
      this.rows = rows;
    }

    @Override
    protected Finding doInBackground() throws Exception {
      clusterer.reportProgressTo(this::announce);
      clusterer.buildClusterer(rows);
      announce("running once more without the constraints");
      return new Finding(clusterer, rows, Unconstrained.cost(clusterer, rows));
    }

    private void announce(String stage) {
      SwingUtilities.invokeLater(
          () -> {
            if (!isDone()) {
              message.setText("Working: " + stage + "...");
            }
          });
    }

    @Override
    protected void done() {
      running = null;
      try {
        if (isCancelled()) {
          message.setText("Stopped.");
        } else {
          message.setText(get().headline());
          result.show(get());
        }
      } catch (ExecutionException | InterruptedException e) {
        show(Objects.requireNonNullElse(e.getCause(), e));
      } finally {
        enable();
      }
    }
  }
}
