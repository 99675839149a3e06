package cohort.data;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds the columns that an option names. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The columns in a list of names, or of numbers from 1. */
  public static List<Integer> find(List<String> names, String option, String list) {
    if (list.endsWith(",") && !names.contains(list)) {
      throw new Refusal(
          "%s ends in a comma at '%s'; leave no space after the commas, or put the list in quotes.",
          option, list);
    }
    return (list.isEmpty()
            ? Stream.<String>empty()
            : names.contains(list)
                ? Stream.of(list)
                : Arrays.stream(list.split(",", -1)).map(String::strip))
        .map(
            name ->
                names.contains(name)
                    ? names.indexOf(name)
                    : Numbers.whole(name)
                        .filter(number -> number >= 1 && number <= names.size())
                        .map(number -> number - 1)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "%s names the column '%s', which the table does not have;"
                                        + " choose among %s.",
                                    option, name, Numbers.list(names))))
        .toList();
  }

  /** The column of an option that takes just one. */
  public static int one(List<String> names, String option, String text) {
    List<Integer> found = find(names, option, text);
    if (found.size() != 1) {
      throw new Refusal(
          "%s takes one column, not '%s'; name one, or join their values in a new column.",
          option, text);
    }
    return found.get(0);
  }
}
