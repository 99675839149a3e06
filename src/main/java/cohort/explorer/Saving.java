package cohort.explorer;

import cohort.core.model.Refusal;
import cohort.io.SafeFile;
import java.awt.FlowLayout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** The buttons that save a result's labelled rows, its page and its charts. */
final class Saving {
  private static final List<FileNameExtensionFilter> TABLES =
      List.of(
          new FileNameExtensionFilter("Delimited text (.csv, .tsv)", "csv", "tsv"),
          new FileNameExtensionFilter("Weka's ARFF (.arff)", "arff"),
          new FileNameExtensionFilter("Excel workbook (.xlsx)", "xlsx"));
  private static final List<FileNameExtensionFilter> PAGES =
      List.of(new FileNameExtensionFilter("Web page (.html)", "html", "htm"));
  private static final List<FileNameExtensionFilter> PICTURES =
      List.of(new FileNameExtensionFilter("Picture (.png)", "png"));

  private final JPanel view = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 0));
  private final SaveDialog dialog = new SaveDialog();
  private final Background background;
  private final Consumer<String> status;
  private @Nullable ResultView result;

  /** Writes a file, and may return a warning. */
  private interface Writing {
    Optional<String> to(Path target) throws IOException;
  }

  /** {@code status} hears what was saved, or why it was not. */
  Saving(Background background, Consumer<String> status) {
    this.background = background;
    this.status = status;
    add("Save rows...", TABLES, Saving::rows);
    add("Save page...", PAGES, Saving::page);
    add("Save picture...", PICTURES, Saving::picture);
  }

  private static Writing rows(ResultView result) {
    Analysis analysis = result.analysis();
    return target -> {
      analysis.saveRows(target);
      return Optional.empty();
    };
  }

  private static Writing page(ResultView result) {
    Analysis analysis = result.analysis();
    return target -> analysis.page().write(target);
  }

  private static Writing picture(ResultView result) {
    BufferedImage picture = result.picture();
    return target -> {
      SafeFile.write(target, out -> ImageIO.write(picture, "png", out));
      return Optional.empty();
    };
  }

  private void add(
      String text, List<FileNameExtensionFilter> types, Function<ResultView, Writing> content) {
    JButton button = new JButton(text);
    button.addActionListener(
        event -> {
          ResultView shown = Objects.requireNonNull(result);
          Analysis analysis = shown.analysis();
          Writing writing = content.apply(shown);
          dialog
              .ask(view, analysis.fileStem() + "-clusters", types)
              .ifPresent(
                  target ->
                      background.finish(
                          "saving",
                          () -> save(writing, target, analysis.settings().files()),
                          status));
        });
    view.add(button);
  }

  private static String save(Writing writing, Path target, List<Path> inputs) {
    try {
      SafeFile.check(target, inputs);
      return "Saved " + target + "." + writing.to(target).map(warning -> " " + warning).orElse("");
    } catch (IOException | Refusal failure) {
      return "Nothing was saved. " + failure.getMessage();
    }
  }

  JComponent view() {
    return view;
  }

  /** The buttons work only while there is a result to save. */
  void offer(@Nullable ResultView shown) {
    result = shown;
    Arrays.stream(view.getComponents()).forEach(button -> button.setEnabled(shown != null));
  }
}
