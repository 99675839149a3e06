package cohort.settings;

import cohort.constraint.Neighbours;
import cohort.core.model.Refusal;
import cohort.io.NeighboursFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One value of -contiguous: a word, or the name of a file. */
public record NeighbourSource(String text) {
  private static final Map<String, Neighbours> WORDS =
      Map.of("touching", new Neighbours.Borders(), "nearby", new Neighbours.Nearby());

  static Optional<List<NeighbourSource>> parse(String text) {
    List<String> values = text.lines().map(String::strip).toList();
    return values.stream().allMatch(value -> Parsers.FILE.read().apply(value).isPresent())
        ? Optional.of(values.stream().map(NeighbourSource::new).toList())
        : Optional.empty();
  }

  public Optional<Path> file() {
    return WORDS.containsKey(text) ? Optional.empty() : Parsers.FILE.read().apply(text);
  }

  public Neighbours read() {
    try {
      return file().isPresent()
          ? NeighboursFile.read(file().get())
          : Objects.requireNonNull(WORDS.get(text));
    } catch (IOException e) {
      throw new Refusal(
          "The file of neighbours '%s' cannot be read (%s); check that it is whole.", text, e);
    }
  }
}
