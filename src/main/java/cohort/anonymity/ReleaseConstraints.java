package cohort.anonymity;

import cohort.anonymity.audit.SensitiveValues;
import cohort.constraint.Amount;
import cohort.core.model.GroupLimits;
import cohort.core.model.Label;
import cohort.core.model.Refusal;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Run;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.ColumnWeights;
import cohort.data.Table;
import cohort.pipeline.Grouping;
import cohort.pipeline.Pipeline;
import cohort.settings.Aggregate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * States a release as limits on groups, and has the pipeline group its rows. The limits hold values
 * where the source has spellings, so that no variant counts as variety.
 */
final class ReleaseConstraints {
  private ReleaseConstraints() {}

  /** Each row's group from 0, or {@link Memberships#NONE} for a suppressed row. */
  static int[] labels(
      Source source, Terms terms, ColumnRoles roles, People people, List<Fate> fates, Run run) {
    Table table = source.table();
    Pipeline.checkRows(table.rows());
    GroupLimits limits =
        new GroupLimits(
            people.minimum(),
            people.identities().stream().map(People.Identity::ofRow).toList(),
            roles.sensitive().stream()
                .flatMap(index -> protect(source, index, terms.sensitive()).stream())
                .toList(),
            roles.strata().map(index -> strata(source, table.columns().get(index))),
            mostSuppressed(terms.outliers(), table.rows()));
    ColumnWeights weights = roles.weights(terms.weights(), table.names());
    List<Grouping.Attribute> attributes = new ArrayList<>();
    List<double[]> cells = new ArrayList<>();
    for (Column column : table.columns()) {
      if (fates.get(column.index()) instanceof Fate.Replaced replaced) {
        attributes.add(
            replaced
                .values()
                .attribute(attributes.size(), column.name())
                .weighted(weights.of(column.name())));
        cells.add(replaced.values().cells());
      }
    }
    return Grouping.run(
        new Table(
            attributes.stream().map(Grouping.Attribute::column).toList(),
            new ColumnCells(table.rows(), cells),
            Optional.empty()),
        attributes,
        terms.aggregate() == Aggregate.RANGE ? Grouping.Loss.RANGE : Grouping.Loss.SQUARED,
        limits,
        terms.effort().annealing(),
        run);
  }

  private static GroupLimits.Strata strata(Source source, Column column) {
    Texts texts = Texts.of(source.table(), column, text -> false);
    return new GroupLimits.Strata(
        column.name(), new Values(texts.ofRow(), texts.values().size()), source.place());
  }

  private static List<ValueLimit> protect(Source source, int index, Terms.Sensitive rules) {
    Column column = source.table().columns().get(index);
    SensitiveValues read =
        source.sensitive(
            index, Texts.of(source.table(), column, text -> false).cells(), source.numbers());
    ValueLimit.Kind distance =
        read.ordered() ? ValueLimit.Kind.ORDERED_DISTANCE : ValueLimit.Kind.EQUAL_DISTANCE;
    List<ValueLimit> limits = new ArrayList<>();
    rules
        .distinct()
        .ifPresent(l -> limits.add(limit(read, "-distinct", ValueLimit.Kind.DIFFERENT, l)));
    rules
        .diversity()
        .ifPresent(l -> limits.add(limit(read, "-diversity", ValueLimit.Kind.COMMONEST, l)));
    rules.closeness().ifPresent(t -> limits.add(limit(read, "-closeness", distance, t)));
    return limits;
  }

  private static ValueLimit limit(
      SensitiveValues read, String option, ValueLimit.Kind kind, Number bound) {
    return new ValueLimit(
        new Label("'" + read.column() + "'", option),
        new Values(read.ofRow(), read.count()),
        kind,
        bound.doubleValue());
  }

  /**
   * A suppressed row costs nothing, so without a real limit one group would be all that is left.
   */
  private static int mostSuppressed(Amount most, int rows) {
    BigDecimal all = BigDecimal.valueOf(rows);
    if (most.of(all).compareTo(all) >= 0) {
      throw new Refusal(
          "-outliers %s leaves none of the %s rows to release; lower it.", most, rows);
    }
    return most.of(all).intValue();
  }
}
