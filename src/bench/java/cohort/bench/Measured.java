package cohort.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One clustering's time on the clock, its time summed over all cores, and its cost. */
record Measured(double seconds, double cpuSeconds, double cost) {
  /** A build that takes longer is not repeated, as warming up is a small part of it. */
  static final int SECONDS_TO_REPEAT = 10;

  /** Runs a process that prints the three numbers. */
  static Measured by(ProcessBuilder command) throws IOException, InterruptedException {
    return allBy(command).get(0);
  }

  /** The same for a process that prints a line for each of several runs. */
  static List<Measured> allBy(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(
          "This command failed: " + String.join(" ", command.command()));
    }
    return out.lines()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .map(numbers -> new Measured(numbers[0], numbers[1], numbers[2]))
        .toList();
  }

  /** The run in the middle by its time, or the faster of two in the middle. */
  static Measured median(List<Measured> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Measured::seconds))
        .toList()
        .get((runs.size() - 1) / 2);
  }

  String describe() {
    return String.format(
        Locale.ROOT, "%6.2f s, %6.2f s of CPU, cost %.7g", seconds, cpuSeconds, cost);
  }
}
