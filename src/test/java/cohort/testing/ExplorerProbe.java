package cohort.testing;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.io.File;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.core.converters.Loader;
import weka.gui.GenericObjectEditor;
import weka.gui.Perspective;
import weka.gui.PropertyPanel;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/**
 * Drives the real Explorer in a JVM that has only Weka, and prints what it shows. After a first
 * argument "workbench" it drives that instead. Each argument is a step:
 *
 * <ul>
 *   <li>in Weka's own panels "open FILE", "drop COLUMN", "choose CLASS OPTIONS" and "apply";
 *   <li>in the form "add CAPTION=VALUE;VALUE", "set CAPTION=VALUE", "remove CAPTION" and "tick
 *       COLUMN";
 *   <li>anywhere "tab TITLE", "press BUTTON", "wait", "save BUTTON=FILE", "html" and "shot FILE".
 * </ul>
 */
public final class ExplorerProbe {
  private final JComponent host;
  private final PreprocessPanel preprocess;

  private ExplorerProbe(boolean inWorkbench) {
    if (inWorkbench) {
      WorkbenchApp workbench = new WorkbenchApp();
      host = workbench;
      preprocess = (PreprocessPanel) workbench.getMainPerspective();
    } else {
      Explorer explorer = new Explorer();
      host = explorer;
      preprocess = explorer.getPreprocessPanel();
    }
    JFrame frame = new JFrame("Weka");
    frame.add(host);
    frame.setSize(1000, 720);
    frame.setVisible(true);
  }

  public static void main(String[] steps) {
    try {
      GenericObjectEditor.determineClasses();
      boolean inWorkbench = steps[0].equals("workbench");
      ExplorerProbe probe = onWindowThread(() -> new ExplorerProbe(inWorkbench));
      for (String step : List.of(steps).subList(inWorkbench ? 1 : 0, steps.length)) {
        String[] words = (step + " ").split(" ", 2);
        probe.perform(words[0], words[1].strip());
      }
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace(System.err);
      System.exit(1);
    }
  }

  private void perform(String verb, String what) throws Exception {
    switch (verb) {
      case "wait" -> {
        await(() -> button("Start").isEnabled());
        System.out.println("== Shown");
        onWindowThread(() -> all(tab(), JTextArea.class).map(JTextArea::getText).toList())
            .forEach(System.out::println);
      }
      case "save" -> {
        String[] parts = what.split("=", 2);
        SwingUtilities.invokeLater(() -> button(parts[0]).doClick(0));
        await(() -> choosers().findAny().isPresent());
        onWindowThread(
            () -> {
              JFileChooser chooser = choosers().findAny().orElseThrow();
              chooser.setSelectedFile(new File(parts[1]));
              chooser.approveSelection();
              return true;
            });
        await(() -> choosers().findAny().isEmpty() && button("Start").isEnabled());
      }
      case "apply" -> {
        Instances before = preprocess.getInstances();
        onWindowThread(() -> act("press", "Apply"));
        await(() -> dialogs().findAny().isPresent() && !before.equals(preprocess.getInstances()));
        System.out.println("== Shown");
        onWindowThread(
                () ->
                    dialogs()
                        .flatMap(dialog -> all(dialog, JTextArea.class))
                        .map(JTextArea::getText)
                        .toList())
            .forEach(System.out::println);
        System.out.println("== Shown\n" + preprocess.getInstances());
      }
      case "shot" -> {
        // The screen follows the window's thread with a delay.
        Thread.sleep(1000);
        Rectangle area = new Rectangle(host.getLocationOnScreen(), host.getSize());
        ImageIO.write(new Robot().createScreenCapture(area), "png", new File(what));
      }
      default -> onWindowThread(() -> act(verb, what));
    }
    // Lets the events that this step queued run before the next one.
    onWindowThread(() -> true);
  }

  private boolean act(String verb, String what) throws Exception {
    String[] parts = (what + "=").split("=", -1);
    switch (verb) {
      case "open" -> preprocess.setInstances(read(what));
      case "drop" -> {
        Instances data = new Instances(preprocess.getInstances());
        data.deleteAttributeAt(data.attribute(what).index());
        preprocess.setInstances(data);
      }
      case "tab" ->
          all(host, JTabbedPane.class)
              .filter(pane -> pane.isShowing() && pane.indexOfTab(what) >= 0)
              .findFirst()
              .ifPresentOrElse(
                  tabs -> tabs.setSelectedIndex(tabs.indexOfTab(what)),
                  () -> perspective(what).doClick(0));
      case "add" -> {
        menuItem(parts[0]).doClick(0);
        fill(named(parts[0]), parts[1]);
      }
      case "set" -> fill(named(parts[0]), parts[1]);
      case "remove" -> all(named(what), JButton.class).findFirst().orElseThrow().doClick(0);
      case "tick" -> tick(what);
      case "press" -> button(what).doClick(0);
      case "choose" -> {
        String[] words = Utils.splitOptions(what);
        Field editor = PropertyPanel.class.getDeclaredField("m_Editor");
        editor.setAccessible(true);
        ((GenericObjectEditor)
                editor.get(all(tab(), PropertyPanel.class).findFirst().orElseThrow()))
            .setValue(
                Utils.forName(
                    Object.class,
                    (words[0].contains(".") ? "weka." : "weka.clusterers.") + words[0],
                    Arrays.copyOfRange(words, 1, words.length)));
      }
      case "html" ->
          System.out.println(
              "Drawn as HTML: "
                  + all(tab(), JComponent.class).filter(part -> drawsHtml(part)).count());
      default -> throw new IllegalArgumentException(verb);
    }
    return true;
  }

