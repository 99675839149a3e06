package weka.commands;

import cohort.cli.AuditCommand;
import cohort.cli.Exit;
import cohort.cli.Status;
import cohort.cli.Verdict;
import cohort.cli.weka.WekaCommand;
import org.jspecify.annotations.Nullable;

/** Measures how anonymous a CSV or ARFF file is: {@code weka.Run .AuditFile -h}. */
public class AuditFile extends WekaCommand {
  private boolean failed;

  public AuditFile() {}

  @Override
  protected String execute(String[] options) throws Exception {
    Verdict verdict = AuditCommand.run(options);
    failed = !verdict.passed();
    return verdict.report();
  }

  /** Prints the report, and then ends with status 3 if the table fails a requirement. */
  @Override
  public void run(@Nullable Object command, String[] options) {
    failed = false;
    super.run(command, options);
    if (failed) {
      Exit.with(Status.CHECK_FAILED);
    }
  }

  public static void main(String[] args) {
    new AuditFile().run(null, args);
  }
}
