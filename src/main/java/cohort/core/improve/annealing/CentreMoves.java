package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Trials that change a cluster's site or its entry of the lists, and leave its rows. */
final class CentreMoves {
  private CentreMoves() {}

  /**
   * Gives a cluster another site or entry, in exchange if another cluster has it, and says whether
   * it did. Recentring alone never does that, nor takes a dearer site for the sake of its limits.
   */
  static boolean reassign(State state, SplittableRandom random) {
    AnnealingModel model = state.model;
    int cluster = random.nextInt(state.clusters);
    Centre own = state.centre(cluster);
    if (model.primitives.hasLists() && (!model.hasSites() || random.nextBoolean())) {
      int entry = random.nextInt(model.general.entries());
      holder(state, centre -> centre.entry() == entry)
          .ifPresent(other -> state.setCentre(other, state.centre(other).withEntry(own.entry())));
      state.setCentre(cluster, own.withEntry(entry));
      return true;
    }
    if (!model.hasSites()) {
      return false;
    }
    int site =
        random.nextBoolean()
            ? random.nextInt(model.siteCount())
            : state.centre(random.nextInt(state.clusters)).site();
    if (state.isOpen(site)) {
      int other = holder(state, centre -> centre.site() == site).orElseThrow();
      state.setCentre(other, Centre.atSite(own.site(), state.centre(other).entry()));
    } else if (model.general.centring.isFixed(own)) {
      return false;
    }
    state.setCentre(cluster, Centre.atSite(site, own.entry()));
    return true;
  }

  private static OptionalInt holder(State state, Predicate<Centre> wanted) {
    state.spend(state.clusters);
    return IntStream.range(0, state.clusters)
        .filter(cluster -> wanted.test(state.centre(cluster)))
        .findFirst();
  }
}
