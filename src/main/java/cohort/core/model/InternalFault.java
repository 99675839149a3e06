package cohort.core.model;

import cohort.core.work.Stopped;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A bug in Cohort, worded so that nobody takes it for a mistake of their own. */
public final class InternalFault extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** The JDK and Cohort's libraries, which fail on behalf of whoever called them. */
  private static final Pattern LIBRARIES =
      Pattern.compile(
          "(javax?|jdk|sun|com\\.google\\.gson|org\\.(ejml|jgrapht|jheaps|locationtech)"
              + "|cohort\\.shaded)\\..*");

  private InternalFault(Throwable cause) {
    super(describe(cause, "the stack trace of this exception"), cause);
  }

  /** Work that may throw a checked exception. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T get() throws E;
  }

  /** Runs work for a host or a program, to which a bug then comes as this exception. */
  public static <T, E extends Exception> T guard(Work<T, E> work) throws E {
    try {
      return work.get();
    } catch (RuntimeException | StackOverflowError failure) {
      if (failure instanceof InternalFault || !isOurs(failure)) {
        throw failure;
      }
      throw new InternalFault(failure);
    }
  }

  /** Whether no user, file or machine can be its cause, if only Cohort's code has run. */
  public static boolean isUnforeseen(Throwable failure) {
    return failure instanceof RuntimeException
        ? !(failure instanceof Refusal
            || failure instanceof Stopped
            || failure instanceof UncheckedIOException
            || failure instanceof InvalidPathException)
        : failure instanceof Error && !(failure instanceof OutOfMemoryError);
  }

  /**
   * The same where other code runs too: a host, or a program's own distance function or listener,
   * whose exceptions are its own. So are those with which the Java API rejects an argument.
   */
  public static boolean isOurs(Throwable failure) {
    // A host's type of exception is thrown on purpose, to pass a refusal on.
    boolean plain =
        failure instanceof InternalFault
            || LIBRARIES.matcher(failure.getClass().getName()).matches();
    return plain
        && isUnforeseen(failure)
        && origin(failure)
            .map(StackTraceElement::getClassName)
            .filter(name -> !name.startsWith("cohort.") || name.startsWith("cohort.api."))
            .isEmpty();
  }

  private static Optional<StackTraceElement> origin(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> !LIBRARIES.matcher(frame.getClassName()).matches())
        .findFirst();
  }

  /**
   * The message for a bug.
   *
   * @param details what this door offers to send with a report, and how to get it
   */
  public static String describe(Throwable failure, String details) {
    Throwable bug =
        failure instanceof InternalFault && failure.getCause() != null
            ? failure.getCause()
            : failure;
    Optional<StackTraceElement> origin = origin(bug);
    // A library's message may quote a cell, which may be personal.
    boolean ownWords =
        bug.getMessage() != null
            && origin.isPresent()
            && origin.get().equals(bug.getStackTrace()[0]);
    return "Internal error: this is a bug in Cohort, not a mistake in your data or options. Please"
        + " report it with %s. (%s%s%s)"
            .formatted(
                details,
                bug.getClass().getSimpleName(),
                origin.map(at -> " at " + at.getFileName() + ":" + at.getLineNumber()).orElse(""),
                ownWords ? ": " + bug.getMessage() : "");
  }
}
