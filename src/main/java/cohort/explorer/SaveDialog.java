package cohort.explorer;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks where to save, and remembers the folder for the next time. */
final class SaveDialog {
  private File folder = new File("").getAbsoluteFile();

  /**
   * The file, or none if the user changes their mind. A name without one of the endings gets that
   * of the chosen file type, so that the type always decides the format.
   */
  Optional<Path> ask(Component parent, String name, List<FileNameExtensionFilter> types) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setAcceptAllFileFilterUsed(false);
    types.forEach(chooser::addChoosableFileFilter);
    chooser.setSelectedFile(new File(name));
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    File typed = chooser.getSelectedFile();
    File target =
        types.stream().anyMatch(type -> type.accept(typed))
            ? typed
            : new File(
                typed
                    + "."
                    + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
    boolean keep =
        target.exists()
            && JOptionPane.showConfirmDialog(
                    parent,
                    "The file " + target.getName() + " exists. Replace it?",
                    "Save",
                    JOptionPane.YES_NO_OPTION)
                != JOptionPane.YES_OPTION;
    return keep ? Optional.empty() : Optional.of(target.toPath());
  }
}
