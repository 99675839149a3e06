package cohort.passes;

import cohort.constraint.Clusters;
import cohort.constraint.Constraint;
import cohort.constraint.MaxRadius;
import cohort.constraint.Quantity;
import cohort.constraint.Rows;
import cohort.constraint.Tally;
import cohort.constraint.TotalLimits;
import cohort.constraint.Totals;
import cohort.core.model.AllowedPairs;
import cohort.core.model.Amounts;
import cohort.core.model.Groups;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The table's limits, scaled to a sample and loosened by its error. They only guide the choice of
 * centres. The table's own limits are met and recounted later, so this recounts nothing.
 *
 * @param clients the sample's clients, in the order of its table
 * @param limits of which the radius and the outliers apply to the sample as they are
 */
record SampleLimits(List<Row> clients, RoleColumns columns, TotalLimits limits, Totals table)
    implements Constraint {
  /** A load is loosened by so many average rows, so that the sample needs no exact packing. */
  private static final int SPARE_ROWS = 2;

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    long outliers = limits.outliers();
    for (TotalLimits.OnTotal limit : limits.totals()) {
      Optional<Resource> resource = scaled(limit, rows);
      resource.ifPresent(primitives::limit);
      if (resource.filter(Resource::isSize).isPresent()) {
        outliers = Math.max(outliers, overflow(resource.get(), rows.clusters()));
      }
    }
    limits.shares().forEach(share -> scaled(share, rows).ifPresent(primitives::limit));
    if (limits.limitsRadius()) {
      primitives.limit(new AllowedPairs(MaxRadius.LABEL, limits.radius()));
    }
    primitives.leaveOut((int) outliers);
  }

  /** The rows for which the maximums leave no room, because they count on outliers. */
  private long overflow(Resource sizes, int clusters) {
    return clients.size()
        - Arrays.stream(sizes.most().inUnits(clusters, BigDecimal::longValue)).sum();
  }

  private Optional<Resource> scaled(TotalLimits.OnTotal limit, Rows rows) {
    return amounts(limit.quantity(), rows)
        .filter(amounts -> amounts.total().signum() > 0)
        .map(
            amounts -> {
              BigDecimal total = amounts.total();
              BigDecimal spare =
                  BigDecimal.valueOf(
                      amounts.countsRows() ? 0 : SPARE_ROWS * total.doubleValue() / clients.size());
              BigDecimal heaviest =
                  BigDecimal.valueOf(
                      IntStream.range(0, clients.size()).mapToDouble(amounts::of).max().orElse(0));
              BiFunction<BigDecimal, RoundingMode, BigDecimal> scale =
                  (end, outwards) ->
                      amounts.countsRows()
                          ? end.multiply(total).divide(limit.all(), 0, outwards)
                          : end.multiply(total).divide(limit.all(), MathContext.DECIMAL32);
              return new Resource(
                  limit.label(),
                  amounts,
                  limit
                      .least()
                      .map(
                          end ->
                              scale
                                  .apply(end, RoundingMode.FLOOR)
                                  .subtract(spare)
                                  .max(BigDecimal.ZERO)),
                  limit
                      .most()
                      .map(
                          end ->
                              scale
                                  .apply(end, RoundingMode.CEILING)
                                  .add(spare)
                                  .max(heaviest)
                                  .min(total)));
            });
  }

  /** Empty for a group of which the sample has no row. */
  private Optional<Amounts> amounts(Quantity quantity, Rows rows) {
    int place = columns.placeOf(quantity);
    return switch (quantity.kind()) {
      case ROWS -> Optional.of(new Amounts.Ones(clients.size()));
      case LOAD ->
          Optional.of(
              Amounts.of(clients.stream().mapToDouble(row -> row.numbers()[place]).toArray()));
      case GROUP -> members(quantity, rows).map(Amounts.class::cast);
    };
  }

  private Optional<Amounts.Members> members(Quantity quantity, Rows rows) {
    Groups groups = rows.groups(columns.labels().get(columns.placeOf(quantity)));
    int group = groups.names().indexOf(quantity.value());
    return group < 0
        ? Optional.empty()
        : Optional.of(
            new Amounts.Members(groups, group, BigDecimal.valueOf(groups.sizes()[group])));
  }

  /**
   * The group's share of the sample differs by chance from that of the table, and so do its limits.
   */
  private Optional<Share> scaled(TotalLimits.OnShare share, Rows rows) {
    return members(share.group(), rows)
        .map(
            members -> {
              Ratio drift =
                  Ratio.of(members.total().longValue(), clients.size())
                      .times(Ratio.of(table.rows(), table.of(share.group()).longValue()));
              Ratio most = share.most().equals(Ratio.ONE) ? Ratio.ONE : share.most().times(drift);
              return new Share(
                  share.label(),
                  members.groups(),
                  members.group(),
                  share.least().times(drift),
                  most,
                  true);
            });
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    return List.of();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of();
  }
}
