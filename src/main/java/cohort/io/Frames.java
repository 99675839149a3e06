package cohort.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets names stand for frames while it is open, as the name - stands for standard input. So every
 * option that names a table takes a frame too, and nothing has to be written to disk.
 */
public final class Frames implements AutoCloseable {
  /** Like standard input they belong to the process, since any thread of a run may read one. */
  private static final Map<String, Frame> NAMED = new ConcurrentHashMap<>();

  private final Map<String, Frame> own;

  public Frames(Map<String, Frame> byName) {
    own = Map.copyOf(byName);
    NAMED.putAll(own);
  }

  static Optional<Frame> named(Path name) {
    return Optional.ofNullable(NAMED.get(name.toString()));
  }

  @Override
  public void close() {
    own.keySet().forEach(NAMED::remove);
  }
}
