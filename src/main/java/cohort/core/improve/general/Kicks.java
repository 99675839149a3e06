package cohort.core.improve.general;

import cohort.core.improve.Seeding;
import cohort.core.space.Space;
import cohort.core.space.WeightedSpace;
import cohort.core.work.Draws;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Starts for descents: fresh ones, and disturbances of an attempt that a descent cannot undo. */
final class Kicks {
  private static final double[] NO_PRICES = new double[0];

  private final GeneralModel general;
  private final Run run;
  private final SplittableRandom random;
  private final List<Centre> centres = new ArrayList<>();

  /** For each cluster, the one that it was in the disturbed attempt, or -1. */
  private final List<Integer> origins = new ArrayList<>();

  Kicks(GeneralModel general, Run run) {
    this.general = general;
    this.run = run;
    random = run.random();
  }

  /** A start at these centres, with the required sites in place of those nearest to them. */
  Descent.Start from(List<Centre> given, double reach) {
    given.forEach(centre -> add(centre, -1));
    for (int site : general.model.primitives().requiredSites()) {
      if (centres.stream().noneMatch(centre -> centre.site() == site)) {
        double[] distances =
            centres.stream()
                .mapToDouble(
                    centre ->
                        general.centring.isFixed(centre)
                            ? Double.POSITIVE_INFINITY
                            : general.space.distance(
                                general.points.sites()[site],
                                general.points.sites()[centre.site()]))
                .toArray();
        centres.set(Selection.least(distances), Centre.atSite(site, 0));
      }
    }
    int[] entries = Draws.distinct(general.entries(), centres.size(), random);
    IntStream.range(0, entries.length)
        .forEach(cluster -> centres.set(cluster, centres.get(cluster).withEntry(entries[cluster])));
    return new Descent.Start(
        List.copyOf(centres),
        Indices.filled(general.items.count(), -1),
        new double[0][],
        heat(),
        strictness(),
        reach,
        true);
  }

  /** The same with the rows in these clusters, or in none, where the centres stay as they are. */
  Descent.Start from(List<Centre> given, int[] rowLabels, double reach) {
    Descent.Start start = from(given, reach);
    if (rowLabels.length == 0
        || !Arrays.equals(Centre.sites(given), Centre.sites(start.centres()))) {
      return start;
    }
    int[] labels = new int[general.items.count()];
    Arrays.setAll(labels, item -> rowLabels[general.items.rows(item)[0]]);
    return new Descent.Start(
        start.centres(), labels, start.prices(), start.heat(), start.strictness(), reach, true);
  }

  /**
   * A start at seeded rows. Opening costs end the seeding early, but not below the least number.
   */
  Descent.Start seeded(int count, double reach) {
    Space space =
        general
            .points
            .weights()
            .<Space>map(weights -> new WeightedSpace(general.space, weights))
            .orElse(general.space);
    double cheapest = Arrays.stream(general.points.openingCosts()).min().orElseThrow();
    int[] rows =
        Seeding.rows(space, general.model.rows(), count, general.limits.outliers(), cheapest, run);
    if (rows.length < general.clusters.least()) {
      rows =
          Seeding.rows(
              space,
              general.model.rows(),
              general.clusters.least(),
              general.limits.outliers(),
              0,
              run);
    }
    List<Centre> seeds = new ArrayList<>();
    Arrays.stream(rows).forEach(row -> seeds.add(near(row, 0, seeds)));
    return from(seeds, reach);
  }

