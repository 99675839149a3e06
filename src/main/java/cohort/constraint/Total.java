package cohort.constraint;

import cohort.core.model.Amounts;
import cohort.core.model.Hint;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.model.Resource;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Limits on each cluster's total of a load, or without a load column on its number of rows. */
public record Total(Optional<Role> load, Limit least, Limit most, Label label)
    implements Constraint {
  public static final Label SIZE = new Label("the size", "-min-size", "-max-size");

  public static Total ofRows(Limit least, Limit most) {
    return new Total(Optional.empty(), least, most, SIZE);
  }

  /** A minimum size and no maximum. */
  public static Total atLeast(int rows) {
    return ofRows(
        new Limit.Given(List.of(new Amount(BigDecimal.valueOf(rows), false))), Limit.NONE);
  }

  /** Sizes that differ by at most one row. */
  public static Total equalSizes() {
    return equalSizes("-equal-sizes");
  }

  private static Total equalSizes(String source) {
    Limit even = new Limit.Even(BigDecimal.ONE);
    return new Total(
        Optional.empty(),
        even,
        even,
        new Label(SIZE.name(), "the minimum of " + source, "the maximum of " + source));
  }

  /** The same where nobody asked. */
  public static Total equalSizesByDefault() {
    return equalSizes("the default equal sizes");
  }

  public static Total ofLoad(String column, Limit least, Limit most) {
    String name = "the load '" + column + "'";
    return new Total(
        Optional.of(new Role(column, "-load")),
        least,
        most,
        new Label(
            name, Message.of("the minimum of %s", name), Message.of("the maximum of %s", name)));
  }

  /** The same limits on a load in place of the rows, still under the options for sizes. */
  public Total onLoad(Role role) {
    return new Total(
        Optional.of(role),
        least,
        most,
        new Label("the load '" + role.column() + "'", label.leastOption(), label.mostOption()));
  }

  @Override
  public List<Role> roles() {
    List<Role> roles = new ArrayList<>(load.stream().toList());
    for (Limit limit : List.of(least, most)) {
      if (limit instanceof Limit.BySite bySite) {
        roles.add(bySite.role());
      }
    }
    return roles;
  }

  @Override
  public Total withoutDefaults() {
    return new Total(
        load,
        least.equals(Limit.DEFAULT) ? Limit.NONE : least,
        most.equals(Limit.DEFAULT) ? Limit.NONE : most,
        label);
  }

  @Override
  public boolean limitsSize() {
    return load.isEmpty()
        && Stream.of(least, most)
            .anyMatch(limit -> limit instanceof Limit.Given || limit instanceof Limit.BySite);
  }

  @Override
  public int listedClusters() {
    return Math.max(listed(least), listed(most));
  }

  @Override
  public boolean needsCount() {
    return least instanceof Limit.Even || most instanceof Limit.Even;
  }

  private static int listed(Limit limit) {
    return limit instanceof Limit.Given given && given.isList() ? given.amounts().size() : 0;
  }

  /** Without limits it only has the report show a total. */
  @Override
  public boolean restricts() {
    return limitsTotal();
  }

  @Override
  public boolean limitsTotal() {
    return !least.equals(Limit.NONE) || !most.equals(Limit.NONE);
  }

  /** A maximum that was asked for is reported even if the whole table keeps it. */
  boolean asksForMaximum() {
    return !most.equals(Limit.NONE) && !most.equals(Limit.DEFAULT);
  }

  /** The amounts and the limits as numbers for one table. */
  record Resolved(Amounts amounts, Limits least, Limits most) {
    Resource named(Label label) {
      return new Resource(label, amounts, least, most);
    }
  }

  /** What the limits depend on, besides any columns of limits by site. */
  private record Basis(
      BigDecimal total, boolean countsRows, long rows, long outliers, int clusters) {}

  Resolved resolve(Rows rows) {
    return resolve(rows, amounts(rows));
  }

  private Amounts amounts(Rows rows) {
    return load.map(role -> Amounts.of(rows.quantities(role, rows.clients())))
        .orElse(new Amounts.Ones(rows.count()));
  }

  /** A breach is measured from a limit as it was given, and not from the nearest whole row. */
  private Resolved unrounded(Rows rows) {
    Amounts amounts = amounts(rows);
    // Defaults are whole rows only if the amounts count rows.
    return resolve(
        rows,
        equals(withoutDefaults())
            ? Amounts.Loads.of(IntStream.range(0, rows.count()).mapToDouble(amounts::of).toArray())
            : amounts);
  }

  private Resolved resolve(Rows rows, Amounts amounts) {
    Basis basis =
        new Basis(
            amounts.total(), amounts.countsRows(), rows.count(), rows.outliers(), rows.clusters());
    Limits lower = lower(bySite(least, rows), basis).map(end -> end.min(asRead(end, amounts)));
    Limits upper = upper(bySite(most, rows), basis).map(end -> end.max(asRead(end, amounts)));
    if (least.equals(Limit.DEFAULT)) {
      lower = new DefaultLimits(amounts, rows).least(upper);
    }
    if (most.equals(Limit.DEFAULT)) {
      upper = new DefaultLimits(amounts, rows).most(lower);
    }
    return new Resolved(amounts, lower, upper);
  }

  /**
   * A cell is read as a double and a limit as written, so the same 17 digits can give two numbers.
   * This is a row's load that the limit would be read as, or else the limit.
   */
  private static BigDecimal asRead(BigDecimal limit, Amounts amounts) {
    double read = limit.doubleValue();
    boolean differs = Double.isFinite(read) && BigDecimal.valueOf(read).compareTo(limit) != 0;
    return differs
            && !amounts.countsRows()
            && IntStream.range(0, amounts.rows()).anyMatch(row -> amounts.of(row) == read)
        ? BigDecimal.valueOf(read)
        : limit;
  }

  private Limits lower(Optional<Limits> bySite, Basis basis) {
    Limits lower =
        bySite
            .or(() -> byCluster(least, basis, RoundingMode.FLOOR))
            .orElse(Limits.of(BigDecimal.ZERO));
    return basis.countsRows
        ? lower.map(value -> value.setScale(0, RoundingMode.CEILING).max(BigDecimal.ONE))
        : lower;
  }

  private Limits upper(Optional<Limits> bySite, Basis basis) {
    Limits upper =
        bySite
            .or(() -> byCluster(most, basis, RoundingMode.CEILING))
            .orElse(Limits.of(basis.total));
    if (!basis.countsRows) {
      return upper;
    }
    Limits whole = upper.map(value -> value.setScale(0, RoundingMode.FLOOR));
    if (whole.scope() == Limits.Scope.ALL && whole.largest().signum() == 0) {
      throw Infeasible.because(
          List.of(label),
          "%s %s leaves no room for any of the %s training rows; raise it to at least one row.",
          label.mostOption(),
          most,
          basis.rows);
    }
    return whole;
  }

  private Optional<Limits> byCluster(Limit limit, Basis basis, RoundingMode outwards) {
    if (limit instanceof Limit.Given given) {
      if (given.isList() && given.amounts().size() != basis.clusters) {
        throw new Refusal(
            "The list %s has %s limits on %s, but -N is %s; give one for each cluster, or set -N to"
                + " %s.",
            given, listed(given), label.name(), basis.clusters, listed(given));
      }
      return Optional.of(given.of(basis.total));
    }
    return limit instanceof Limit.Even even
        ? Optional.of(Limits.of(evenShare(even, basis, outwards)))
        : Optional.empty();
  }

  private Optional<Limits> bySite(Limit limit, Rows rows) {
    if (!(limit instanceof Limit.BySite bySite)) {
      return Optional.empty();
    }
    double[] values =
        load.isPresent()
            ? rows.quantities(bySite.role(), rows.sites())
            : rows.numbers(
                bySite.role(),
                rows.sites(),
                "a whole number, 0 or more",
                value -> value >= 0 && value == (int) value);
    return Optional.of(
        new Limits(
            Limits.Scope.BY_SITE, Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList()));
  }

  private BigDecimal evenShare(Limit.Even even, Basis basis, RoundingMode outwards) {
    if (basis.clusters == 0) {
      throw new Refusal(
          "An even share of %s needs a number of clusters; %s.", label.name(), Hint.GIVE_CLUSTERS);
    }
    BigDecimal clusters = BigDecimal.valueOf(basis.clusters);
    if (load.isPresent()) {
      return even.times().multiply(basis.total).divide(clusters, new MathContext(15, outwards));
    }
    // Outliers never add to the cost, so the share is that of the rows that must be served.
    BigDecimal served = even.times().multiply(BigDecimal.valueOf(basis.rows - basis.outliers));
    boolean mayServeMore = basis.outliers > 0 && outwards == RoundingMode.CEILING;
    return mayServeMore
        ? served.divide(clusters, 0, RoundingMode.FLOOR).max(BigDecimal.ONE).add(BigDecimal.ONE)
        : served.divide(clusters, 0, outwards);
  }

  @Override
  public Optional<String> optionOnCentres() {
    return roles().stream().skip(load.isPresent() ? 1 : 0).map(Role::option).findFirst();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.limit(resolve(rows).named(label));
  }

  @Override
  public void compileSoft(Rows rows, Primitives.Builder wished, Primitives.Builder hard) {
    wished.limit(unrounded(rows).named(label));
  }

  /** Defaults and limits by site need the rows themselves. */
  @Override
  public Optional<ByTotals> byTotals() {
    boolean needsRows =
        Stream.of(least, most)
            .anyMatch(limit -> limit instanceof Limit.BySite || limit.equals(Limit.DEFAULT));
    return needsRows ? Optional.empty() : Optional.of(this::compileTotals);
  }

  private void compileTotals(TotalLimits.Builder limits) {
    Quantity quantity = load.map(Quantity::load).orElse(Quantity.ROWS);
    Totals table = limits.table;
    Basis basis =
        new Basis(
            table.of(quantity), load.isEmpty(), table.rows(), limits.outliers, limits.clusters);
    if (load.isPresent() || limitsTotal()) {
      limits.limit(
          label,
          quantity,
          lower(Optional.empty(), basis),
          upper(Optional.empty(), basis),
          asksForMaximum());
    }
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    return List.of(new TotalRecount(this, resolve(rows), clusters).tally());
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(load.isPresent() ? Rule.LOAD : Rule.SIZE).filter(rule -> limitsTotal());
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    return new TotalRecount(this, unrounded(rows), clusters).breaches();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    if (equals(equalSizes()) || equals(equalSizesByDefault())) {
      return List.of(new Fact("Sizes", "equal, to within one row"));
    }
    Resolved resolved = resolve(rows);
    String of = load.filter(role -> role.option().equals("-load")).isPresent() ? " load" : " size";
    List<Fact> facts = new ArrayList<>();
    if (!least.equals(Limit.NONE)) {
      facts.add(new Fact("Minimum" + of, describe(least, resolved.least, label.leastOption())));
    }
    if (asksForMaximum() || resolved.most.smallest().compareTo(resolved.amounts.total()) < 0) {
      facts.add(new Fact("Maximum" + of, describe(most, resolved.most, label.mostOption())));
    }
    return facts;
  }

  private Message describe(Limit limit, Limits limits, Message option) {
    if (limit instanceof Limit.BySite bySite) {
      return Message.of(
          "each site's own, from column '%s', counted in %s",
          bySite.role().column(),
          load.map(role -> "column '" + role.column() + "'").orElse("rows"));
    }
    String text =
        limits.values().stream()
                .map(value -> Numbers.format(value.doubleValue()))
                .collect(Collectors.joining(", "))
            + load.map(role -> " in column '" + role.column() + "'")
                .orElse(limits.largest().compareTo(BigDecimal.ONE) == 0 ? " row" : " rows");
    if (limit.equals(Limit.DEFAULT)) {
      return Message.of("%s (the default; set it with %s)", text, option);
    }
    return Message.of(limit.toString().contains("%") ? "%s (%s)" : "%s", text, limit);
  }
}
