package weka.core.converters;

import cohort.io.ReadOptions;
import cohort.settings.CommandOptions;
import cohort.weka.Editable;
import cohort.weka.LoadedFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Environment;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;

/**
 * Reads workbooks, delimited text and maps as Cohort's command does.
 *
 * <p>Unless a user chooses, Weka gives a file to the first loader in the alphabet that takes its
 * ending. This name comes after CSVLoader, so installing Cohort changes nobody's CSV files.
 */
@NullMarked
public class TableLoader extends AbstractFileLoader implements BatchConverter, Editable {
  private static final long serialVersionUID = 1L;

  private String reading = "";
  private transient @Nullable Instances data;

  public static void main(String[] words) {
    runFileLoader(new TableLoader(), words);
  }

  public String globalInfo() {
    return "Reads Excel workbooks, GeoJSON maps and delimited text as people save them."
        + " It detects title"
        + " rows, the header, the delimiter, decimal commas and the kinds of the"
        + " columns. Where a file can be read in two ways, it names the option that settles it.";
  }

  public String getReading() {
    return reading;
  }

  /** Takes the command's options for reading as one text, such as {@code -sheet Sales -skip 2}. */
  public void setReading(String options) {
    LoadedFile.options(options);
    reading = options;
    data = null;
  }

  public String readingTipText() {
    return "Options for what is not detected, such as: -sheet Sales -missing xx. They are "
        + ReadOptions.USAGE.stream().map(ReadOptions.Usage::name).collect(Collectors.joining(", "))
        + ".";
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(
        ReadOptions.USAGE.stream()
            .map(
                each ->
                    new Option(
                        "\t" + each.help(),
                        each.name().substring(1),
                        1,
                        each.name() + " <" + each.value() + ">"))
            .toList());
  }

  @Override
  public List<cohort.settings.Option<?>> editedOptions() {
    return CommandOptions.READING;
  }

  @Override
  public void setOptions(String[] options) {
    setReading(Utils.joinOptions(options));
    Arrays.fill(options, "");
  }

  @Override
  public String[] getOptions() {
    return LoadedFile.words(reading);
  }

  @Override
  public String getFileExtension() {
    return ".xlsx";
  }

  @Override
  public String[] getFileExtensions() {
    return new String[] {
      ".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt", ".csv.gz", ".tsv.gz", ".txt.gz", ".geojson"
    };
  }

  @Override
  public String getFileDescription() {
    return "Workbooks, delimited text and maps, read by Cohort";
  }

  /** The file is read when its rows or columns are first asked for. */
  @Override
  public void setSource(File file) throws IOException {
    if (file == null) {
      throw new IOException("Give a file to read.");
    }
    m_sourceFile = file;
    m_File = file.getPath();
    data = null;
  }

  /** The stream is read at once, so any options must be set before. */
  @Override
  public void setSource(InputStream stream) throws IOException {
    Path copy = Files.createTempFile("cohort-", ".input");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        stream.transferTo(out);
      }
      data = LoadedFile.read(copy, reading);
      data.setRelationName("stream");
      m_sourceFile = null;
    } finally {
      Files.delete(copy);
    }
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    // A file may have changed, but a stream cannot be read again.
    data = m_sourceFile == null ? data : null;
  }

  @Override
  public Instances getStructure() throws IOException {
    return loaded().stringFreeStructure();
  }

  @Override
  public Instances getDataSet() throws IOException {
    return new Instances(loaded());
  }

  private Instances loaded() throws IOException {
    if (data == null) {
      if (m_sourceFile == null) {
        throw new IOException("No file has been chosen.");
      }
      data = LoadedFile.read(resolved(m_sourceFile.getPath()), reading);
    }
    return data;
  }

  /** KnowledgeFlow allows variables such as ${HOME} in a file's name. */
  private Path resolved(String name) {
    try {
      return Path.of((m_env == null ? Environment.getSystemWide() : m_env).substitute(name));
    } catch (Exception noSuchVariable) {
      return Path.of(name);
    }
  }

  @Override
  public Instance getNextInstance(Instances structure) throws IOException {
    throw new IOException("TableLoader reads a table whole, and not row by row.");
  }

  @Override
  public String getRevision() {
    return "1";
  }
}
