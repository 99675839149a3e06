package cohort.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that is being written. It lies beside its target under a temporary name until {@link
 * #commit} renames it, so a failure leaves the old file as it was. A device or a pipe cannot be
 * replaced, and is written directly.
 *
 * <p>Both hosts write through {@code PrintStream}, which hides errors. A draft therefore remembers
 * the first error of its stream, and {@link #commit} throws it again.
 */
public final class Draft implements AutoCloseable {
  /** The temporary name keeps an ending such as .xml.gz, from which Weka chooses a format. */
  private static final Pattern ENDING = Pattern.compile("(\\.\\w{1,8}){1,2}$");

  /** Linux gives up after this many links, which ends a cycle. */
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final Path real;
  private final Path written;
  private @Nullable OutputStream stream;
  private @Nullable IOException failure;

  private Draft(Path target, Path real, Path written) {
    this.target = target;
    this.real = real;
    this.written = written;
  }

  /** Starts an empty file that will replace the target, or the file that the target links to. */
  public static Draft of(Path target) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return new Draft(target, target, target);
    }
    try {
      Path real = followLinks(target);
      Matcher ending = ENDING.matcher(String.valueOf(target.getFileName()));
      String name = ".cohort-" + UUID.randomUUID() + (ending.find() ? ending.group() : "");
      Path temporary = real.resolveSibling(name);
      temporary.toFile().deleteOnExit();
      Files.createFile(temporary);
      if (hasPermissions(real)) {
        // It is private while it is written, and writable even if the file that it replaces is not.
        Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rw-------"));
      }
      return new Draft(target, real, temporary);
    } catch (IOException e) {
      throw cannotWrite(target, e);
    }
  }

  static Path followLinks(Path target) throws IOException {
    Path real = target;
    for (int links = 0; Files.isSymbolicLink(real); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(target.toString(), null, "Too many levels of symbolic links");
      }
      real = real.resolveSibling(Files.readSymbolicLink(real));
    }
    return real;
  }

  private static boolean hasPermissions(Path file) {
    return Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** A failure to write, with the name that the user gave, the cause and the fix. */
  public static IOException cannotWrite(Path target, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "No such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "Permission denied";
    } else if (cause instanceof FileSystemException known && known.getReason() != null) {
      reason = known.getReason();
    }
    IOException named =
        new IOException(
            "Cannot write the file '%s' (%s); choose a place that has room and may be written to."
                .formatted(target, reason));
    // As the cause, its message would put the temporary name before the user.
    named.addSuppressed(cause);
    return named;
  }

  /** Where the bytes go, for code that opens the file itself and reports its own errors. */
  public Path path() {
    return written;
  }

  /** The file's one stream, without a buffer. Its errors name the target. */
  public OutputStream stream() throws IOException {
    if (stream == null) {
      try {
        stream =
            new ProxyOutputStream(Files.newOutputStream(written, StandardOpenOption.WRITE)) {
              @Override
              protected void handleIOException(IOException e) throws IOException {
                throw remember(e);
              }
            };
      } catch (IOException e) {
        throw remember(e);
      }
    }
    return stream;
  }

  /** Closes the stream, and throws if any byte was lost. The target is still untouched. */
  public void finish() throws IOException {
    if (stream != null) {
      stream.close();
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Finishes the file, and gives it the target's name, group and permissions. */
  public void commit() throws IOException {
    finish();
    if (written.equals(real)) {
      return;
    }
    try {
      if (hasPermissions(real)) {
        copyAccess();
      }
      Files.move(written, real, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw remember(e);
    }
  }

  /** If the user may not give files to the old group, its rights must not pass to another. */
  private void copyAccess() throws IOException {
    PosixFileAttributes old = Files.readAttributes(real, PosixFileAttributes.class);
    String rights = PosixFilePermissions.toString(old.permissions());
    try {
      Files.getFileAttributeView(written, PosixFileAttributeView.class).setGroup(old.group());
    } catch (FileSystemException notAMember) {
      String ofOthers = rights.substring(6);
      rights = rights.substring(0, 3) + ofOthers + ofOthers;
    }
    Files.setPosixFilePermissions(written, PosixFilePermissions.fromString(rights));
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      if (stream != null) {
        stream.close();
      }
    } finally {
      if (!written.equals(real)) {
        Files.deleteIfExists(written);
      }
    }
  }

  /** Returns a new exception each time, since one cannot be suppressed by itself on closing. */
  private IOException remember(IOException cause) {
    if (failure == null) {
      failure = cannotWrite(target, cause);
    }
    return cannotWrite(target, cause);
  }
}
