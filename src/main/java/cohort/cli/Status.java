package cohort.cli;

import cohort.core.model.BadData;
import cohort.core.model.Infeasible;
import cohort.core.model.Refusal;
import cohort.core.model.TooLarge;
import java.nio.file.InvalidPathException;

/**
 * How a command ends. Scripts rely on these numbers: 1 for an impossible request or a full disk and
 * 2 for an unknown command are as old as the first release.
 */
public enum Status {
  DONE(0, "Done."),
  NOT_DONE(1, "The constraints cannot be met, or the machine failed: no memory or a full disk."),
  BAD_USAGE(2, "Bad usage: a command, an option, its value, or a column that it names."),
  CHECK_FAILED(3, "The audited table fails a requirement, or the scored plan breaks a hard rule."),
  BAD_DATA(4, "Bad data: an input is missing, damaged or ambiguous, or a cell cannot be used."),
  INTERNAL_ERROR(5, "An internal error, which is a bug in Cohort.");

  private final int code;
  private final String meaning;

  Status(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  static Status of(Throwable failure) {
    if (failure instanceof BadData) {
      return BAD_DATA;
    }
    if (failure instanceof Infeasible || failure instanceof TooLarge) {
      return NOT_DONE;
    }
    return failure instanceof Refusal || failure instanceof InvalidPathException
        ? BAD_USAGE
        : NOT_DONE;
  }

  public int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
