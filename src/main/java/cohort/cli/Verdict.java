package cohort.cli;

/** The text that a command which judges has to print, and whether all that was required holds. */
public record Verdict(String report, boolean passed) {
  /** Prints the report, and returns the status that goes with it. */
  Status print() {
    System.out.print(report);
    return passed ? Status.DONE : Status.CHECK_FAILED;
  }
}
