package cohort.weka.anonymity;

import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.data.ColumnNames;
import cohort.settings.AnonymityOptions;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import cohort.settings.Options;
import cohort.weka.InstanceCells;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/** The options read against a table: which columns change, and what every group must satisfy. */
record AnonymityRequest(
    int minimum, int[] columns, OptionalInt sensitive, int diversity, OptionalInt strata) {
  static AnonymityRequest of(OptionValues options, Instances data) {
    if (options.has(Options.DIVERSITY) != options.has(Options.GROUP_COLUMN)) {
      throw new Refusal(
          "-diversity and -group-attribute work only together; give both, such as -group-attribute"
              + " diagnosis -diversity 2.");
    }
    if (options.get(AnonymityOptions.MIN_SIZE).isList()) {
      throw new Refusal(
          "-min-size cannot be the list '%s'; give one size for all groups.",
          options.text(AnonymityOptions.MIN_SIZE));
    }
    options.checkWhole(AnonymityOptions.MIN_SIZE);
    List<String> names =
        IntStream.range(0, data.numAttributes())
            .mapToObj(column -> data.attribute(column).name())
            .toList();
    Function<Option<String>, OptionalInt> named =
        option ->
            options.find(option).stream()
                .mapToInt(text -> ColumnNames.one(names, option.toString(), text))
                .findFirst();
    OptionalInt sensitive = named.apply(Options.GROUP_COLUMN);
    OptionalInt strata = named.apply(AnonymityOptions.STRATA_COLUMN);
    int[] spared = {data.classIndex(), sensitive.orElse(-1), strata.orElse(-1)};
    int[] columns =
        options.has(AnonymityOptions.COLUMNS)
            ? ColumnNames.find(
                    names,
                    AnonymityOptions.COLUMNS.toString(),
                    options.get(AnonymityOptions.COLUMNS))
                .stream()
                .mapToInt(column -> column)
                .distinct()
                .sorted()
                .toArray()
            : IntStream.range(0, names.size())
                .filter(column -> Indices.find(spared, column) < 0)
                .toArray();
    if (columns.length == 0) {
      throw new Refusal("No column is left to anonymise; name some in -columns.");
    }
    if (Indices.find(columns, spared[1]) >= 0) {
      throw new Refusal(
          "The sensitive column '%s' is also in -columns, which would give each group one value of"
              + " it; take it out of -columns.",
          names.get(spared[1]));
    }
    return new AnonymityRequest(
        Math.max(
            1,
            options
                .get(AnonymityOptions.MIN_SIZE)
                .amounts()
                .get(0)
                .rows(data.size(), RoundingMode.CEILING)),
        columns,
        sensitive,
        options.find(Options.DIVERSITY).orElse(1),
        strata);
  }

  /** Free text would name a person. A stratum's text is the same in its whole group. */
  boolean blanks(Attribute column) {
    return column.isString() && column.index() != strata.orElse(-1);
  }

  static Groups categories(Instances data, OptionalInt column) {
    return column.isEmpty()
        ? Groups.single(data.size())
        : Groups.of(data.stream().map(row -> InstanceCells.text(row, column.getAsInt())).toList());
  }

  /** Refuses rows that no grouping can make safe. */
  void check(Groups strataOfRows, Groups values) {
    int[][] members = Indices.groups(strataOfRows.ofRow(), strataOfRows.count());
    for (int stratum = 0; stratum < members.length; stratum++) {
      String where =
          strata.isPresent()
              ? "The stratum '" + strataOfRows.names().get(stratum) + "'"
              : "The table";
      int rows = members[stratum].length;
      if (rows < minimum) {
        throw new Refusal(
            "%s has %s, fewer than the minimum of %s; lower -min-size, or %s.",
            where,
            Numbers.count(rows, "row"),
            minimum,
            strata.isPresent() ? "merge that stratum with another" : "add rows");
      }
      Map.Entry<Integer, Long> commonest =
          Collections.max(
              Arrays.stream(members[stratum])
                  .boxed()
                  .collect(Collectors.groupingBy(row -> values.ofRow()[row], Collectors.counting()))
                  .entrySet(),
              Map.Entry.comparingByValue());
      if (commonest.getValue() * diversity > rows) {
        throw new Refusal(
            "%s has the value '%s' in %s of its %s rows, more than 1/%s, so some group must too;"
                + " lower -diversity to %s.",
            where,
            values.names().get(commonest.getKey()),
            commonest.getValue(),
            rows,
            diversity,
            rows / commonest.getValue());
      }
    }
  }
}
