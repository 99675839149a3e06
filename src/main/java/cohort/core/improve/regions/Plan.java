package cohort.core.improve.regions;

import cohort.core.assign.general.Placement;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.Centring;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/**
 * Regions with their centres, their cost and what they break. Changes are made on trial: {@link
 * #change} says what they have added to the cost and the fines, and they are then kept or undone.
 * The callers see to it that regions stay connected. Outliers are in the region after the last.
 */
final class Plan {
  /** Distances beyond reach are counted in such steps, so that their sums are exact. */
  private static final double STEP = 1.0 / 1024;

  /**
   * Any miss counts for this many typical rows more. Limits far tighter than a row are met only by
   * luck, and this makes a region keep them while its neighbours go on trying.
   */
  private static final double LEAST_MISS = 1.5;

  /** How much work moving one row is. */
  private static final int MOVE = 80;

  final RegionMap map;
  final int regions;
  final int[] labels;
  final Placement placement;
  final RegionRows regionRows;
  final Charges charges;

  /** The fine for each typical row by which a region misses its limits. */
  final double[] fines;

  /** The fine for each broken link. */
  double linkFine;

  private final Centre[] centres;
  private final int[] centresAtSite;
  private final Run run;
  private Centring.Reach reach;

  /** How far each row lies beyond reach, and the sum for each region. */
  private final double[] rowBeyond;

  private final double[] beyond;
  private final double[] misses;
  private int missingRegions;
  private int torn;
  private double cost;
  private double change;

  /** The trial's moves as pairs of a row and its former region, and its former centres. */
  private int[] moves = new int[64];

  private int moveCount;
  private final Map<Integer, Centre> formerCentres = new TreeMap<>();

  /** Work that has not been counted in the run yet, which would cost as much as a move. */
  private long work;

  /** {@link #refresh} must follow before the plan is read. */
  Plan(RegionMap map, int[] start, List<Centre> given, Run run) {
    this.map = map;
    this.run = run;
    regions = given.size();
    labels = start.clone();
    centres = given.toArray(Centre[]::new);
    placement = new Placement(map.general.limits, regions, labels);
    fines = new double[map.hasOutliers() ? regions + 1 : regions];
    regionRows = new RegionRows(map.neighbours, labels, fines.length);
    charges = new Charges(map, given);
    centresAtSite = new int[map.siteCount()];
    given.forEach(centre -> centresAtSite[centre.site()]++);
    rowBeyond = new double[labels.length];
    beyond = new double[fines.length];
    misses = new double[fines.length];
    reach = map.general.within(map.general.reach, row -> fines[labels[row]]);
    for (int row = 0; row < labels.length; row++) {
      for (int mate : map.mates[row]) {
        torn += mate < row && labels[mate] != labels[row] ? 1 : 0;
      }
    }
    work = 40L * labels.length;
  }

  /** Shortens the reach from the next {@link #refresh} on. */
  void reachAtMost(double limit) {
    reach = map.general.within(Math.min(limit, reach.limit()), reach.fines());
  }

  /**
   * Gives every region its best centre, and counts all anew, which also ends any rounding drift.
   */
  void refresh() {
    charges.pairTargets(labels, centres(), run);
    cost = 0;
    for (int region = 0; region < regions; region++) {
      int[] rows = regionRows.rows(region);
      cost += place(region, best(region, rows), rows);
    }
    if (map.hasOutliers()) {
      recount(regions);
    }
    keep();
    run.spend(work);
    work = 0;
  }

  private Centre best(int region, int[] rows) {
    Centre present = centres[region];
    int[] sites = map.sitesNear(rows);
    boolean bySite = map.hasLimitsBySite();
    double missed = bySite ? placement.violationAt(region, present.entry(), present.site()) : 0;
    int count = 0;
    for (int site : sites) {
      if (!isOpen(site)
          && (!bySite || placement.violationAt(region, present.entry(), site) <= missed)) {
        sites[count++] = site;
      }
    }
    return map.general.centring.best(present, rows, Arrays.copyOf(sites, count), reach, run);
  }

  /** Returns what the region costs at that centre. */
  private double place(int region, Centre centre, int[] rows) {
    centresAtSite[centres[region].site()]--;
    centresAtSite[centre.site()]++;
    centres[region] = centre;
    placement.moveTo(region, centre.entry(), centre.site());
    charges.place(region, centre, rows);
    double total = map.general.points.openingCosts()[centre.site()];
    beyond[region] = 0;
    for (int row : rows) {
      double distance = charges.distance(row, region);
      total += charges.paid(row, distance) + charges.stray(row, region);
      rowBeyond[row] = beyond(row, region, distance);
      beyond[region] += rowBeyond[row];
    }
    recount(region);
    work += 200 + 20L * rows.length;
    return total;
  }

  /** Moves a region's site on trial. A mean follows its rows by itself. */
  void recentre(int region) {
    if (!map.hasMeans()) {
      setCentre(region, best(region, regionRows.rows(region)));
    }
  }

