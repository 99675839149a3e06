package cohort.anonymity;

import cohort.anonymity.audit.SensitiveValues;
import cohort.anonymity.identifiers.Identifiers;
import cohort.constraint.Closeness;
import cohort.constraint.Constraint;
import cohort.constraint.Distinct;
import cohort.constraint.DiverseValues;
import cohort.constraint.OutlierLimit;
import cohort.constraint.Role;
import cohort.constraint.Stratified;
import cohort.constraint.Total;
import cohort.core.work.Run;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.Table;
import cohort.pipeline.Grouping;
import cohort.settings.Aggregate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * States a release as constraints on a table of what was read, and has the pipeline group its rows.
 * That table holds values where the source has spellings, so that no variant counts as variety.
 */
final class ReleaseConstraints {
  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<double[]> cells = new ArrayList<>();
  private final List<Grouping.Attribute> attributes = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  private ReleaseConstraints(int rows) {
    this.rows = rows;
  }

  /** Each row's group from 0, or {@link Memberships#NONE} for a suppressed row. */
  static int[] labels(
      Source source, Terms terms, ColumnRoles roles, People people, List<Fate> fates, Run run) {
    Table table = source.table();
    ReleaseConstraints search = new ReleaseConstraints(table.rows());
    search.constraints.add(Total.atLeast(people.minimum()));
    search.constraints.add(new OutlierLimit(terms.outliers()));
    if (roles.person().isPresent()) {
      Column column = table.columns().get(roles.person().get());
      int[] persons = people.ofRow().orElseThrow();
      Role role = search.add(column.name(), "-person-attribute", persons, numbered(persons));
      search.constraints.add(new Distinct(role, people.minimum()));
    }
    if (roles.strata().isPresent()) {
      search.stratify(table, table.columns().get(roles.strata().get()));
    }
    for (int index : roles.sensitive()) {
      search.protect(source, table.columns().get(index), terms.sensitive());
    }
    for (Column column : table.columns()) {
      if (fates.get(column.index()) instanceof Fate.Replaced replaced) {
        search.measure(column.name(), replaced.values());
      }
    }
    return Grouping.run(
        new Table(search.columns, new ColumnCells(search.rows, search.cells), Optional.empty()),
        search.attributes,
        terms.aggregate() == Aggregate.RANGE ? Grouping.Loss.RANGE : Grouping.Loss.SQUARED,
        search.constraints,
        terms.effort().annealing(),
        run);
  }

  /** A refusal names the stratum at fault, unless that name could be a person's. */
  private void stratify(Table table, Column column) {
    Texts texts = Texts.of(table, column, text -> false);
    boolean personal = Identifiers.detect(column.name(), texts.cells()).isPresent();
    List<String> names = personal ? Collections.nCopies(texts.values().size(), "") : texts.values();
    constraints.add(new Stratified(add(column.name(), "-strata-attribute", texts.ofRow(), names)));
  }

  private void protect(Source source, Column column, Terms.Sensitive rules) {
    SensitiveValues values =
        source.sensitive(
            column.index(),
            Texts.of(source.table(), column, text -> false).cells(),
            source.numbers());

    Role role =
        add(
            column.name(),
            "-group-attribute",
            values.ofRow(),
            values.ordered() ? List.of() : numbered(values.ofRow()));
    rules.distinct().ifPresent(least -> constraints.add(new Distinct(role, least)));
    rules.diversity().ifPresent(parts -> constraints.add(new DiverseValues(role, parts)));
    rules.closeness().ifPresent(most -> constraints.add(new Closeness(role, most)));
  }

  /** Names for codes that give nothing away. */
  private static List<String> numbered(int[] codes) {
    return IntStream.rangeClosed(0, Arrays.stream(codes).max().orElse(0))
        .mapToObj(String::valueOf)
        .toList();
  }

  /** Adds a column of codes, of which negative ones are missing. Without names they are numbers. */
  private Role add(String name, String option, int[] codes, List<String> names) {
    Column.Kind kind = names.isEmpty() ? Column.Kind.NUMBER : Column.Kind.CATEGORY;
    columns.add(new Column(columns.size(), name, kind, names));
    cells.add(Arrays.stream(codes).mapToDouble(code -> code < 0 ? Double.NaN : code).toArray());
    return new Role(name, option);
  }

  private void measure(String name, QuasiIdentifier values) {
    Grouping.Attribute attribute = values.attribute(columns.size(), name);
    columns.add(attribute.column());
    cells.add(values.cells());
    attributes.add(attribute);
  }
}
