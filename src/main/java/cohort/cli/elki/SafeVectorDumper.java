package cohort.cli.elki;

import cohort.io.Draft;
import elki.data.Clustering;
import elki.result.ClusteringVectorDumper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Writes the file of ELKI's {@link ClusteringVectorDumper}, which itself only logs an error. */
final class SafeVectorDumper extends ClusteringVectorDumper {
  private final Path out;
  private final boolean appends;

  SafeVectorDumper(Path out, boolean appends, @Nullable String label) {
    super(out, appends, label);
    this.out = out;
    this.appends = appends;
  }

  @Override
  public void processNewResult(Object result) {
    try {
      StringBuilder lines = new StringBuilder();
      for (Clustering<?> clustering : Clustering.getClusteringResults(result)) {
        dumpClusteringOutput(lines, clustering);
      }
      if (!lines.isEmpty()) {
        write(lines.toString().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void write(byte[] bytes) throws IOException {
    if (appends) {
      // Other runs may be appending too, so the file cannot be replaced by a longer copy.
      try {
        Files.write(out, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw Draft.cannotWrite(out, e);
      }
      return;
    }
    try (Draft draft = Draft.of(out)) {
      draft.stream().write(bytes);
      draft.commit();
    }
  }
}
