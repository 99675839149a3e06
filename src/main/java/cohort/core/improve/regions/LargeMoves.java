package cohort.core.improve.regions;

import cohort.core.improve.general.Centre;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The random changes that go beyond one row, made on trial. Each says whether it changed anything
 * that may be kept.
 */
final class LargeMoves {
  /** The borders of larger regions are fine enough for single moves, unless they miss a limit. */
  private static final int LARGE_PAIR = 600;

  /** A large move looks at so many rows to find a region that misses its limits. */
  private static final int LOOKS = 3;

  private final Plan plan;
  private final RegionMap map;
  private final BorderMoves moves;
  private final Redrawing redrawing;
  private final SplittableRandom random;

  LargeMoves(Plan plan, BorderMoves moves, SplittableRandom random) {
    this.plan = plan;
    this.moves = moves;
    this.random = random;
    map = plan.map;
    redrawing = new Redrawing(plan, random);
  }

  /** Redraws two neighbouring regions, or moves one elsewhere. */
  boolean ofRegions() {
    if (plan.regionRows.borderSize() == 0) {
      return relocate();
    }
    int row = onBorder();
    int first = plan.labels[row];
    int second = plan.labels[plan.regionRows.across(row, random)];
    if (plan.regionRows.size(first) + plan.regionRows.size(second) > LARGE_PAIR
        && !plan.misses(first)) {
      return false;
    }
    if (Math.max(first, second) == plan.regions || random.nextInt(4) == 0) {
      return relocate();
    }
    redrawing.redraw(first, second);
    return true;
  }

  private int onBorder() {
    int row = plan.regionRows.onBorder(random);
    for (int look = 1; look < LOOKS && !plan.misses(plan.labels[row]); look++) {
      row = plan.regionRows.onBorder(random);
    }
    return row;
  }

  /** Dissolves a region, and founds it again at a random row. */
  boolean relocate() {
    int region = random.nextInt(plan.regions);
    int heir = plan.regions;
    if (plan.regionRows.borderSize() > 0 && !(map.hasOutliers() && random.nextInt(4) == 0)) {
      int row = onBorder();
      region = plan.labels[row];
      heir = plan.labels[plan.regionRows.across(row, random)];
    } else if (!map.hasOutliers()) {
      return false;
    }
    return region < plan.regions && redrawing.relocate(region, heir, random.nextInt(map.rows));
  }

  /**
   * Gives a region another site or entry of the lists, in exchange if another region has it.
   * Recentring alone never does that, nor takes a dearer site for the sake of its limits.
   */
  boolean ofCentres() {
    int region = random.nextInt(plan.regions);
    Centre own = plan.centre(region);
    if (map.primitives.hasLists() && (map.hasMeans() || random.nextBoolean())) {
      int entry = random.nextInt(map.general.entries());
      holder(centre -> centre.entry() == entry)
          .ifPresent(other -> plan.setCentre(other, plan.centre(other).withEntry(own.entry())));
      plan.setCentre(region, own.withEntry(entry));
      return true;
    }
    if (map.hasMeans()) {
      return false;
    }
    int site =
        random.nextBoolean()
            ? random.nextInt(map.siteCount())
            : plan.centre(random.nextInt(plan.regions)).site();
    if (plan.isOpen(site)) {
      int other = holder(centre -> centre.site() == site).orElseThrow();
      plan.setCentre(other, Centre.atSite(own.site(), plan.centre(other).entry()));
    } else if (map.general.centring.isFixed(own)) {
      return false;
    }
    plan.setCentre(region, Centre.atSite(site, own.entry()));
    return true;
  }

  private OptionalInt holder(Predicate<Centre> wanted) {
    plan.spend(plan.regions);
    return IntStream.range(0, plan.regions)
        .filter(region -> wanted.test(plan.centre(region)))
        .findFirst();
  }

  /** Mends a broken link by a corridor to one of its rows. */
  boolean ofLinks() {
    int[] linked = map.linked;
    int start = plan.brokenLinks() == 0 ? -1 : random.nextInt(linked.length);
    for (int i = 0; start >= 0 && i < linked.length; i++) {
      int row = linked[(start + i) % linked.length];
      int own = plan.labels[row];
      plan.spend(10);
      if (plan.placement.rivals(row, own) > 0) {
        return moves.reach(
            row, region -> plan.placement.rivals(row, region) == 0 && region != own, random);
      }
      for (int mate : map.mates[row]) {
        int theirs = plan.labels[mate];
        if (theirs != own && theirs < plan.regions) {
          return moves.reach(row, region -> region == theirs, random);
        }
      }
    }
    return false;
  }
}
