package cohort.settings;

import cohort.constraint.Amount;
import cohort.constraint.Apart;
import cohort.constraint.Constraint;
import cohort.constraint.GroupShare;
import cohort.constraint.Limit;
import cohort.constraint.MaxRadius;
import cohort.constraint.Pins;
import cohort.constraint.Role;
import cohort.constraint.Together;
import cohort.constraint.Total;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The options of the general class whose every value is a constraint by itself. An option that is
 * declared here and listed in {@link #ALL} is offered on every command line.
 */
public final class ConstraintOptions {
  public static final String LOAD_HELP =
      "Limits on a column's total in every cluster. Each is an amount, a percentage of the table's"
          + " total, a list with one for each cluster, a column of the sites, or empty. May be"
          + " given several times.";
  public static final Option<List<Constraint>> LOAD =
      repeatable(
          "load",
          "column:min:max",
          LOAD_HELP,
          "a column and its limits, such as kg:100:250, kg::30% or kg::36,24,20",
          ConstraintOptions::load);

  public static final String SHARE_HELP =
      "Limits on a group's share of every cluster, without rounding. Either may be empty. May be"
          + " given several times.";
  public static final Option<List<Constraint>> SHARE =
      repeatable(
          "share",
          "column=value:min%:max%",
          SHARE_HELP,
          "a group and its limits in percent, such as sex=f:40%:60% or band=old::30%",
          ConstraintOptions::share);

  public static final String TOGETHER_HELP =
      "Rows with the same value in this column share a cluster. An empty cell is free.";
  public static final Option<List<Constraint>> TOGETHER =
      onColumn("together", TOGETHER_HELP, Together::new);

  public static final String APART_HELP =
      "Rows with the same value in this column never share a cluster. An empty cell is free.";
  public static final Option<List<Constraint>> APART =
      onColumn("apart", APART_HELP, role -> new Apart(role, false));

  public static final String PIN_HELP =
      "Rows with the same value in this column share a cluster, which takes that name, and rows"
          + " with different values do not. An empty cell is free.";
  public static final Option<List<Constraint>> PIN = onColumn("pin", PIN_HELP, Pins::new);

  public static final String MAX_RADIUS_HELP =
      "No row may lie further from its centre than this, in the units of the distance, which by"
          + " default are scaled.";
  public static final Option<List<Constraint>> MAX_RADIUS =
      single(
          "max-radius",
          "r",
          MAX_RADIUS_HELP,
          "a distance of 0 or more",
          text -> Parsers.number("", radius -> radius >= 0).read().apply(text).map(MaxRadius::new));

  public static final List<Option<List<Constraint>>> ALL =
      List.of(LOAD, SHARE, TOGETHER, APART, PIN, MAX_RADIUS);

  private ConstraintOptions() {}

  private static Option<List<Constraint>> onColumn(
      String name, String help, Function<Role, Constraint> maker) {
    return single(
        name,
        "column",
        help,
        "a column",
        column -> Optional.of(maker.apply(new Role(column, "-" + name))));
  }

  private static Option<List<Constraint>> single(
      String name,
      String placeholder,
      String help,
      String expected,
      Function<String, Optional<Constraint>> read) {
    return new Option<>(
        name,
        placeholder,
        "",
        help,
        new Option.Parser<>(expected, text -> read.apply(text).map(List::of)));
  }

  private static Option<List<Constraint>> repeatable(
      String name,
      String placeholder,
      String help,
      String expected,
      Function<String, Optional<Constraint>> read) {
    Function<String, Optional<List<Constraint>>> readAll =
        text -> {
          List<Optional<Constraint>> each = text.lines().map(String::strip).map(read).toList();
          return each.stream().allMatch(Optional::isPresent)
              ? Optional.of(each.stream().map(Optional::orElseThrow).toList())
              : Optional.empty();
        };
    return new Option<>(name, placeholder, "", help, new Option.Parser<>(expected, readAll), true);
  }

  /** A name may itself hold colons, so the limits follow the last two. */
  private static Optional<Constraint> load(String text) {
    Matcher parts = Pattern.compile("(.+):([^:]*):([^:]*)").matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return limit(parts.group(2))
        .flatMap(
            least -> limit(parts.group(3)).map(most -> Total.ofLoad(parts.group(1), least, most)));
  }

  private static Optional<Limit> limit(String text) {
    if (text.isBlank()) {
      return Optional.of(Limit.NONE);
    }
    return Character.isLetter(text.strip().charAt(0))
        ? Optional.of(new Limit.BySite(new Role(text.strip(), "-load")))
        : Limit.Given.parse(text).map(Limit.class::cast);
  }

  private static Optional<Constraint> share(String text) {
    Matcher parts = Pattern.compile("([^=]+)=(.+):([^:]*):([^:]*)").matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return percent(parts.group(3), "0%")
        .flatMap(
            least ->
                percent(parts.group(4), "100%")
                    .map(most -> new GroupShare(parts.group(1), parts.group(2), least, most)));
  }

  private static Optional<BigDecimal> percent(String text, String absent) {
    return Amount.parse(text.isBlank() ? absent : text)
        .filter(amount -> amount.percent() || amount.value().signum() == 0)
        .map(Amount::value);
  }
}
