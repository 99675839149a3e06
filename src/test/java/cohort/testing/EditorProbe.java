package cohort.testing;

import static cohort.testing.ExplorerProbe.all;
import static cohort.testing.ExplorerProbe.onWindowThread;

import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollBar;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.core.converters.Loader;
import weka.gui.GenericObjectEditor;
import weka.gui.LookAndFeel;
import weka.gui.PropertyPanel;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.PreprocessPanel;

/**
 * Opens editors from the Explorer's panels in a JVM that has only Weka. Each argument is a step:
 * "edit CLASS", "nest PROPERTY=CLASS", "type FIELD=TEXT", "measure PICTURE", "options", or the text
 * of a button in the dialog on top.
 */
public final class EditorProbe {
  private final JFrame frame = new JFrame("Weka Explorer");
  private GenericObjectEditor outermost = new GenericObjectEditor();

  private EditorProbe() {}

  public static void main(String[] steps) {
    try {
      LookAndFeel.setLookAndFeel();
      GenericObjectEditor.registerEditors();
      EditorProbe probe = onWindowThread(EditorProbe::new);
      for (String step : steps) {
        String[] words = (step + " ").split(" ", 2);
        onWindowThread(() -> probe.act(step, words[0], words[1].strip()));
        // A step that opens a dialog is queued, and has opened it when this one has run.
        onWindowThread(() -> true);
      }
    } catch (Exception e) {
      e.printStackTrace(System.err);
    }
    System.exit(0);
  }

  private boolean act(String step, String verb, String what) throws Exception {
    String[] parts = what.split("=", 2);
    switch (verb) {
      case "edit" -> edit(what);
      case "nest" -> {
        Container sheet =
            all(top(), JLabel.class)
                .filter(label -> parts[0].equals(label.getText()))
                .findFirst()
                .orElseThrow()
                .getParent();
        open(
            all(sheet, PropertyPanel.class).findFirst().orElseThrow(),
            "weka.clusterers." + parts[1]);
      }
      case "type" -> {
        JTextComponent field =
            all(top(), JTextComponent.class)
                .filter(part -> parts[0].equals(part.getName()))
                .findFirst()
                .orElseThrow();
        field.setText("");
        parts[1].chars().forEach(key -> field.replaceSelection(Character.toString(key)));
      }
      case "measure" -> measure(top(), new File(what));
      case "options" -> printOptions();
      default -> press(step);
    }
    return true;
  }

  private void printOptions() {
    System.out.println(
        "Options " + Utils.joinOptions(((OptionHandler) outermost.getValue()).getOptions()));
  }

  private void edit(String name) throws Exception {
    Component panel = new ClustererPanel();
    String prefix = "weka.clusterers.";
    if (name.equals("Microaggregate")) {
      panel = new PreprocessPanel();
      prefix = "weka.filters.unsupervised.attribute.";
    } else if (name.equals("TableLoader")) {
      GenericObjectEditor loaders = new GenericObjectEditor();
      loaders.setClassType(Loader.class);
      // The file chooser takes its copy in such a listener.
      ((GenericObjectEditor.GOEPanel) loaders.getCustomEditor())
          .addOkListener(event -> printOptions());
      panel = new PropertyPanel(loaders);
      prefix = "weka.core.converters.";
    }
    frame.getContentPane().removeAll();
    frame.add(panel);
    frame.setSize(1000, 720);
    frame.setVisible(true);
    outermost = open(all(panel, PropertyPanel.class).findFirst().orElseThrow(), prefix + name);
  }

  private static GenericObjectEditor open(PropertyPanel panel, String className) throws Exception {
    Field field = PropertyPanel.class.getDeclaredField("m_Editor");
    field.setAccessible(true);
    GenericObjectEditor editor = (GenericObjectEditor) field.get(panel);
    editor.setValue(WekaPackageClassLoaderManager.objectForName(className));
    SwingUtilities.invokeLater(panel::showPropertyDialog);
    return editor;
  }

  private static void press(String text) {
    all(top(), JOptionPane.class)
        .flatMap(pane -> all(pane, JTextArea.class))
        .forEach(message -> System.out.println("Message " + message.getText()));
    JButton button =
        buttons(top()).filter(each -> text.equals(each.getText())).findFirst().orElseThrow();
    SwingUtilities.invokeLater(() -> button.doClick(0));
  }

  private static void measure(JDialog dialog, File picture) throws Exception {
    dialog.validate();
    List<JButton> closing =
        buttons(dialog).filter(button -> button.getText().matches("OK|Use these values")).toList();
    boolean inReach =
        closing.size() == 1
            && closing.get(0).isShowing()
            && closing.get(0).getVisibleRect().equals(new Rectangle(closing.get(0).getSize()));
    // Weka cuts a dialog down to the screen, so its wish counts as well.
    System.out.printf(
        "Size %d %d %s, buttons in reach: %s, scrolls: %s%n",
        Math.max(dialog.getWidth(), dialog.getPreferredSize().width),
        Math.max(dialog.getHeight(), dialog.getPreferredSize().height),
        picture.getName(),
        inReach,
        all(dialog, JScrollBar.class).anyMatch(JScrollBar::isVisible));
    BufferedImage image =
        new BufferedImage(dialog.getWidth(), dialog.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(dialog.getBackground());
    dialog.getRootPane().paint(graphics);
    ImageIO.write(image, "png", picture);
  }

  private static Stream<JButton> buttons(JDialog dialog) {
    return all(dialog, JButton.class).filter(button -> button.getText() != null);
  }

  private static JDialog top() {
    return Arrays.stream(Window.getWindows())
        .filter(window -> window instanceof JDialog && window.isShowing())
        .filter(window -> Arrays.stream(window.getOwnedWindows()).noneMatch(Window::isShowing))
        .map(JDialog.class::cast)
        .findFirst()
        .orElseThrow();
  }
}
