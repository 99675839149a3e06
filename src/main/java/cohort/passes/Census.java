package cohort.passes;

import cohort.core.model.TooLarge;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A pass that counts the rows by {@link Kind}. Each kind becomes a bundle with exact totals, so an
 * allocation of the bundles holds for the whole table. The kinds grow coarser whenever there are
 * too many. The dearest rows are kept one by one, because they decide the outliers and the radius.
 */
final class Census implements Fold<Census> {
  private static final long serialVersionUID = 1L;

  /** So many of the dearest rows are kept besides the outliers, and this many with those. */
  private static final int LEAST_SINGLES = 500;

  private static final int MOST_SINGLES = 3_000;

  private static final int KINDS_PER_CLUSTER = 200;

  /** The coarsest kinds still tell groups apart, and may exceed the limit by this many. */
  private static final int COARSEST_KINDS_PER_CLUSTER = 300;

  private static final int LEAST_KINDS = 15_000;

  /** All kinds together take about as much memory as this many numbers, which is 16 MB. */
  private static final int MOST_NUMBERS = 2_000_000;

  private static final int NUMBERS_BESIDE_A_POSITION = 24;

  /** The totals of one kind. The arrays of two are for its first and its second cluster. */
  private static final class Sums implements Serializable {
    private static final long serialVersionUID = 1L;

    long rows;
    double weight;

    /** The weighted squared lengths to the first real cluster. */
    double squares;

    final double[] paid = new double[2];
    final double[] farthest = new double[2];
    final double[] amounts;
    final double[] position;

    Sums(int forms, int numeric) {
      amounts = new double[forms];
      position = new double[numeric];
    }

    Sums plus(Sums other) {
      rows += other.rows;
      weight += other.weight;
      squares += other.squares;
      Arrays.setAll(paid, i -> paid[i] + other.paid[i]);
      Arrays.setAll(farthest, i -> Math.max(farthest[i], other.farthest[i]));
      Arrays.setAll(amounts, i -> amounts[i] + other.amounts[i]);
      Arrays.setAll(position, i -> position[i] + other.position[i]);
      return this;
    }
  }

  private final Appraiser appraiser;
  private final PricedCentres priced;
  private final int numeric;
  private final int mostKinds;
  private final Top<Row> dearest;
  private Map<Kind, Sums> kinds = new HashMap<>();
  private int level;

  Census(Appraiser appraiser) {
    this.appraiser = appraiser;
    priced = appraiser.priced;
    numeric = priced.rule().geometry().numeric();
    mostKinds =
        Math.min(
            Math.max(LEAST_KINDS, KINDS_PER_CLUSTER * priced.clusters()),
            MOST_NUMBERS / (numeric + appraiser.forms.count() + NUMBERS_BESIDE_A_POSITION));
    dearest = new Top<>((int) Math.min(MOST_SINGLES, LEAST_SINGLES + appraiser.forms.outliers()));
  }

  @Override
  public void add(Row row) {
    if (appraiser.roles.isClient(row)) {
      Kind kind = appraiser.appraise(row);
      double paid = priced.rule().paid(appraiser.weight, appraiser.lengths[home(kind)]);
      Optional<Row> dropped = dearest.offer(paid, row.id(), row);
      if (dropped.isPresent()) {
        Row other = dropped.get();
        count(other, other.id() == row.id() ? kind : appraiser.appraise(other));
      }
    }
  }

  /** The first real cluster of a kind. */
  private int home(Kind kind) {
    return kind.first() < priced.clusters() ? kind.first() : kind.second();
  }

  /** Counts the row that was appraised last. */
  private void count(Row row, Kind kind) {
    Sums sums =
        kinds.computeIfAbsent(
            kind.at(level, priced.clusters()), key -> new Sums(appraiser.amounts.length, numeric));
    double weight = appraiser.weight;
    double length = appraiser.lengths[home(kind)];
    sums.rows++;
    sums.weight += weight;
    sums.squares += weight * length * length;
    measure(sums, 0, kind.first());
    measure(sums, 1, kind.second());
    for (int form = 0; form < sums.amounts.length; form++) {
      sums.amounts[form] += appraiser.amounts[form];
    }
    double[] centre = priced.centres().get(home(kind)).position();
    for (int axis = 0; axis < numeric; axis++) {
      sums.position[axis] += weight * (row.position()[axis] - centre[axis]);
    }
    coarsenIfFull();
  }

  private void measure(Sums sums, int rank, int cluster) {
    if (cluster < priced.clusters()) {
      double length = appraiser.lengths[cluster];
      sums.paid[rank] += priced.rule().paid(appraiser.weight, length);
      sums.farthest[rank] = Math.max(sums.farthest[rank], length);
    }
  }

  private void coarsenIfFull() {
    while (kinds.size() > mostKinds && level < Kind.COARSEST) {
      coarsenTo(level + 1);
    }
    if (kinds.size() > mostKinds + COARSEST_KINDS_PER_CLUSTER * priced.clusters()) {
      throw new TooLarge(
          "The rows have too many combinations of groups to count in passes; limit the groups of"
              + " fewer columns, or merge the rare ones.");
    }
  }

  private void coarsenTo(int other) {
    Map<Kind, Sums> finer = kinds;
    kinds = new HashMap<>();
    level = other;
    takeIn(finer);
  }

  private void takeIn(Map<Kind, Sums> more) {
    more.forEach((kind, sums) -> kinds.merge(kind.at(level, priced.clusters()), sums, Sums::plus));
  }

  @Override
  public void merge(Census other) {
    if (other.level > level) {
      coarsenTo(other.level);
    }
    takeIn(other.kinds);
    coarsenIfFull();
    dearest.merge(other.dearest).forEach(row -> count(row, appraiser.appraise(row)));
  }

  Appraiser appraiser() {
    return appraiser;
  }

  int level() {
    return level;
  }

  /** The kinds in the order of their bundles. */
  List<Kind> kinds() {
    return kinds.keySet().stream().sorted().toList();
  }

  /** The rows that are in no kind. Their bundles follow those of the kinds. */
  List<Row> singles() {
    return dearest.items();
  }

  List<Bundle> bundles(Request request) {
    return Stream.concat(
            kinds().stream().map(this::bundle),
            singles().stream().map(row -> Bundle.of(row, 1, request)))
        .toList();
  }

  private Bundle bundle(Kind kind) {
    Sums sums = Objects.requireNonNull(kinds.get(kind));
    double rows = (double) sums.rows;
    double[] position = priced.centres().get(home(kind)).position().clone();
    for (int axis = 0; axis < numeric && sums.weight > 0; axis++) {
      position[axis] += sums.position[axis] / sums.weight;
    }
    double length = priced.length(position, home(kind));
    List<Bundle.Measured> known = new ArrayList<>();
    if (kind.first() < priced.clusters()) {
      known.add(new Bundle.Measured(kind.first(), sums.paid[0] / rows, sums.farthest[0]));
    }
    if (kind.second() < priced.clusters() && kind.second() != kind.first()) {
      known.add(new Bundle.Measured(kind.second(), sums.paid[1] / rows, sums.farthest[1]));
    }
    return new Bundle(
        sums.rows,
        sums.weight / rows,
        Arrays.stream(sums.amounts).map(total -> total / rows).toArray(),
        position,
        sums.weight > 0 ? Math.max(0, sums.squares / sums.weight - length * length) : 0,
        known);
  }
}
