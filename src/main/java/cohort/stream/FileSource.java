package cohort.stream;

import cohort.io.Line;
import cohort.io.TableFile;
import cohort.passes.Fold;
import cohort.passes.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * A surveyed file as a table in one part. A fault in reading is an {@link UncheckedIOException}.
 */
record FileSource(TableFile file, Encoder encoder, int mostPasses, Consumer<String> progress)
    implements Source {
  @Override
  public int parts() {
    return 1;
  }

  @Override
  public <F extends Fold<F>> F fold(String purpose, F empty) {
    pass(purpose, line -> empty.add(encoder.row(line)));
    return empty;
  }

  void pass(String purpose, Consumer<Line> receiver) {
    progress.accept("pass " + (file.passes() + 1) + ": " + purpose);
    try {
      file.pass(receiver);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int passesLeft() {
    return mostPasses - file.passes() - 1;
  }
}
