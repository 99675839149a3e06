package cohort.core.model;

import java.util.Arrays;
import java.util.Map;

/** What a door calls the things that a {@link Message} names. */
public interface Vocabulary {
  /** The words of the command, and of Weka. */
  Vocabulary COMMAND = name -> "-" + name;

  /** For a file beside the table, which the options of reading do not reach. */
  Vocabulary SIDE_FILE =
      new Vocabulary() {
        @Override
        public String option(String name) {
          return COMMAND.option(name);
        }

        @Override
        public boolean reachesOptions() {
          return false;
        }
      };

  /** The option that has this name in the command, without the dash. */
  String option(String name);

  /** The options that have one name together with a value, by keys such as "-overlap none". */
  default Map<String, String> choices() {
    return Map.of();
  }

  /** The hints that need other words than the command's. */
  default Map<Hint, String> hints() {
    return Map.of();
  }

  /** Whether the reader can give the options that an {@link Advice} points to. */
  default boolean reachesOptions() {
    return true;
  }

  /** The number of a table's first row. */
  default int firstRow() {
    return 1;
  }

  /** Such as maxRadius for max-radius. */
  static String camelCase(String name) {
    return Arrays.stream(name.split("-"))
        .reduce((head, word) -> head + Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .orElse(name);
  }
}
