package cohort.core.improve.annealing;

import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Ties;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.Centring;
import cohort.core.improve.general.GeneralModel;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Clusters with their centres, their cost and what they break. Changes are made on trial: {@link
 * #change} says what they have added to the cost and the penalties, and they are then kept or
 * undone. The callers see to it that no cluster stays empty, and that regions stay connected.
 * Outliers are in the cluster after the last.
 */
final class State {
  /** How much work moving one item is. */
  private static final int MOVE = 80;

  private static final int FEW_ITEMS = 40;
  private static final int NONE = Placement.NONE;

  final AnnealingModel model;
  final int clusters;
  final int[] labels;
  final Placement placement;
  final Members members;
  final Charges charges;
  final PenaltyWeights weights;
  final Wishes wishes;

  private final GeneralModel general;
  private final Centre[] centres;
  private final int[] centresAtSite;
  private final Run run;
  private Centring.Reach reach;

  /** How far each item lies beyond reach, and the sum for each cluster. */
  private final double[] itemBeyond;

  private final double[] beyond;

  /** Each cluster's miss of its limits and of the reach, as it is penalised. */
  private final double[] misses;

  private int missingClusters;
  private double cost;
  private double change;

  /** The trial's moves as pairs of an item and its former cluster, and its former centres. */
  private int[] moves = new int[64];

  private int moveCount;
  private final Map<Integer, Centre> formerCentres = new TreeMap<>();

  /** Work that has not been counted in the run yet, which would cost as much as a move. */
  private long work;

  /** {@link #refresh} must follow before the state is read. */
  State(AnnealingModel model, int[] start, List<Centre> given, Run run) {
    this.model = model;
    this.run = run;
    general = model.general;
    clusters = given.size();
    labels = start.clone();
    centres = given.toArray(Centre[]::new);
    placement = new Placement(general.limits, clusters, labels);
    int width = model.hasOutliers() ? clusters + 1 : clusters;
    weights = new PenaltyWeights(model, width);
    wishes = new Wishes(model, labels, clusters, weights.ofWish);
    members = new Members(model.neighbours, labels, width);
    charges = new Charges(model, given);
    centresAtSite = new int[model.siteCount()];
    given.forEach(centre -> centresAtSite[centre.site()]++);
    itemBeyond = new double[labels.length];
    beyond = new double[width];
    misses = new double[width];
    reach = general.within(general.reach, row -> weights.ofCluster[labels[general.items.of(row)]]);
    work = 40L * labels.length;
  }

  /** Shortens the reach from the next {@link #refresh} on, or with infinity restores it. */
  void reachAtMost(double limit) {
    double before = limit < Double.POSITIVE_INFINITY ? reach.limit() : general.reach;
    reach = general.within(Math.min(limit, before), reach.penalties());
  }

  /** Gives every cluster its best centre, and counts all anew, which ends any rounding drift. */
  void refresh() {
    charges.pairTargets(labels, centres(), run);
    wishes.recount(centres(), run);
    cost = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      int[] items = members.of(cluster);
      cost += place(cluster, best(cluster, items), items);
    }
    if (model.hasOutliers()) {
      recount(clusters);
    }
    keep();
    run.spend(work);
    work = 0;
  }

  private Centre best(int cluster, int[] items) {
    Centre present = centres[cluster];
    int[] rows = model.rowsOf(items);
    int[] sites = model.sitesNear(rows);
    int count = 0;
    for (int site : sites) {
      if (!isOpen(site) && (!model.hasLimitsBySite() || fitsAsWell(cluster, site))) {
        sites[count++] = site;
      }
    }
    return general.centring.best(present, rows, Arrays.copyOf(sites, count), reach, run);
  }

  private boolean fitsAsWell(int cluster, int site) {
    Centre present = centres[cluster];
    return placement.violationAt(cluster, present.entry(), site)
            <= placement.violationAt(cluster, present.entry(), present.site())
        && wishes.fitAsWell(cluster, present, site);
  }

  private void limitBy(int cluster, Centre centre) {
    centres[cluster] = centre;
    placement.moveTo(cluster, centre.entry(), centre.site());
    change += wishes.moveTo(cluster, centre);
  }

  /** Returns what the cluster costs at that centre. */
  private double place(int cluster, Centre centre, int[] items) {
    centresAtSite[centres[cluster].site()]--;
    centresAtSite[centre.site()]++;
    limitBy(cluster, centre);
    charges.place(cluster, centre, items);
    measure(cluster, items);
    recount(cluster);
    work += 200 + 20L * items.length;
    return charges.cost(cluster, items);
  }

  private void measure(int cluster, int[] items) {
    beyond[cluster] = 0;
    for (int item : items) {
      itemBeyond[item] = beyond(item, cluster);
      beyond[cluster] += itemBeyond[item];
    }
  }

  /** Moves a cluster's site on trial. A mean follows its rows by itself. */
  void recentre(int cluster) {
    if (model.hasSites()) {
      setCentre(cluster, best(cluster, members.of(cluster)));
    }
  }

  /** Gives a cluster another site or entry of the lists on trial. A mean keeps its position. */
  void setCentre(int cluster, Centre centre) {
    formerCentres.putIfAbsent(cluster, centres[cluster]);
    if (!model.hasSites()) {
      limitBy(cluster, centres[cluster].withEntry(centre.entry()));
      recount(cluster);
    } else if (!centre.equals(centres[cluster])) {
      int[] items = members.of(cluster);
      double before = charges.cost(cluster, items);
      charge(place(cluster, centre, items) - before);
    }
  }

  /** Leaves out, on trial, the items that a mean has moved away from. It then moves again. */
  void dropUnreached(int cluster) {
    for (boolean dropped = true; dropped; ) {
      int[] items = members.of(cluster);
      measure(cluster, items);
      recount(cluster);
      work += 20L * items.length;
      dropped = false;
      for (int item : items) {
        if (isBeyondReach(item) && mayLeave(item)) {
          move(item, clusters);
          dropped = true;
        }
      }
    }
  }

  private double beyond(int item, int cluster) {
    return cluster == clusters || !reach.isLimited()
        ? 0
        : charges.beyond(item, cluster, centres[cluster].site(), reach);
  }

  /** What {@link #move} would add to the cost and the penalties. */
  double price(int item, int to) {
    return priceBesidesLimits(item, to)
        + penaltyChange(labels[item], NONE, item)
        + penaltyChange(to, item, NONE);
  }

  /** The same without the penalties of the two clusters. */
  double priceBesidesLimits(int item, int to) {
    return charges.move(item, labels[item], to)
        + tieChange(item, to)
        + wishes.price(item, to, NONE);
  }

  /** Whether a swap may add no more than is allowed. Only a trial tells for sure. */
  boolean maySwap(int item, int other, double allowed) {
    int from = labels[item];
    int to = labels[other];
    double price = charges.swap(item, from, other, to);
    // Most swaps fail here, where they are supposed to end every penalty that they could.
    boolean unbroken = placement.ties.total() == 0 && wishes.areWithinBudgets();
    if (unbroken && price - penalty(from) - penalty(to) > allowed) {
      return false;
    }
    work += MOVE / 2;
    price += tieChange(item, to) + tieChange(other, from) + wishes.price(item, to, other);
    price -= weights.ofTies * placement.ties.overstatement(item, other, weights.ofTie);
    return price - penalty(from) - penalty(to) <= allowed
        && price + penaltyChange(from, other, item) + penaltyChange(to, item, other) <= allowed;
  }

  private double penalty(int cluster) {
    return weights.ofCluster[cluster] * misses[cluster];
  }

  /** How a cluster's penalty changes if it gains one item and loses another. Either may be none. */
  double penaltyChange(int cluster, int gained, int lost) {
    double far =
        beyond[cluster]
            + (gained == NONE ? 0 : beyond(gained, cluster))
            - (lost == NONE ? 0 : itemBeyond[lost]);
    double miss = PenaltyWeights.felt(placement.violationWith(cluster, gained, lost) + far);
    return weights.ofCluster[cluster] * (miss - misses[cluster]);
  }

  private double tieChange(int item, int to) {
    return weights.ofTies
        * (placement.ties.charge(item, to, weights.ofTie)
            - placement.ties.charge(item, labels[item], weights.ofTie));
  }

  /** Moves an item to another cluster on trial. */
  void move(int item, int to) {
    if (moveCount == moves.length) {
      moves = Arrays.copyOf(moves, 2 * moveCount);
    }
    moves[moveCount++] = item;
    moves[moveCount++] = labels[item];
    shift(item, to);
  }

  private void shift(int item, int to) {
    int from = labels[item];
    charge(charges.move(item, from, to));
    change += tieChange(item, to) + wishes.move(item, to);
    beyond[from] -= itemBeyond[item];
    itemBeyond[item] = beyond(item, to);
    beyond[to] += itemBeyond[item];
    placement.move(item, to);
    members.moved(item, from);
    charges.follow(item, from, to);
    follow(from);
    follow(to);
    work += MOVE;
  }

  /** The mean of a few items shifts so far with each that the reach must be measured again. */
  private void follow(int cluster) {
    if (reach.isLimited() && !model.hasSites() && members.size(cluster) <= FEW_ITEMS) {
      measure(cluster, members.of(cluster));
      work += 10L * members.size(cluster);
    }
    recount(cluster);
  }

  private void charge(double amount) {
    cost += amount;
    change += amount;
  }

  private void recount(int cluster) {
    double miss = PenaltyWeights.felt(placement.violation(cluster) + beyond[cluster]);
    missingClusters += (miss > 0 ? 1 : 0) - (misses[cluster] > 0 ? 1 : 0);
    change += weights.ofCluster[cluster] * (miss - misses[cluster]);
    misses[cluster] = miss;
  }

  /** What the trial has added to the cost and the penalties so far. */
  double change() {
    return change;
  }

  /** Tells of each item that the trial has moved. */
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

  Centre centre(int cluster) {
    return centres[cluster];
  }

  List<Centre> centres() {
    return List.of(centres);
  }

  /** No cluster may become empty. */
  boolean mayLeave(int item) {
    return labels[item] == clusters || members.size(labels[item]) > 1;
  }

  boolean isOpen(int site) {
    return centresAtSite[site] > 0;
  }

  boolean misses(int cluster) {
    return misses[cluster] > 0;
  }

  boolean isBeyondReach(int item) {
    return itemBeyond[item] > 0;
  }

  /** The ties that must hold, and those of each wish. */
  List<Ties> allTies() {
    return Stream.concat(Stream.of(placement.ties), wishes.ties())
        .filter(ties -> !ties.all().isEmpty())
        .toList();
  }

  boolean isFeasible() {
    return missingClusters == 0 && placement.ties.total() == 0;
  }

  double cost() {
    return cost;
  }

  /** The broken ties, and the misses of the limits as they are penalised. */
  double violation() {
    return placement.ties.total() + Arrays.stream(misses).sum();
  }
}
