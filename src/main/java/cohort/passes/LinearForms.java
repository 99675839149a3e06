package cohort.passes;

import cohort.constraint.Quantity;
import cohort.constraint.Total;
import cohort.constraint.TotalLimits;
import cohort.constraint.Totals;
import cohort.core.model.Label;
import cohort.core.model.LinearShare;
import cohort.core.model.Refusal;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;

/**
 * The limits in the one form that prices need: each row has an amount, and each cluster's total of
 * it must lie between two ends. The first form counts rows. A share becomes one or two {@link
 * LinearShare}s. Amounts are whole numbers, except for loads with many decimals.
 *
 * <p>If rows may stay out, they form one more cluster after the real ones, whose only limit is its
 * size.
 */
record LinearForms(List<Form> forms, long outliers) implements Serializable {
  /** Totals that are added up with rounding keep this share of themselves inside their limits. */
  private static final double ROUNDING = 1e-12;

  /** Doubles hold every whole number up to this. */
  private static final double LARGEST_EXACT = 0x1p53;

  /** Every bundle has an amount for each form, so their number must stay small. */
  private static final int MOST_FORMS = 200;

  /**
   * One limit. A row's amount is {@code times} its quantity, plus {@code perRow}.
   *
   * @param place where a row holds the cell that the quantity reads
   * @param typical about how large a row's amount is
   * @param least one end for all clusters, or one for each, and so is {@code most}
   */
  record Form(
      Label label,
      Quantity quantity,
      int place,
      double times,
      double perRow,
      boolean whole,
      double typical,
      double[] least,
      double[] most)
      implements Serializable {
    double amount(Row row) {
      return switch (quantity.kind()) {
        case ROWS -> 1;
        case LOAD -> whole ? Math.rint(times * row.numbers()[place]) : row.numbers()[place];
        case GROUP ->
            RoleColumns.group(row.labels()[place]).equals(quantity.value())
                ? times + perRow
                : perRow;
      };
    }

    double amount(Totals totals) {
      return totals
          .of(quantity)
          .multiply(BigDecimal.valueOf(times))
          .add(BigDecimal.valueOf(perRow).multiply(BigDecimal.valueOf(totals.rows())))
          .doubleValue();
    }

    boolean isLoad() {
      return quantity.kind() == Quantity.Kind.LOAD;
    }
  }

  static LinearForms of(TotalLimits limits, RoleColumns roles, Counter table) {
    List<Form> forms = new ArrayList<>();
    for (TotalLimits.OnTotal limit : limits.totals()) {
      forms.add(onTotal(limit, limits.rows(), roles, table));
    }
    if (forms.isEmpty() || !forms.get(0).quantity.equals(Quantity.ROWS)) {
      double[] all = {(double) limits.rows()};
      forms.add(0, new Form(Total.SIZE, Quantity.ROWS, -1, 1, 0, true, 1, new double[] {1}, all));
    }
    for (TotalLimits.OnShare share : limits.shares()) {
      LinearShare.of(share.least(), share.most(), share.rounded())
          .forEach(end -> forms.add(onShare(share, end, limits.rows(), roles)));
    }
    if (forms.size() > MOST_FORMS) {
      throw new Refusal(
          "The constraints come to %s limits on each cluster, and passes keep at most %s; merge the"
              + " rare groups, or limit fewer of them.",
          forms.size(), MOST_FORMS);
    }
    return new LinearForms(List.copyOf(forms), limits.outliers());
  }

  private static Form onTotal(
      TotalLimits.OnTotal limit, long rows, RoleColumns roles, Counter table) {
    Quantity quantity = limit.quantity();
    boolean load = quantity.kind() == Quantity.Kind.LOAD;
    OptionalDouble scale = load ? table.scaleOf(quantity) : OptionalDouble.of(1);
    BigDecimal times = BigDecimal.valueOf(scale.orElse(1));
    double all = limit.all().multiply(times).doubleValue();
    ToDoubleBiFunction<BigDecimal, RoundingMode> inwards =
        (end, rounding) ->
            scale.isPresent()
                ? end.multiply(times).setScale(0, rounding).doubleValue()
                : end.doubleValue()
                    * (rounding == RoundingMode.FLOOR ? 1 - ROUNDING : 1 + ROUNDING);
    return new Form(
        limit.label(),
        quantity,
        roles.placeOf(quantity),
        times.doubleValue(),
        0,
        scale.isPresent(),
        load && all > 0 ? all / (double) rows : 1,
        limit.least().values().stream()
            .mapToDouble(end -> inwards.applyAsDouble(end, RoundingMode.CEILING))
            .toArray(),
        limit.most().values().stream()
            .mapToDouble(
                end ->
                    end.compareTo(limit.all()) >= 0
                        ? Math.ceil(2 * all)
                        : inwards.applyAsDouble(end, RoundingMode.FLOOR))
            .toArray());
  }

  private static Form onShare(
      TotalLimits.OnShare share, LinearShare end, long rows, RoleColumns roles) {
    double largest = end.whole() * (double) rows;
    double margin = largest > LARGEST_EXACT ? ROUNDING * largest : 0;
    return new Form(
        share.label(),
        share.group(),
        roles.placeOf(share.group()),
        end.whole(),
        end.amount(false),
        true,
        Math.max(1, Math.sqrt(end.part() * end.amount(true))),
        new double[] {end.least() + margin},
        new double[] {end.most() - margin});
  }

  int count() {
    return forms.size();
  }

  Form get(int form) {
    return forms.get(form);
  }

  boolean hasLoads() {
    return forms.stream().anyMatch(Form::isLoad);
  }

  /** The number of clusters with that of the outliers, if there may be any. */
  int width(int clusters) {
    return outliers > 0 ? clusters + 1 : clusters;
  }

  /** The lower end for one of so many real clusters, or for the outliers after them. */
  double least(int form, int cluster, int clusters) {
    if (cluster == clusters) {
      return form == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    return get(form).least[cluster % get(form).least.length];
  }

  /** The upper end, likewise. */
  double most(int form, int cluster, int clusters) {
    if (cluster == clusters) {
      return form == 0 ? (double) outliers : Double.POSITIVE_INFINITY;
    }
    return get(form).most[cluster % get(form).most.length];
  }

  /** Whether the clusters have different limits. */
  boolean hasLists() {
    return forms.stream().anyMatch(form -> form.least.length > 1 || form.most.length > 1);
  }

  double[] amounts(Row row) {
    double[] amounts = new double[forms.size()];
    amounts(row, amounts);
    return amounts;
  }

  void amounts(Row row, double[] out) {
    for (int form = 0; form < out.length; form++) {
      out[form] = get(form).amount(row);
    }
  }
}
