package weka.commands;

import cohort.cli.Program;
import cohort.cli.weka.WekaMain;
import cohort.cli.weka.WekaSetup;
import cohort.settings.CommandOptions;
import cohort.settings.HostDistance;
import cohort.weka.FunctionDistance;
import cohort.weka.TestFile;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;

/** The entry point of the command {@code cohort}, for every launcher. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Weka reads and writes dates and digits by these, and no result may depend on the machine.
    Locale.setDefault(Locale.ENGLISH);
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    if (List.of(words).contains(CommandOptions.PAGE.toString())) {
      // Charts need no window, but Java would still connect to a display, which may be gone.
      System.setProperty("java.awt.headless", "true");
    }
    int status = run(words);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs a command in this JVM, and returns its exit status. Weka is loaded only if it is used. */
  public static int run(String... words) {
    return new Program(
            Main::distance,
            rest -> {
              WekaSetup.prepare();
              return new WekaMain(TestFile::evaluate).run(rest);
            })
        .run(words)
        .code();
  }

  private static HostDistance distance(String function) {
    WekaSetup.prepare();
    return new FunctionDistance(function);
  }
}
