package cohort.anonymity;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import cohort.data.ColumnWeights;
import cohort.settings.AnonymityOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The part that each column plays in a release, by its index. The options alone decide it, never a
 * column's name or its cells, and a column that has no part is blanked.
 *
 * @param chosen the columns that could identify someone in combination, in the table's order
 * @param people the columns that each say whom a row is about; none if every row is another person
 * @param kept the columns that stay raw without a rule
 */
record ColumnRoles(
    List<Integer> chosen,
    List<Integer> identifiers,
    List<Integer> people,
    List<Integer> kept,
    Optional<Integer> strata,
    List<Integer> sensitive,
    Map<Integer, Path> hierarchies) {

  static ColumnRoles of(Terms terms, Source source) {
    List<String> names = source.table().names();
    List<Integer> identifiers = find(names, "-identifiers", terms.identifiers());
    Map<Integer, Path> hierarchies = new TreeMap<>();
    terms
        .hierarchies()
        .forEach((name, file) -> hierarchies.put(ColumnNames.one(names, "-hierarchy", name), file));
    ColumnRoles named =
        new ColumnRoles(
            find(names, "-columns", terms.columns()),
            identifiers,
            people(terms.person(), names, identifiers),
            find(names, "-keep", terms.kept()),
            terms.strata().map(name -> ColumnNames.one(names, "-strata-attribute", name)),
            find(names, "-group-attribute", terms.sensitive().columns()),
            hierarchies);
    source.classColumn().ifPresent(column -> named.checkClass(column, names.get(column)));
    ColumnRoles roles = named.choosing(names.size());
    roles.check(names);
    roles.weights(terms.weights(), names);
    return roles;
  }

  /** For a door that finds its columns itself, and has no strata and no sensitive columns. */
  static ColumnRoles of(
      List<String> names,
      List<Integer> chosen,
      List<Integer> identifiers,
      Optional<String> person,
      List<Integer> kept) {
    List<Integer> people = people(person, names, identifiers);
    ColumnRoles roles =
        new ColumnRoles(chosen, identifiers, people, kept, Optional.empty(), List.of(), Map.of())
            .choosing(names.size());
    roles.check(names);
    return roles;
  }

  private static List<Integer> find(List<String> names, String option, List<String> given) {
    return ColumnNames.rejoined(names, given).stream()
        .map(name -> ColumnNames.one(names, option, name))
        .distinct()
        .toList();
  }

  private static List<Integer> people(
      Optional<String> person, List<String> names, List<Integer> identifiers) {
    if (person.isPresent()) {
      String name = person.get();
      return name.equals(AnonymityOptions.NO_PERSON) && !names.contains(name)
          ? List.of()
          : List.of(ColumnNames.one(names, "-person-attribute", name));
    }
    if (identifiers.isEmpty()) {
      throw new Refusal(
          "Say whom the rows are about, or one person's rows could pass for a group. Give"
              + " -person-attribute with the column that names the person, among %s; or"
              + " -person-attribute none if every row is another person.",
          Numbers.list(names.stream().map(name -> "'" + name + "'").toList()));
    }
    return identifiers;
  }

  /** A host may set a class unasked, and a classifier needs it raw, so neither is assumed. */
  private void checkClass(int column, String name) {
    if (!chosen.contains(column) && !isIdentifier(column) && !isNamedAsRaw(column)) {
      throw new Refusal(
          "No option names the class '%1$s'. Add -keep '%1$s' to release it raw, or name it in"
              + " -columns to anonymise it, or set no class.",
          name);
    }
  }

  /** With the chosen columns in order, which by default are all that have no other part. */
  private ColumnRoles choosing(int columns) {
    List<Integer> all =
        IntStream.range(0, columns)
            .filter(column -> chosen.isEmpty() ? !isNamedAsRaw(column) : chosen.contains(column))
            .filter(column -> !isIdentifier(column))
            .boxed()
            .toList();
    return new ColumnRoles(all, identifiers, people, kept, strata, sensitive, hierarchies);
  }

  private boolean isIdentifier(int column) {
    return identifiers.contains(column) || people.contains(column);
  }

  private boolean isStrata(int column) {
    return strata.equals(Optional.of(column));
  }

  private boolean isNamedAsRaw(int column) {
    return kept.contains(column) || sensitive.contains(column) || isStrata(column);
  }

  private void check(List<String> names) {
    if (chosen.isEmpty()) {
      throw new Refusal("No column is left to anonymise; name some in -columns.");
    }
    for (int column = 0; column < names.size(); column++) {
      List<String> options = options(column);
      // Strata may be chosen or kept: either way, each group shows its one value.
      boolean asStrata = isStrata(column) && !isIdentifier(column) && !sensitive.contains(column);
      if (options.size() > (asStrata ? 2 : 1)) {
        throw new Refusal(
            "The column '%s' is named by both %s and %s, which ask for different things; take it"
                + " out of one of them.",
            names.get(column), Message.of(options.get(0)), Message.of(options.get(1)));
      }
      if (hierarchies.containsKey(column) && !chosen.contains(column)) {
        throw new Refusal(
            "-hierarchy names the column '%s', which is not among those to anonymise; add it to"
                + " -columns, or leave its hierarchy out.",
            names.get(column));
      }
    }
  }

  /** The weights by the columns' names. Refuses one for a column that has no loss. */
  ColumnWeights weights(ColumnWeights given, List<String> names) {
    ColumnWeights weights = given.in(names);
    for (String name : weights.byName().keySet()) {
      if (!chosen.contains(names.indexOf(name))) {
        throw new Refusal(
            "-column-weights names the column '%s', which is not among those to anonymise; add it"
                + " to -columns, or leave its weight out.",
            name);
      }
    }
    return weights;
  }

  /** The options that give a column a part. */
  private List<String> options(int column) {
    List<String> options = new ArrayList<>();
    if (isIdentifier(column)) {
      options.add(identifiers.contains(column) ? "-identifiers" : "-person-attribute");
    }
    if (chosen.contains(column)) {
      options.add("-columns");
    }
    if (sensitive.contains(column)) {
      options.add("-group-attribute");
    } else if (kept.contains(column)) {
      options.add("-keep");
    }
    if (isStrata(column)) {
      options.add("-strata-attribute");
    }
    return options;
  }

  /** What becomes of a column that is not chosen. */
  Fate unchosen(int column) {
    if (isIdentifier(column)) {
      return new Fate.Blanked(
          people.contains(column) ? "names the person" : "named in -identifiers");
    }
    if (!isNamedAsRaw(column)) {
      return new Fate.Blanked("named by no option; -keep releases a column raw");
    }
    if (sensitive.contains(column)) {
      return new Fate.Raw("sensitive");
    }
    return new Fate.Raw(isStrata(column) ? "the strata" : "named in -keep");
  }

  /** Those of so many columns that do not stay raw. */
  List<Integer> changed(int columns) {
    return IntStream.range(0, columns)
        .filter(column -> chosen.contains(column) || !isNamedAsRaw(column))
        .boxed()
        .toList();
  }
}
