package cohort.core.solve;

import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Resource;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What one resource says about the number of clusters: its maximums call for some, and its minimums
 * allow only so many. The arithmetic is exact and in the user's own numbers, so a refusal is a
 * proof.
 */
public final class Capacity {
  /** A suggested limit on a load is rounded to this many digits, towards the side that passes. */
  private static final int DIGITS = 8;

  private final Resource resource;
  private final Label label;
  private final BigDecimal total;

  /** What the clusters must hold between them, when the heaviest rows stay out. */
  private final BigDecimal placed;

  /** What they can hold between them, which is more than the total where rows may be borrowed. */
  private final BigDecimal supply;

  /** A row may count up to {@code uses} times. */
  public Capacity(Resource resource, int outliers, double uses) {
    this(resource, resource.amounts().total(), heaviest(resource.amounts(), outliers), uses);
  }

  /**
   * For rows that are not at hand, so that the resource's amounts say only what they count.
   *
   * @param leftOut no less than the outliers can take with them
   */
  public Capacity(Resource resource, BigDecimal total, BigDecimal leftOut, double uses) {
    this.resource = resource;
    this.total = total;
    label = resource.label();
    placed = total.subtract(leftOut);
    supply = total.multiply(BigDecimal.valueOf(uses));
  }

  private static BigDecimal heaviest(Amounts amounts, int count) {
    if (count == 0 || amounts.countsRows()) {
      return amounts.total().min(BigDecimal.valueOf(count));
    }
    return IntStream.range(0, amounts.rows())
        .mapToDouble(amounts::of)
        .sorted()
        .skip(amounts.rows() - count)
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal total() {
    return total;
  }

  Label label() {
    return label;
  }

  /** The fewest clusters whose maximums hold the rows; {@link Integer#MAX_VALUE} if none do. */
  public int needed() {
    if (resource.most().scope() == Limits.Scope.ALL) {
      return placed.signum() == 0
          ? 1
          : quotient(placed, resource.most().largest(), RoundingMode.CEILING);
    }
    BigDecimal room = BigDecimal.ZERO;
    int count = 0;
    for (BigDecimal most : sorted(resource.most(), Comparator.reverseOrder())) {
      room = room.add(most);
      count++;
      if (room.compareTo(placed) >= 0) {
        return count;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The most clusters whose minimums the rows can fill. */
  public int fillable() {
    if (resource.least().scope() == Limits.Scope.ALL) {
      return quotient(supply, resource.least().largest(), RoundingMode.FLOOR);
    }
    BigDecimal filled = BigDecimal.ZERO;
    int count = 0;
    for (BigDecimal least : sorted(resource.least(), Comparator.naturalOrder())) {
      filled = filled.add(least);
      count += filled.compareTo(supply) <= 0 ? 1 : 0;
    }
    return count;
  }

  private static int quotient(BigDecimal dividend, BigDecimal divisor, RoundingMode rounding) {
    return divisor.signum() == 0
        ? Integer.MAX_VALUE
        : dividend
            .divide(divisor, 0, rounding)
            .min(BigDecimal.valueOf(Integer.MAX_VALUE))
            .intValue();
  }

  private static List<BigDecimal> sorted(Limits limits, Comparator<BigDecimal> order) {
    return limits.values().stream().sorted(order).toList();
  }

  private static BigDecimal sum(Limits limits, Comparator<BigDecimal> order, int count) {
    return limits.scope() == Limits.Scope.ALL
        ? limits.largest().multiply(BigDecimal.valueOf(count))
        : sorted(limits, order).stream().limit(count).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Refuses limits that no allowed number of clusters can keep. {@code sitesRunOut} says that the
   * number of sites caps the clusters, and not the number that was asked for.
   */
  public void check(ClusterCount clusters, boolean sitesRunOut) {
    checkEachCluster(clusters);
    boolean fits = needed() <= clusters.most() && fillable() >= clusters.least();
    if (!fits && needed() < Integer.MAX_VALUE && resource.equals(resource.loosest())) {
      // If no number of clusters fits, the advice below would lead in a circle.
      checkAgainst(this);
    }
    if (needed() > clusters.most()) {
      throw tooLittleRoom(clusters.most(), sitesRunOut);
    }
    if (fillable() < clusters.least()) {
      throw because(
          "exactly %s have minimums that add up to %s, more than %s; lower %s%s, or ask for fewer"
              + " clusters.",
          Numbers.count(clusters.least(), "cluster"),
          text(sum(resource.least(), Comparator.naturalOrder(), clusters.least())),
          all(),
          label.leastOption(),
          to(resource.least(), supply, clusters.least(), RoundingMode.FLOOR));
    }
  }

  private void checkEachCluster(ClusterCount clusters) {
    BigDecimal least = resource.least().smallest();
    if (least.compareTo(total) > 0) {
      throw because(
          "%s %s is more than %s; lower %s to %s or less.",
          label.leastOption(), text(least), all(), label.leastOption(), text(total));
    }
    if (least.compareTo(resource.most().largest()) > 0) {
      throw because(
          "%s %s is above %s %s; lower the first or raise the second.",
          label.leastOption(), text(least), label.mostOption(), text(resource.most().largest()));
    }
    boolean wholeList =
        clusters.least() == resource.listLength() && !resource.varies(Limits.Scope.BY_SITE);
    for (int entry = 0; wholeList && entry < clusters.most(); entry++) {
      BigDecimal most = resource.most().at(entry, 0).min(total);
      if (resource.least().at(entry, 0).compareTo(most) > 0
          || (resource.isSize() && most.signum() == 0)) {
        throw because(
            "cluster %s must hold at least %s but can hold at most %s; lower %s or raise %s.",
            entry,
            amount(
                resource
                    .least()
                    .at(entry, 0)
                    .max(resource.isSize() ? BigDecimal.ONE : BigDecimal.ZERO)),
            text(most),
            label.leastOption(),
            label.mostOption());
      }
    }
  }

  private Infeasible tooLittleRoom(int most, boolean sitesRunOut) {
    BigDecimal room = sum(resource.most(), Comparator.reverseOrder(), most);
    Message more =
        Message.of(
            sitesRunOut ? "add sites" : needed() == Integer.MAX_VALUE ? "-N" : "-N to " + needed());
    if (resource.most().scope() != Limits.Scope.ALL) {
      return because(
          "with %s the largest maximums add up to %s, so they hold at most %s of %s; raise %s or"
              + " %s.",
          Numbers.count(most, "cluster"),
          text(room),
          text(room),
          amount(placed),
          label.mostOption(),
          more);
    }
    BigDecimal each = resource.most().largest();
    String holds =
        resource.isSize()
            ? "of at most " + amount(each) + " hold " + text(room) + " of " + amount(placed)
            : "can hold a load of at most "
                + text(room)
                + ", and "
                + label.name()
                + " comes to "
                + text(placed);
    return because(
        "%s %s (%s x %s < %s); raise %s%s or %s.",
        Numbers.count(most, "cluster"),
        holds,
        most,
        text(each),
        text(placed),
        label.mostOption(),
        to(resource.most(), placed, most, RoundingMode.CEILING),
        more);
  }

  /**
   * Refuses this resource's maximums if they need more clusters than the other's minimums allow.
   */
  public void checkAgainst(Capacity other) {
    int needed = needed();
    if (needed <= other.fillable()) {
      return;
    }
    Message fix =
        Message.of(
            "lower %s%s or raise %s%s",
            other.label.leastOption(),
            other.to(other.resource.least(), other.supply, needed, RoundingMode.FLOOR),
            label.mostOption(),
            to(resource.most(), placed, other.fillable(), RoundingMode.CEILING));
    if (resource.equals(other.resource) && resource.equals(resource.loosest())) {
      String least = text(resource.least().largest());
      String most = text(resource.most().largest());
      throw because(
          "%s cannot be split into clusters of %s to %s: %s x %s < %s < %s x %s; %s.",
          amount(total), least, most, needed - 1, most, text(total), needed, least, fix);
    }
    throw Infeasible.because(
        List.of(label, other.label),
        "the maximums on %s need at least %s, and the minimums on %s allow at most %s; %s.",
        label.name(),
        Numbers.count(needed, "cluster"),
        other.label.name(),
        other.fillable(),
        fix);
  }

  /** The nearest limit that would pass, where one number is the limit of all clusters. */
  private String to(Limits limits, BigDecimal amount, int clusters, RoundingMode rounding) {
    if (limits.scope() != Limits.Scope.ALL || clusters == 0) {
      return "";
    }
    BigDecimal count = BigDecimal.valueOf(clusters);
    return " to "
        + text(
            resource.amounts().countsRows()
                ? amount.divide(count, 0, rounding)
                : amount.divide(count, new MathContext(DIGITS, rounding)));
  }

  private String all() {
    if (resource.amounts().countsRows()) {
      return "the "
          + text(total)
          + " training rows"
          + (resource.isSize() ? "" : " of " + label.name());
    }
    return "the total of " + text(total) + " that " + label.name() + " has";
  }

  /** Such as "40 rows" or "12.5 of the load 'kg'". */
  String amount(BigDecimal value) {
    return text(value) + (resource.isSize() ? " rows" : " of " + label.name());
  }

  private static String text(BigDecimal value) {
    return Numbers.format(value.doubleValue(), 15);
  }

  private Infeasible because(String reason, Object... values) {
    return Infeasible.because(List.of(label), reason, values);
  }
}