  Descent.Start disturb(Attempt from, double reach) {
    IntStream.range(0, from.centres().size())
        .forEach(cluster -> add(from.centres().get(cluster), cluster));
    boolean countMayChange = general.clusters.least() < general.clusters.most();
    double heat = 0;
    boolean soft = true;
    if (countMayChange && random.nextInt(3) == 0) {
      changeCount(from);
    } else if (general.model.primitives().hasLists() && random.nextInt(3) == 0) {
      changeEntry();
    } else if (general.model.objective().hasSites()
        && general.items.count() < GeneralBudgets.ITEMS_FOR_FINE_MOVES
        && random.nextInt(3) == 0) {
      nudge(from);
      soft = false;
    } else if (random.nextInt(general.items.ties().isEmpty() ? 6 : 3) == 0) {
      heat = Math.scalb(1.0, -random.nextInt(5));
    } else if (random.nextBoolean()) {
      reshuffleNeighbours(from);
    } else {
      for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
        relocate(random.nextInt(centres.size()), badlyServedRow(from));
      }
    }
    // Items keep their clusters where those stay, so that what fitted before mostly still does.
    int[] renumbered = Indices.filled(from.centres().size() + 1, -1);
    double[][] prices = new double[centres.size()][];
    for (int cluster = 0; cluster < prices.length; cluster++) {
      int origin = origins.get(cluster);
      prices[cluster] = origin < 0 ? NO_PRICES : from.prices()[origin];
      if (origin >= 0) {
        renumbered[origin] = cluster;
      }
    }
    return new Descent.Start(
        List.copyOf(centres),
        Indices.pick(renumbered, from.labels()),
        prices,
        heat,
        strictness(),
        reach,
        soft);
  }

  private double heat() {
    return general.items.ties().isEmpty()
            || general.listsNearCentres(centres.size())
            || random.nextBoolean()
        ? 0
        : 1;
  }

  /**
   * Gentle penalties let conflicting items change places, and strict ones keep what is known to
   * fit.
   */
  private double strictness() {
    return Math.scalb(1.0, random.nextInt(-2, 3));
  }

  private void add(Centre centre, int origin) {
    centres.add(centre);
    origins.add(origin);
  }

  private Centre near(int row, int entry, List<Centre> others) {
    run.spend(general.points.sites().length);
    return general.centring.near(row, entry, others);
  }

  private void changeCount(Attempt from) {
    int cluster = random.nextInt(centres.size());
    boolean mayDrop =
        centres.size() > general.clusters.least()
            && !general.centring.isFixed(centres.get(cluster));
    if (mayDrop && (centres.size() == general.clusters.most() || random.nextBoolean())) {
      centres.remove(cluster);
      origins.remove(cluster);
    } else if (centres.size() < general.clusters.most()) {
      add(near(badlyServedRow(from), general.unusedEntry(centres, run), centres), -1);
    }
  }

  /**
   * Gives a cluster another entry of the lists. A cluster that has that one takes its own in turn.
   */
  private void changeEntry() {
    int cluster = random.nextInt(centres.size());
    int own = centres.get(cluster).entry();
    int wanted = (own + random.nextInt(1, general.entries())) % general.entries();
    centres.replaceAll(centre -> centre.entry() == wanted ? centre.withEntry(own) : centre);
    centres.set(cluster, centres.get(cluster).withEntry(wanted));
  }

  /** Moves a few neighbouring centres to random places among their own rows. */
  private void reshuffleNeighbours(Attempt from) {
    double[] distances = new double[centres.size()];
    general.centring.costs(centres).ofRow(badlyServedRow(from), distances);
    int[] neighbours = Selection.smallest(distances, random.nextInt(2, 6));
    int[] region =
        IntStream.range(0, from.labels().length)
            .filter(item -> Indices.find(neighbours, from.labels()[item]) >= 0)
            .toArray();
    for (int i = 0; i < neighbours.length && region.length > 0; i++) {
      relocate(neighbours[i], rowOf(region[random.nextInt(region.length)]));
    }
  }

  /**
   * Moves a centre to a nearby site, where it stays until the limits hold. Under tight limits the
   * best site for a cluster as it is may be one from which no better cluster can be formed.
   */
  private void nudge(Attempt from) {
    int cluster = random.nextInt(centres.size());
    int[] own =
        IntStream.range(0, from.labels().length)
            .filter(item -> from.labels()[item] == cluster)
            .toArray();
    if (own.length > 0
        && !general.centring.isFixed(centres.get(cluster))
        && centres.size() < general.points.sites().length) {
      centres.set(
          cluster,
          near(rowOf(own[random.nextInt(own.length)]), centres.get(cluster).entry(), centres));
    }
  }

  private void relocate(int cluster, int row) {
    Centre before = centres.get(cluster);
    if (general.centring.isFixed(before)) {
      return;
    }
    int site = random.nextInt(general.points.sites().length);
    // A site may be wanted for its limits or its opening cost, however far it is from the rows.
    boolean anySite =
        general.model.objective().hasSites()
            && random.nextInt(4) == 0
            && centres.stream().noneMatch(centre -> centre.site() == site);
    List<Centre> others = new ArrayList<>(centres);
    others.remove(cluster);
    centres.set(
        cluster, anySite ? Centre.atSite(site, before.entry()) : near(row, before.entry(), others));
    origins.set(cluster, -1);
  }

  /** Usually a row that pays much; sometimes any, such as an outlier. */
  private int badlyServedRow(Attempt from) {
    return rowOf(
        random.nextInt(4) == 0
            ? random.nextInt(from.paid().length)
            : Draws.weighted(from.paid(), random));
  }

  private int rowOf(int item) {
    int[] rows = general.items.rows(item);
    return rows[random.nextInt(rows.length)];
  }
}
