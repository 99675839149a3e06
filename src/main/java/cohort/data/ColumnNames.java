package cohort.data;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.Arrays;
import java.util.List;

/** Finds the columns that an option names. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The columns in a list of names, or of numbers from 1. */
  public static List<Integer> find(List<String> names, String option, String list) {
    if (list.endsWith(",") && !names.contains(list)) {
      throw new Refusal(
          "%s ends in a comma at '%s'; leave no space after the commas, or put the list in quotes.",
          Message.of(option), list);
    }
    if (list.isEmpty()) {
      return List.of();
    }
    if (names.contains(list)) {
      return List.of(names.indexOf(list));
    }
    return Arrays.stream(list.split(",", -1))
        .map(name -> byNameOrNumber(names, option, name.strip()))
        .toList();
  }

  private static int byNameOrNumber(List<String> names, String option, String name) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    int number = Numbers.whole(name).orElse(0);
    if (number < 1 || number > names.size()) {
      throw new Refusal(
          "%s names the column '%s', which the table does not have; choose among %s.",
          Message.of(option), name, Numbers.list(names));
    }
    return number - 1;
  }

  /** The parts of a list, or one name if what looked like a list is a name with commas in it. */
  public static List<String> rejoined(List<String> names, List<String> parts) {
    String whole = String.join(",", parts);
    return names.contains(whole) ? List.of(whole) : parts;
  }

  /** The column of an option that takes just one. */
  public static int one(List<String> names, String option, String text) {
    List<Integer> found = find(names, option, text);
    if (found.size() != 1) {
      throw new Refusal(
          "%s takes one column, not '%s'; name one, or join their values in a new column.",
          Message.of(option), text);
    }
    return found.get(0);
  }
}