  /** Gives a region another site or entry of the lists on trial. A mean keeps its position. */
  void setCentre(int region, Centre centre) {
    formerCentres.putIfAbsent(region, centres[region]);
    if (map.hasMeans()) {
      centres[region] = centres[region].withEntry(centre.entry());
      placement.moveTo(region, centre.entry(), centre.site());
      recount(region);
    } else if (!centre.equals(centres[region])) {
      int[] rows = regionRows.rows(region);
      double before = map.general.points.openingCosts()[centres[region].site()];
      for (int row : rows) {
        before += charges.paid(row, charges.distance(row, region)) + charges.stray(row, region);
      }
      charge(place(region, centre, rows) - before);
    }
  }

  /** What is fined for a miss of so many typical rows. */
  static double felt(double miss) {
    return miss > 0 ? miss + LEAST_MISS : 0;
  }

  private double beyond(int row, int region, double distance) {
    double amount = region == regions ? 0 : reach.beyond(row, centres[region].site(), distance);
    return amount == 0 ? 0 : STEP * Math.ceil(amount / STEP);
  }

  /** What {@link #move} would add to the cost and the fines. */
  double price(int row, int to) {
    int from = labels[row];
    double distance = charges.distance(row, to);
    double left = felt(placement.violationWith(from, row, -1) + beyond[from] - rowBeyond[row]);
    double joined =
        felt(placement.violationWith(to, row, 1) + beyond[to] + beyond(row, to, distance));
    return costOfMove(row, to, distance)
        + fines[from] * (left - misses[from])
        + fines[to] * (joined - misses[to])
        + linkFine * (tears(row, to) + placement.rivals(row, to) - placement.rivals(row, from));
  }

  double costOfMove(int row, int to, double distance) {
    return charges.change(row, labels[row], charges.distance(row, labels[row]), -1)
        + charges.change(row, to, distance, 1);
  }

  private int tears(int row, int to) {
    int tears = 0;
    for (int mate : map.mates[row]) {
      tears += labels[mate] == labels[row] ? 1 : labels[mate] == to ? -1 : 0;
    }
    return tears;
  }

  /** Moves a row to another region on trial. */
  void move(int row, int to) {
    if (moveCount == moves.length) {
      moves = Arrays.copyOf(moves, 2 * moveCount);
    }
    moves[moveCount++] = row;
    moves[moveCount++] = labels[row];
    shift(row, to);
  }

  private void shift(int row, int to) {
    int from = labels[row];
    double distance = charges.distance(row, to);
    charge(costOfMove(row, to, distance));
    int broken = brokenLinks();
    torn += tears(row, to);
    placement.move(row, to);
    change += linkFine * (brokenLinks() - broken);
    regionRows.moved(row, from);
    charges.follow(row, from, -1);
    charges.follow(row, to, 1);
    beyond[from] -= rowBeyond[row];
    rowBeyond[row] = beyond(row, to, distance);
    beyond[to] += rowBeyond[row];
    recount(from);
    recount(to);
    work += MOVE;
  }

  private void charge(double amount) {
    cost += amount;
    change += amount;
  }

  private void recount(int region) {
    double miss = felt(placement.violationWith(region, 0, 0) + beyond[region]);
    missingRegions += (miss > 0 ? 1 : 0) - (misses[region] > 0 ? 1 : 0);
    change += fines[region] * (miss - misses[region]);
    misses[region] = miss;
  }

  /** What the trial has added to the cost and the fines so far. */
  double change() {
    return change;
  }

  /** Tells of each row that the trial has moved. */
  void forEachMoved(IntConsumer action) {
    for (int i = 0; i < moveCount; i += 2) {
      action.accept(moves[i]);
    }
  }

  boolean hasMovedCentres() {
    return !formerCentres.isEmpty();
  }

  void keep() {
    moveCount = 0;
    change = 0;
    if (hasMovedCentres()) {
      formerCentres.clear();
    }
  }

  void undo() {
    if (hasMovedCentres()) {
      new TreeMap<>(formerCentres).forEach(this::setCentre);
    }
    for (int i = moveCount - 2; i >= 0; i -= 2) {
      shift(moves[i], moves[i + 1]);
    }
    keep();
  }

  void spend(long amount) {
    work += amount;
  }

  Centre centre(int region) {
    return centres[region];
  }

  List<Centre> centres() {
    return List.of(centres);
  }

  boolean isOpen(int site) {
    return centresAtSite[site] > 0;
  }

  boolean misses(int region) {
    return misses[region] > 0;
  }

  boolean isBeyondReach(int row) {
    return rowBeyond[row] > 0;
  }

  int brokenLinks() {
    return torn + placement.clashes();
  }

  boolean isFeasible() {
    return missingRegions == 0 && brokenLinks() == 0;
  }

  double cost() {
    return cost;
  }

  /** The broken links, and the misses of the limits as they are fined. */
  double violation() {
    return brokenLinks() + Arrays.stream(misses).sum();
  }
}
