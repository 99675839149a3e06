package cohort.stream;

import cohort.constraint.Role;
import cohort.constraint.UncountedCells;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.ColumnNames;
import cohort.data.Fact;
import cohort.io.ColumnProfile;
import cohort.io.Line;
import cohort.io.TableFile;
import cohort.passes.RoleColumns;
import cohort.pipeline.Problem;
import cohort.settings.Option;
import cohort.settings.Options;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the role columns of single lines. */
final class RoleCells {
  private static final List<String> MARKS = List.of("client", "site", "both");

  /** Loads and weights beyond this could overflow when they are multiplied and added up. */
  private static final double LARGEST = 1e20;

  private final TableFile file;
  private final RoleColumns roles;
  private final int[] numberColumns;
  private final int[] labelColumns;
  private final boolean marksSites;

  /** The first column that each option names. */
  private final Map<String, Integer> byOption = new HashMap<>();

  /** How the table writes the numbers that stand for groups. */
  private final Map<String, String> codes = new HashMap<>();

  private final Map<Role, UncountedCells> uncounted = new LinkedHashMap<>();

  RoleCells(TableFile file, Problem problem) {
    this.file = file;
    roles = RoleColumns.of(problem);
    marksSites = problem.siteMarks().isPresent();
    numberColumns = roles.numbers().stream().mapToInt(this::column).toArray();
    labelColumns = roles.labels().stream().mapToInt(this::column).toArray();
    problem.roles().forEach(role -> byOption.putIfAbsent(role.option(), column(role)));
  }

  private int column(Role role) {
    return ColumnNames.one(file.names(), role.option(), role.column());
  }

  boolean has(Option<String> option) {
    return byOption.containsKey(option.toString());
  }

  private int column(Option<String> option) {
    return Objects.requireNonNull(byOption.get(option.toString()));
  }

  /** Empty for a missing value. */
  String text(Line line, Option<String> option) {
    return text(line, column(option));
  }

  private String text(Line line, int column) {
    return file.columns().get(column).isMissing(line) ? "" : Column.composed(line.cell(column));
  }

  double number(Line line, Option<String> option, double least, double most, boolean whole) {
    return number(line, column(option), least, most, whole);
  }

  private double number(Line line, int column, double least, double most, boolean whole) {
    double value = file.numbers().parse(line.cell(column));
    if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
      throw new BadData(
          "Line %s has %s in column '%s'; it needs a %snumber from %s to %s.",
          line.number(),
          text(line, column).isEmpty() ? "no value" : "'" + text(line, column) + "'",
          file.names().get(column),
          whole ? "whole " : "",
          Numbers.format(least),
          Numbers.format(most));
    }
    return value;
  }

  /** The cells for {@link Row#numbers}. A line that is only a site needs none. */
  double[] numbers(Line line) {
    double[] numbers = new double[numberColumns.length];
    if (isClient(line)) {
      Arrays.setAll(numbers, place -> number(line, numberColumns[place], 0, LARGEST, false));
    }
    return numbers;
  }

  /** The cells for {@link Row#labels}, as they are written. Their columns' kinds may be unknown. */
  String[] writtenLabels(Line line) {
    if (!isClient(line)) {
      checkUntied(line);
    }
    String[] labels = new String[labelColumns.length];
    Arrays.setAll(labels, place -> text(line, labelColumns[place]));
    return labels;
  }

  /** The same once the kinds are known, so that 1 and 1.0 are one group. */
  String[] labels(Line line) {
    String[] labels = writtenLabels(line);
    for (int place = 0; place < labels.length; place++) {
      if (file.columns().get(labelColumns[place]).kind() == ColumnProfile.Kind.NUMBER
          && !labels[place].isEmpty()
          && RoleColumns.holdsGroups(roles.labels().get(place))) {
        labels[place] =
            codes.computeIfAbsent(
                labels[place], text -> Numbers.format(file.numbers().parse(text), 17));
      }
    }
    return labels;
  }

  /** Notes what a line that is only a site says in the columns for clients. */
  void passOver(Line site) {
    for (Role role : Stream.concat(roles.numbers().stream(), roles.labels().stream()).toList()) {
      if (!role.option().equals(Options.SITE_COLUMN.toString())
          && UncountedCells.says(text(site, column(role)))) {
        uncounted.merge(
            role,
            new UncountedCells(role, true, 1, Message.of("line %s", site.number())),
            UncountedCells::plus);
      }
    }
  }

  /** What the lines that were passed over have said. */
  List<Fact> uncounted() {
    return uncounted.values().stream().map(UncountedCells::describe).toList();
  }

  /** A site's target or object would tie rows to it, which passes cannot do. */
  private void checkUntied(Line site) {
    for (Option<String> option : List.of(Options.TARGET_COLUMN, Options.OBJECT_COLUMN)) {
      if (has(option) && !text(site, option).isEmpty()) {
        throw new BadData(
            "Line %s is only a site, but has '%s' in the column of %s; with -stream, empty that"
                + " cell, or mark the row as both.",
            site.number(), text(site, option), option);
      }
    }
  }

  boolean isClient(Line line) {
    return !checkedMark(line).equals("site");
  }

  private String checkedMark(Line line) {
    if (!marksSites) {
      return "both";
    }
    String mark = text(line, Options.SITE_COLUMN).toLowerCase(Locale.ROOT);
    if (!MARKS.contains(mark)) {
      throw new BadData(
          "Line %s has '%s' in the column of -site-attribute; with -stream, mark every row as"
              + " client, site or both.",
          line.number(), mark);
    }
    return mark;
  }
}
