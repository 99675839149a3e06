package cohort.cli;

import cohort.core.model.Heap;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Runs a command and turns its failure into a short message and an exit status. */
public final class Exit {
  private static final String DETAILS =
      "the details that the same command prints under JAVA_OPTS=-Dcohort.debug=true";

  private Exit() {}

  /** A program's work. */
  @FunctionalInterface
  public interface Command {
    void run() throws Exception;
  }

  /** Runs a command, and returns its status or that of its failure. */
  public static Status statusOf(Callable<Status> command) {
    return statusOf(command, InternalFault::isUnforeseen);
  }

  private static Status statusOf(Callable<Status> command, Predicate<Throwable> isBug) {
    try {
      Status status = command.call();
      StandardOutput.check();
      return status;
    } catch (OutOfMemoryError e) {
      print(
          "Java ran out of memory with a heap of %s MB; %s."
              .formatted(Runtime.getRuntime().maxMemory() >> 20, Heap.advice()),
          e);
      return Status.NOT_DONE;
    } catch (Exception | Error e) {
      // A host may have wrapped the bug in an exception of its own.
      for (Throwable part = e; part != null && !(part instanceof Refusal); part = part.getCause()) {
        if (isBug.test(part)) {
          print(InternalFault.describe(part, DETAILS), e);
          return Status.INTERNAL_ERROR;
        }
      }
      print(describe(e), e);
      return Status.of(e);
    }
  }

  /** The same for a command that returns a report to print. */
  public static Status printing(Callable<String> report) {
    return statusOf(
        () -> {
          System.out.print(report.call());
          return Status.DONE;
        });
  }

  /** The same for a host's command line, whose failures all give 1 but for a bug of Cohort's. */
  public static Status statusOfHost(Command command) {
    Status status =
        statusOf(
            () -> {
              command.run();
              return Status.DONE;
            },
            InternalFault::isOurs);
    return status == Status.DONE || status == Status.INTERNAL_ERROR ? status : Status.NOT_DONE;
  }

  /** Ends the JVM if a host's command fails. */
  public static void onFailure(Command command) {
    // ELKI renames the thread, so this must be known before the command runs.
    boolean alone = isAlone();
    Status status = statusOfHost(command);
    if (status != Status.DONE && alone) {
      System.exit(status.code());
    }
  }

  /** Ends the JVM with a status other than 0, unless the command runs inside another program. */
  public static void with(Status status) {
    if (status != Status.DONE && isAlone()) {
      System.exit(status.code());
    }
  }

  /** Weka's own shell runs commands on other threads, and must live on. */
  private static boolean isAlone() {
    return Thread.currentThread().getName().equals("main");
  }

  private static String describe(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    // Weka appends its whole usage text to some messages.
    message =
        message
            .replaceFirst("(?s)\\s*(General|Filter) options:.*", " (-h lists the options)")
            .strip();
    Throwable cause = failure.getCause();
    return cause == null || message.contains(String.valueOf(cause.getMessage()))
        ? message
        : message + " " + describe(cause);
  }

  /** The property cohort.debug adds a trace. */
  private static void print(String message, Throwable cause) {
    System.err.println("cohort: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    if (Boolean.getBoolean("cohort.debug")) {
      cause.printStackTrace(System.err);
    }
  }
}
