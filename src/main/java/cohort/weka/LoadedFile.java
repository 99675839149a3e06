package cohort.weka;

import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Table;
import cohort.io.HostClock;
import cohort.io.InputFacts;
import cohort.io.ReadOptions;
import cohort.io.TableFile;
import cohort.io.Tables;
import cohort.settings.Arguments;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Reads a file for Weka's loader, with the options and the kinds of columns that the command has.
 */
public final class LoadedFile {
  private LoadedFile() {}

  /** A text of options, cut as Weka cuts it. */
  public static String[] words(String options) {
    try {
      return Utils.splitOptions(options);
    } catch (Exception e) {
      throw new Refusal("The options for reading have a quote that does not close; add it.");
    }
  }

  /** Refuses a text that has anything but options for reading. */
  public static ReadOptions options(String text) {
    String[] words = words(text);
    ReadOptions options = ReadOptions.parse(name -> Arguments.value(name, words));
    for (String left : words) {
      if (!left.isEmpty()) {
        throw new Refusal(
            "'%s' is no option for reading; use %s.",
            left,
            ReadOptions.USAGE.stream()
                .map(ReadOptions.Usage::name)
                .collect(Collectors.joining(", ")));
      }
    }
    return options;
  }

  /** A loader has no report, so warnings go to standard error, which is in Weka's log. */
  public static Instances read(Path path, String options) throws IOException {
    try {
      ReadOptions reading = options(options);
      TableFile file = InternalFault.guard(() -> TableFile.open(path, reading));
      Table table =
          InternalFault.guard(() -> Tables.read(file, List.of(), "give Weka more memory"));
      InputFacts.of(file, List.of()).stream()
          .filter(Fact::isWarning)
          .forEach(fact -> System.err.println(file.shortName() + ": " + fact.text()));
      Instances data = TableInstances.of(file.stem(), table);
      for (Column column : table.columns()) {
        if (column.kind() == Column.Kind.DATE) {
          HostClock clock = HostClock.of(file.declaration(column.index()).datePattern());
          data.forEach(
              row -> row.setValue(column.index(), clock.toMoment(row.value(column.index()))));
        }
      }
      return data;
    } catch (Refusal refusal) {
      throw new IOException(refusal.getMessage(), refusal);
    }
  }
}
