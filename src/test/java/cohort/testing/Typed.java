package cohort.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntSupplier;
import weka.commands.Main;
import weka.core.Utils;

/** A command line run in this JVM, which saves the start of another. */
public final class Typed {
  private Typed() {}

  /** Words are split as a shell would, and one that starts with @ is a file in the folder. */
  public static Processes.Result cohort(Path folder, String command) throws Exception {
    return cohort(
        Arrays.stream(Utils.splitOptions(command))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  public static Processes.Result cohort(String... words) {
    return capturing(() -> Main.run(words));
  }

  /** What a command prints, with the status that it returns. */
  public static Processes.Result capturing(IntSupplier command) {
    PrintStream oldOut = System.out;
    PrintStream oldErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int status = command.getAsInt();
      return new Processes.Result(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(oldOut);
      System.setErr(oldErr);
    }
  }
}
