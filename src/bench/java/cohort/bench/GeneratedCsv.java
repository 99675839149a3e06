package cohort.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A temporary table on which whole commands are timed. */
record GeneratedCsv(Path path) implements AutoCloseable {
  static GeneratedCsv of(String header, int rows, IntFunction<String> line) throws IOException {
    Path path = Files.createTempFile("cohort", ".csv");
    Files.write(
        path, Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(line)).toList());
    return new GeneratedCsv(path);
  }

  static GeneratedCsv of(Blobs blobs) throws IOException {
    double[][] rows = blobs.generate();
    return of(
        IntStream.range(0, blobs.columns()).mapToObj(c -> "x" + c).collect(Collectors.joining(",")),
        rows.length,
        row ->
            DoubleStream.of(rows[row]).mapToObj(Double::toString).collect(Collectors.joining(",")));
  }

  /** The JSON report of {@code cohort cluster} with these options, and its time. */
  Timing.Timed<JsonObject> cluster(String options) throws Exception {
    List<String> words = new ArrayList<>(List.of("cluster", path.toString()));
    words.addAll(List.of(options.split(" ")));
    return Checkouts.run(Checkouts.current(), words);
  }

  @Override
  public void close() throws IOException {
    Files.delete(path);
  }
}
