package cohort.passes;

import cohort.constraint.Quantity;
import cohort.constraint.Role;
import cohort.core.model.Groups;
import cohort.pipeline.Problem;
import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The columns that a problem reads besides the distances, in the order in which a {@link Row} holds
 * their cells.
 *
 * @param numbers loads, weights and the like, which are never negative
 * @param labels groups, marks and the like
 */
public record RoleColumns(List<Role> numbers, List<Role> labels) implements Serializable {
  private static final List<String> OF_NUMBERS =
      Stream.of(
              ConstraintOptions.LOAD,
              Options.LOAD_COLUMN,
              GeneralOptions.WEIGHT_COLUMN,
              Options.PROBABILITY_COLUMN,
              Options.FAULT_TOLERANCE_COLUMN)
          .map(Option::toString)
          .toList();

  static final String SITES = Options.SITE_COLUMN.toString();
  static final String OBJECTS = Options.OBJECT_COLUMN.toString();
  static final String TARGETS = Options.TARGET_COLUMN.toString();
  static final String PROBABILITIES = Options.PROBABILITY_COLUMN.toString();
  static final String WEIGHTS = GeneralOptions.WEIGHT_COLUMN.toString();

  public static RoleColumns of(Problem problem) {
    List<Role> roles = problem.roles().stream().distinct().toList();
    return new RoleColumns(
        roles.stream().filter(role -> OF_NUMBERS.contains(role.option())).toList(),
        roles.stream().filter(role -> !OF_NUMBERS.contains(role.option())).toList());
  }

  boolean has(String option) {
    return placeOf(option, labels) >= 0 || placeOf(option, numbers) >= 0;
  }

  private static int placeOf(String option, List<Role> roles) {
    for (int place = 0; place < roles.size(); place++) {
      if (roles.get(place).option().equals(option)) {
        return place;
      }
    }
    return -1;
  }

  /** The place of a load among the numbers, or of a group's column among the labels. */
  int placeOf(Quantity quantity) {
    List<Role> roles = quantity.kind() == Quantity.Kind.LOAD ? numbers : labels;
    return roles.stream().map(Role::column).toList().indexOf(quantity.column());
  }

  /** Whether the rows are counted by their values in a column of labels. */
  public static boolean holdsGroups(Role role) {
    return !List.of(SITES, OBJECTS, TARGETS).contains(role.option());
  }

  double weight(Row row) {
    int place = placeOf(WEIGHTS, numbers);
    return place < 0 ? 1 : row.numbers()[place];
  }

  /** Whether a row is to be clustered. */
  boolean isClient(Row row) {
    return !label(row, SITES).equalsIgnoreCase("site");
  }

  /** Whether a row may be a centre. */
  boolean isSite(Row row) {
    return !label(row, SITES).equalsIgnoreCase("client");
  }

  /** Empty if the problem has no such column. */
  String label(Row row, String option) {
    int place = placeOf(option, labels);
    return place < 0 ? "" : row.labels()[place];
  }

  /** The name of the group of rows that have this label. */
  static String group(String label) {
    return label.isEmpty() ? Groups.MISSING : label;
  }
}
