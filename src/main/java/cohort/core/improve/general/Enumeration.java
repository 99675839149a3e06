package cohort.core.improve.general;

import cohort.core.assign.general.Placement;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tries every partition of a few items, at every choice of sites and entries of the lists, until
 * one keeps all primitives. A set of items is the bits of an int.
 */
public final class Enumeration {
  private final GeneralModel general;
  private final Run run;
  private final boolean atMeans;
  private final boolean hasLists;

  /** For each set of items, the centres at which it is a valid cluster. */
  private final List<List<Centre>> homes;

  /** The clusters so far, and the centres of the first of them. */
  private final List<Integer> clusters = new ArrayList<>();

  private final List<Centre> centres = new ArrayList<>();

  /** A descent from the first valid clustering, or else whether it is proved that there is none. */
  public record Result(Optional<Attempt> found, boolean isImpossible) {
    public static final Result UNKNOWN = new Result(Optional.empty(), false);
  }

  private Enumeration(GeneralModel general, Run run) {
    this.general = general;
    this.run = run;
    atMeans = !general.model.objective().hasSites();
    hasLists = general.model.primitives().hasLists();
    homes = IntStream.range(0, 1 << general.itemCount()).mapToObj(this::homesOf).toList();
  }

  /** Unknown unless the model is tiny. */
  public static Result of(GeneralModel general, Run run) {
    if (general.itemCount() > GeneralBudgets.ITEMS_TO_ENUMERATE
        || general.points.pairs() * general.entries() > GeneralBudgets.CHOICES_TO_ENUMERATE) {
      return Result.UNKNOWN;
    }
    Run strand = run.branch(GeneralBudgets.ENUMERATION);
    Enumeration all = new Enumeration(general, strand);
    return all.divide(all.homes.size() - 1, general.limits.outliers())
        ? new Result(Optional.of(all.descend(run)), false)
        : new Result(Optional.empty(), !strand.exhausted());
  }

  private static IntStream items(int set) {
    return IntStream.range(0, Integer.SIZE).filter(item -> (set >>> item & 1) == 1);
  }

  private List<Centre> homesOf(int set) {
    int[] labels = Indices.filled(general.itemCount(), 1);
    items(set).forEach(item -> labels[item] = 0);
    Placement placement = new Placement(general.limits, 2, labels);
    if (set == 0 || items(set).anyMatch(item -> placement.ties.charge(item, 0) > 0)) {
      return List.of();
    }
    int[] rows = Indices.groups(general.items.labelRows(labels, 2), 2)[0];
    List<Centre> valid = new ArrayList<>();
    for (Centre centre : centresReaching(rows)) {
      IntStream.range(0, hasLists ? general.entries() : 1)
          .filter(entry -> placement.violationAt(0, entry, centre.site()) == 0)
          .forEach(entry -> valid.add(centre.withEntry(entry)));
    }
    return valid;
  }

  private List<Centre> centresReaching(int[] rows) {
    Centring.Reach reach = general.within(general.reach, row -> 0);
    Centring.Rows gathered = general.centring.gather(rows);
    double[] costs = new double[rows.length];
    List<Centre> reaching = new ArrayList<>();
    for (int site = 0; site < (atMeans ? 1 : general.points.sites().length); site++) {
      // Without other candidates a site stays, and a mean moves to its rows.
      Centre centre = general.centring.best(Centre.atSite(site, 0), rows, new int[0], reach, run);
      gathered.costsAt(centre, costs);
      if (IntStream.range(0, rows.length)
          .allMatch(i -> reach.beyond(rows[i], centre.site(), costs[i]) == 0)) {
        reaching.add(centre);
      }
    }
    return reaching;
  }

  /** Puts the first of the items that are left into a new cluster with some others, or out. */
  private boolean divide(int left, int outliers) {
    if (left == 0) {
      return clusters.size() >= general.clusters.least() && centre();
    }
    int first = Integer.lowestOneBit(left);
    boolean mayOpen = clusters.size() < general.clusters.most();
    for (int set = left; mayOpen && set > 0 && takeStep(); set = (set - 1) & left) {
      if ((set & first) != 0 && !homes.get(set).isEmpty()) {
        clusters.add(set);
        if (divide(left - set, outliers)) {
          return true;
        }
        clusters.remove(clusters.size() - 1);
      }
    }
    int rows = general.items.rows(Integer.numberOfTrailingZeros(left)).length;
    return rows <= outliers && divide(left - first, outliers - rows);
  }

  /** Gives each further cluster a site and an entry that no other has. */
  private boolean centre() {
    long missing =
        general.model.primitives().requiredSites().length
            - centres.stream().filter(general.centring::isFixed).count();
    if (missing > clusters.size() - centres.size()) {
      return false;
    }
    if (centres.size() == clusters.size()) {
      return true;
    }
    for (Centre home : homes.get(clusters.get(centres.size()))) {
      if (takeStep() && centres.stream().noneMatch(other -> collide(home, other))) {
        centres.add(hasLists ? home : home.withEntry(centres.size()));
        if (centre()) {
          return true;
        }
        centres.remove(centres.size() - 1);
      }
    }
    return false;
  }

  private boolean collide(Centre one, Centre other) {
    return (hasLists && one.entry() == other.entry()) || (!atMeans && one.site() == other.site());
  }

  private boolean takeStep() {
    run.spend(GeneralBudgets.ENUMERATION_STEP);
    return !run.exhausted();
  }

  private Attempt descend(Run strand) {
    int[] labels = Indices.filled(general.itemCount(), clusters.size());
    IntStream.range(0, clusters.size())
        .forEach(cluster -> items(clusters.get(cluster)).forEach(item -> labels[item] = cluster));
    Descent.Start start =
        new Descent.Start(
            List.copyOf(centres), labels, new double[0][], 0, 1, general.reach, false);
    return new Descent(general, start, centres.size(), strand).fromExactlyItsStart();
  }
}
