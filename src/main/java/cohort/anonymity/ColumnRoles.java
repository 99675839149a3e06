package cohort.anonymity;

import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part that each column plays in a release, by its index.
 *
 * @param chosen the columns that could identify someone in combination, in the table's order
 * @param sparedClass the class, if it stays out only because no columns were chosen
 */
record ColumnRoles(
    List<Integer> chosen,
    List<Integer> identifiers,
    Optional<Integer> person,
    Optional<Integer> strata,
    List<Integer> sensitive,
    Optional<Integer> sparedClass,
    Map<Integer, Path> hierarchies) {

  static ColumnRoles of(Terms terms, Source source) {
    List<String> names = source.table().names();
    List<Integer> identifiers = find(names, "-identifiers", terms.identifiers());
    List<Integer> sensitive = find(names, "-group-attribute", terms.sensitive().columns());
    Optional<Integer> person =
        terms.person().map(name -> ColumnNames.one(names, "-person-attribute", name));
    Optional<Integer> strata =
        terms.strata().map(name -> ColumnNames.one(names, "-strata-attribute", name));
    Map<Integer, Path> hierarchies = new TreeMap<>();
    terms
        .hierarchies()
        .forEach((name, file) -> hierarchies.put(ColumnNames.one(names, "-hierarchy", name), file));

    Set<Integer> blanked = new HashSet<>(identifiers);
    person.ifPresent(blanked::add);
    Set<Integer> chosen = new TreeSet<>(find(names, "-columns", terms.columns()));
    Optional<Integer> sparedClass = Optional.empty();
    if (terms.columns().isEmpty()) {
      IntStream.range(0, names.size()).forEach(chosen::add);
      chosen.removeAll(sensitive);
      strata.ifPresent(chosen::remove);
      chosen.removeAll(blanked);
      sparedClass = source.classColumn().stream().boxed().filter(chosen::contains).findFirst();
      sparedClass.ifPresent(chosen::remove);
    }
    chosen.removeAll(blanked);
    ColumnRoles roles =
        new ColumnRoles(
            List.copyOf(chosen), identifiers, person, strata, sensitive, sparedClass, hierarchies);
    roles.check(names, blanked);
    return roles;
  }

  private static List<Integer> find(List<String> names, String option, List<String> given) {
    return ColumnNames.rejoined(names, given).stream()
        .map(name -> ColumnNames.one(names, option, name))
        .distinct()
        .toList();
  }

  private void check(List<String> names, Set<Integer> blanked) {
    if (chosen.isEmpty()) {
      throw new Refusal("No column is left to anonymise; name some in -columns.");
    }
    for (int column : sensitive) {
      if (chosen.contains(column) || strata.equals(Optional.of(column))) {
        String option = chosen.contains(column) ? "-columns" : "-strata-attribute";
        throw new Refusal(
            "The sensitive column '%s' is also in %s, which would give each group one value of it;"
                + " take it out of %s.",
            names.get(column), option, option);
      }
      if (blanked.contains(column)) {
        throw new Refusal(
            "The sensitive column '%s' would be blanked as an identifier, so it needs no"
                + " protection; take it out of -group-attribute.",
            names.get(column));
      }
    }
    for (int column : hierarchies.keySet()) {
      if (!chosen.contains(column)) {
        throw new Refusal(
            "-hierarchy names the column '%s', which is not among those to anonymise; add it to"
                + " -columns, or leave its hierarchy out.",
            names.get(column));
      }
    }
  }

  /** The columns that do not stay raw, as far as the terms alone decide. */
  List<Integer> changed() {
    return Stream.of(chosen.stream(), identifiers.stream(), person.stream())
        .flatMap(some -> some)
        .toList();
  }
}
