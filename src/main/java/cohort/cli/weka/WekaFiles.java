package cohort.cli.weka;

import cohort.core.model.Refusal;
import cohort.io.Draft;
import cohort.io.SafeFile;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.CSVLoader;

/** Guards the files that are handed to Weka's own command line. */
final class WekaFiles {
  private WekaFiles() {}

  /** One of Weka's commands, which returns its report. */
  @FunctionalInterface
  interface Command {
    String run(String[] options) throws Exception;
  }

  /** The places of the file names that follow these options. */
  private static IntStream places(String[] options, String... names) {
    return IntStream.range(1, options.length)
        .filter(place -> Arrays.asList(names).contains(options[place - 1]))
        .filter(place -> !options[place].contains("://"));
  }

  static void checkReadable(String[] options) {
    for (int place : places(options, "-t", "-i", "-l").toArray()) {
      if (!Files.isReadable(Path.of(options[place]))) {
        throw new Refusal(
            "Cannot read the file '%s' given with %s; check its name and permissions.",
            options[place], options[place - 1]);
      }
    }
  }

  /** Reading row by row, Weka stops at a category that is new after 100 rows, yet succeeds. */
  static void checkCsvIsReadWhole(String[] options) {
    for (int place : places(options, "-t", "-T", "-i").toArray()) {
      Path file = Path.of(options[place]);
      if (options[place].toLowerCase(Locale.ROOT).endsWith(".csv") && Files.isRegularFile(file)) {
        readRowByRow(file);
      }
    }
  }

  private static void readRowByRow(Path file) {
    try {
      CSVLoader loader = new CSVLoader();
      loader.setSource(file.toFile());
      Instances header = loader.getStructure();
      Instance row;
      do {
        row = loader.getNextInstance(header);
      } while (row != null);
    } catch (IOException e) {
      throw new Refusal(
          "Weka's CSV reader fails on '%s' (%s); use 'cohort cluster' or 'cohort anonymize', which"
              + " read it themselves, or give an ARFF file.",
          file, String.valueOf(e.getMessage()).split("\\. |\\R", 2)[0].strip());
    }
  }

  /** The values of some options, also those within the quoted options of a nested class. */
  private static List<String> values(String[] options, String... names) throws Exception {
    List<String> values = new ArrayList<>();
    places(options, names).forEach(place -> values.add(options[place]));
    for (String word : options) {
      if (word.matches("(?s)\\s*[\\w.]+\\s+-.*")) {
        values.addAll(values(Utils.splitOptions(word), names));
      }
    }
    return values;
  }

  /** The files that Weka's and Cohort's options name for reading. */
  static List<String> inputs(String[] options) throws Exception {
    List<String> files = values(options, "-t", "-T", "-l", "-m", "-links", "-contiguous");
    values(options, "-hierarchy").forEach(value -> files.add(value.replaceFirst("[^=]*=", "")));
    return files;
  }

  /** The files that some of the command's own options name for writing. */
  static List<String> outputs(String[] options, String... names) {
    return places(options, names).mapToObj(place -> options[place]).toList();
  }

  /** Refuses an output that is an input or another output. An empty name stands for no file. */
  static void checkWritable(List<String> outputs, List<String> inputs) throws IOException {
    List<Path> taken = new ArrayList<>();
    for (String input : inputs) {
      if (!input.isEmpty() && !input.contains("://")) {
        taken.add(Path.of(input));
      }
    }
    for (String output : outputs) {
      Path target = Path.of(output);
      boolean isDevice = Files.exists(target) && !Files.isRegularFile(target);
      if (!output.isEmpty() && !isDevice) {
        SafeFile.check(target, taken);
        taken.add(target);
      }
    }
  }

  /** Weka empties the file that an option names before it writes, so it is given a draft. */
  static Command keepingOldFile(String option, Command command) {
    return options -> {
      String name = Utils.getOption(option, options);
      if (name.isEmpty()) {
        return command.run(options);
      }
      Path target = Path.of(name);
      try (Draft draft = Draft.of(target)) {
        Stream<String> redirected = Stream.of("-" + option, draft.path().toString());
        String report;
        try {
          report =
              command.run(Stream.concat(redirected, Arrays.stream(options)).toArray(String[]::new));
        } catch (IOException e) {
          throw arose(e, FileOutputStream.class) ? Draft.cannotWrite(target, e) : e;
        }
        // With some options, such as -p, Weka returns before it saves anything.
        if (Files.size(draft.path()) > 0) {
          draft.commit();
        }
        return report;
      }
    };
  }

  /** Weka reads and writes in one call, and only the place of an error tells which failed. */
  private static boolean arose(IOException failure, Class<?> place) {
    StackTraceElement[] trace = failure.getStackTrace();
    return trace.length > 0 && trace[0].getClassName().equals(place.getName());
  }
}
