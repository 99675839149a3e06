package cohort.cli.elki;

import cohort.io.Draft;
import elki.logging.Logging;
import elki.result.ResultHandler;
import elki.result.ResultUtil;
import elki.result.ResultWriter;
import elki.result.textwriter.SingleStreamOutput;
import elki.result.textwriter.StreamFactory;
import elki.result.textwriter.TextWriter;
import elki.utilities.io.FileUtil;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files of ELKI's {@link ResultWriter}, which itself ignores errors in writing. No old
 * file is replaced until all the new ones are complete.
 */
record SafeResultWriter(Path out, boolean gzip, boolean warns, @Nullable Pattern filter)
    implements ResultHandler {
  private static final Logging LOG = Logging.getLogger(ResultWriter.class);

  /** ELKI takes a new name with any other ending for a folder. */
  private static final Set<String> FILE_ENDINGS = Set.of("gz", "csv", "ascii", "txt");

  @Override
  public void processNewResult(Object result) {
    try {
      if (!Files.exists(out)
          && !FILE_ENDINGS.contains(String.valueOf(FileUtil.getFilenameExtension(out)))) {
        LOG.info("Creating output directory: " + out);
        createFolder();
      }
      if (Files.isDirectory(out)) {
        writeFolder(result);
      } else {
        writeFile(result);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void createFolder() throws IOException {
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw Draft.cannotWrite(out, e);
    }
  }

  private void writeFile(Object result) throws IOException {
    if (warns && Files.exists(out) && Files.size(out) > 0) {
      LOG.warning("Output file exists and will be overwritten!");
    }
    try (Draft draft = Draft.of(out)) {
      try (StreamFactory file = new SingleStreamOutput(draft.stream(), gzip)) {
        write(result, file);
      }
      draft.commit();
    }
  }

  private void writeFolder(Object result) throws IOException {
    try (Stream<Path> old = Files.list(out)) {
      if (warns && old.findAny().isPresent()) {
        LOG.warning(
            "Output directory specified is not empty. Files will be overwritten and old files may"
                + " be left over.");
      }
    }
    try (Folder folder = new Folder(out, gzip, new ArrayList<>())) {
      write(result, folder);
      folder.commit();
    }
  }

  private void write(Object result, StreamFactory files) throws IOException {
    new TextWriter().output(ResultUtil.findDatabase(result), result, files, filter);
  }

  /** One draft for each part of the result. */
  private record Folder(Path path, boolean gzip, List<Draft> drafts) implements StreamFactory {
    @Override
    public PrintStream openStream(String name) throws IOException {
      Draft draft = Draft.of(path.resolve(name + (gzip ? ".gz" : ".txt")));
      drafts.add(draft);
      OutputStream bytes = gzip ? new GZIPOutputStream(draft.stream()) : draft.stream();
      return new PrintStream(bytes, false, Charset.defaultCharset());
    }

    @Override
    public void closeStream(PrintStream stream) {
      stream.close();
    }

    void commit() throws IOException {
      for (Draft draft : drafts) {
        draft.finish();
      }
      for (Draft draft : drafts) {
        draft.commit();
      }
    }

    @Override
    public void close() throws IOException {
      for (Draft draft : drafts) {
        draft.close();
      }
    }
  }
}
