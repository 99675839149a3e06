package cohort.cli;

import cohort.anonymity.audit.AuditReport;
import cohort.anonymity.audit.Disclosure;
import cohort.anonymity.audit.Requirements;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON report of {@code cohort audit}. Scripts rely on the names of these fields. */
record AuditJson(
    boolean passed,
    List<String> failures,
    Required required,
    List<String> columns,
    @Nullable String personColumn,
    int rows,
    int suppressedRows,
    int classes,
    int smallestClass,
    int uniqueRows,
    double highestRisk,
    double meanRisk,
    List<Sensitive> sensitive,
    List<AuditReport.Band> classSizes,
    List<Long> firstLinesAtRisk,
    String report) {
  /** What was not required is null. */
  record Required(
      @Nullable Integer minSize,
      @Nullable Integer distinct,
      @Nullable Integer diversity,
      @Nullable BigDecimal closeness) {
    static Required of(Requirements required) {
      return new Required(
          ifAsked(required.minimum()),
          ifAsked(required.distinct()),
          ifAsked(required.diversity()),
          required.closeness().orElse(null));
    }

    private static @Nullable Integer ifAsked(int least) {
      return least > 0 ? least : null;
    }
  }

  record Sensitive(
      String column,
      boolean ordered,
      int distinct,
      int diversity,
      double largestShare,
      double closeness,
      int blankClasses) {
    static Sensitive of(Disclosure column) {
      return new Sensitive(
          column.column(),
          column.ordered(),
          column.distinct(),
          column.diversity(),
          column.largestShare(),
          column.closeness(),
          column.blankClasses());
    }
  }
}