  /** Any file but ARFF is opened as with the file type "read by Cohort". */
  private static Instances read(String file) throws Exception {
    String name = file.endsWith(".arff") ? "ArffLoader" : "TableLoader";
    Loader loader =
        (Loader) WekaPackageClassLoaderManager.objectForName("weka.core.converters." + name);
    loader.setSource(new File(file));
    return loader.getDataSet();
  }

  private JMenuItem menuItem(String caption) {
    return all(tab(), JButton.class)
        .map(JButton::getComponentPopupMenu)
        .filter(Objects::nonNull)
        .flatMap(menu -> all(menu, JMenuItem.class))
        .flatMap(
            item ->
                item instanceof JMenu menu
                    ? all(menu.getPopupMenu(), JMenuItem.class)
                    : Stream.of(item))
        .filter(item -> item.getText().equals(caption))
        .findFirst()
        .orElseThrow();
  }

  /** The last part of the form with that caption. */
  private Component named(String caption) {
    return all(tab(), Component.class)
        .filter(part -> caption.equals(part.getName()))
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** Enters values into the fields in their order. A list takes only what it offers. */
  private static void fill(Component row, String values) {
    List<JComponent> fields =
        all(row, JComponent.class)
            .filter(part -> part instanceof JComboBox || part instanceof JTextField)
            .filter(part -> !(part.getParent() instanceof JComboBox))
            .toList();
    String[] texts = values.isEmpty() ? new String[0] : values.split(";", -1);
    for (int place = 0; place < texts.length; place++) {
      if (fields.get(place) instanceof JComboBox<?> box) {
        box.setSelectedItem(texts[place]);
      } else {
        ((JTextField) fields.get(place)).setText(texts[place]);
      }
    }
  }

  private void tick(String column) {
    JTable table = all(tab(), JTable.class).findFirst().orElseThrow();
    int row =
        IntStream.range(0, table.getRowCount())
            .filter(at -> table.getValueAt(at, 1).equals(column))
            .findFirst()
            .orElseThrow();
    table.setValueAt(!(Boolean) table.getValueAt(row, 0), row, 0);
  }

  private static boolean drawsHtml(JComponent part) {
    if (part instanceof JComboBox<?> box) {
      return anyItemIsHtml(box);
    }
    if (part instanceof JTable table) {
      int columns = table.getColumnCount();
      return IntStream.range(0, table.getRowCount() * columns)
          .anyMatch(
              cell ->
                  isHtml(
                      table.prepareRenderer(
                          table.getCellRenderer(cell / columns, cell % columns),
                          cell / columns,
                          cell % columns)));
    }
    return isHtml(part);
  }

  private static <T> boolean anyItemIsHtml(JComboBox<T> box) {
    JList<T> list = new JList<>(box.getModel());
    return IntStream.range(0, box.getItemCount())
        .anyMatch(
            item ->
                isHtml(
                    box.getRenderer()
                        .getListCellRendererComponent(
                            list, box.getItemAt(item), item, false, false)));
  }

  private static boolean isHtml(Component drawn) {
    return ((JComponent) drawn).getClientProperty(BasicHTML.propertyKey) != null;
  }

  private Component tab() {
    return host instanceof Explorer explorer
        ? explorer.getTabbedPane().getSelectedComponent()
        : all(host, Perspective.class).map(Component.class::cast).findFirst().orElseThrow();
  }

  private JToggleButton perspective(String title) {
    return all(host, JToggleButton.class)
        .filter(button -> title.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Window> dialogs() {
    return Arrays.stream(Window.getWindows())
        .filter(window -> window instanceof JDialog && window.isShowing());
  }

  private JButton button(String text) {
    return all(tab(), JButton.class)
        .filter(button -> text.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<JFileChooser> choosers() {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(window -> all(window, JFileChooser.class));
  }

  static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** Also prints the longest time for which the window did not answer. */
  static void await(Callable<Boolean> condition) throws Exception {
    long longest = 0;
    for (boolean met = false; !met; Thread.sleep(20)) {
      long asked = System.nanoTime();
      met = onWindowThread(condition);
      longest = Math.max(longest, System.nanoTime() - asked);
    }
    System.out.println("Longest pause: " + longest / 1_000_000 + " ms");
  }

  static <T> T onWindowThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get();
  }
}
