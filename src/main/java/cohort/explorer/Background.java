package cohort.explorer;

import cohort.explorer.form.Widgets;
import java.awt.BorderLayout;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Does the tab's work off the window's thread, one piece at a time, with a line of progress and a
 * Stop button. All its methods are called on the window's thread, and so are its callbacks.
 */
final class Background {
  private static final int REFRESH_MILLIS = 200;

  private final JButton stop = new JButton("Stop");
  private final JLabel stage = Widgets.plain(new JLabel());
  private final JPanel progressLine = new JPanel(new BorderLayout(8, 0));
  private final Timer refresh = new Timer(REFRESH_MILLIS, event -> showProgress());
  private final Runnable changed;
  private final Consumer<Throwable> failed;
  private @Nullable Task current;

  /** A running piece of work. */
  private static final class Task {
    final long start = System.nanoTime();
    final Thread thread;
    final boolean mayStop;
    volatile String stage = "starting";
    boolean stopped;

    Task(Consumer<Task> body, boolean mayStop) {
      this.mayStop = mayStop;
      thread = new Thread(() -> body.accept(this), "cohort-tab");
      thread.setDaemon(true);
    }
  }

  /**
   * @param changed hears when work begins or ends
   * @param failed hears why work ended without a result, which may be {@link Stopped}
   */
  Background(Runnable changed, Consumer<Throwable> failed) {
    this.changed = changed;
    this.failed = failed;
    JProgressBar bar = new JProgressBar();
    bar.setIndeterminate(true);
    progressLine.add(bar, BorderLayout.WEST);
    progressLine.add(stage);
    stop.setEnabled(false);
    stop.addActionListener(event -> stop());
  }

  JButton stopButton() {
    return stop;
  }

  JComponent progressLine() {
    return progressLine;
  }

  boolean isBusy() {
    return current != null;
  }

  /** Work that names its stages as it goes, and ends when its thread is interrupted. */
  <T> void compute(Function<Consumer<String>, T> work, Consumer<T> done) {
    begin(new Task(task -> perform(task, work, done), true));
  }

  /** Work that always runs to its end, such as writing a file. */
  <T> void finish(String doing, Supplier<T> work, Consumer<T> done) {
    Task whole = new Task(task -> perform(task, progress -> work.get(), done), false);
    whole.stage = doing;
    begin(whole);
  }

  /** Stops any computation, and makes sure that nobody hears of it again. */
  void abandon() {
    if (current != null && current.mayStop) {
      current.thread.interrupt();
      follow(null);
    }
  }

  private void begin(Task task) {
    follow(task);
    task.thread.start();
  }

  private <T> void perform(Task task, Function<Consumer<String>, T> work, Consumer<T> done) {
    try {
      T result = work.apply(next -> task.stage = next);
      end(task, () -> done.accept(result));
    } catch (RuntimeException | Error failure) {
      end(task, () -> failed.accept(failure));
    }
  }

  private void end(Task task, Runnable report) {
    SwingUtilities.invokeLater(
        () -> {
          if (task.equals(current)) {
            current = null;
            report.run();
            follow(current);
          }
        });
  }

  private void stop() {
    if (current != null) {
      current.stopped = true;
      current.thread.interrupt();
      follow(current);
    }
  }

  private void follow(@Nullable Task task) {
    current = task;
    stop.setEnabled(task != null && task.mayStop && !task.stopped);
    if (task == null) {
      refresh.stop();
    } else {
      refresh.start();
    }
    showProgress();
    changed.run();
  }

  private void showProgress() {
    if (current != null) {
      long seconds = (System.nanoTime() - current.start) / 1_000_000_000;
      stage.setText((current.stopped ? "stopping" : current.stage) + " (" + seconds + " s)");
    }
  }
}
