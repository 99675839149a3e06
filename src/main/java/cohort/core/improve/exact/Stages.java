package cohort.core.improve.exact;

import cohort.core.improve.annealing.WishModel;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Limits;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Wish;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph in which each clustering is a path whose steps take sets of items. The first step takes
 * the outliers. Then each site in turn takes a cluster or stays closed, or among means the first
 * item that is left begins a cluster. A cluster also uses up an entry of the lists and perhaps a
 * target, so a stage knows the next site and which of those are used. It is built as it is walked.
 */
final class Stages {
  private static final int NONE = -1;

  /** Which of the items that are left a step may take. */
  enum Choice {
    NOTHING,
    ANY,
    WITH_FIRST,
    ALL;

    int forced(int left) {
      return this == ALL ? left : this == WITH_FIRST ? Integer.lowestOneBit(left) : 0;
    }

    int free(int left) {
      return this == NOTHING ? 0 : left - forced(left);
    }
  }

  /** The prices are those of {@link Subsets}. Only a step that makes a cluster has a centre. */
  record Step(Choice choice, double[][] prices, Stage next, Optional<Centre> centre) {}

  /** Targets to pair with the clusters, and what a stray row adds to which measure. */
  private record Pairing(Payment.Targets targets, int measure, double charge, int firstBit) {}

  private record Key(int site, BitSet used) {}

  private final GeneralModel general;
  private final Primitives primitives;
  private final Subsets subsets;
  private final Run run;
  private final int measures;
  private final int entries;
  private final List<Pairing> pairings = new ArrayList<>();

  /** For each entry of the lists, the first one with the same limits. */
  private final int[] twins;

  private final Map<Key, Stage> stages = new HashMap<>();
  private final Map<List<Integer>, double[][]> prices = new HashMap<>();

  /** Targets change only the cost, so without {@code pairs} the same clusterings are valid. */
  Stages(GeneralModel general, List<WishModel> wishes, boolean pairs, Subsets subsets, Run run) {
    this.general = general;
    this.subsets = subsets;
    this.run = run;
    primitives = general.model.primitives();
    measures = wishes.size() + 1;
    entries = primitives.hasLists() ? primitives.listLength() : general.clusters.most();
    List<List<BigDecimal>> listed = IntStream.range(0, entries).mapToObj(this::limitsOf).toList();
    twins = listed.stream().mapToInt(listed::indexOf).toArray();
    int bit = entries;
    for (int measure = 0; pairs && measure < measures; measure++) {
      boolean isWish = measure < wishes.size();
      Optional<Payment.Targets> own =
          isWish ? wishes.get(measure).wish().pins() : general.targets();
      if (own.isPresent()) {
        pairings.add(new Pairing(own.get(), measure, isWish ? 1 : own.get().strayCharge(), bit));
        bit += own.get().count();
      }
    }
  }

  private List<BigDecimal> limitsOf(int entry) {
    return Stream.concat(Stream.of(primitives), primitives.wishes().stream().map(Wish::rules))
        .flatMap(rules -> rules.resources().stream())
        .flatMap(resource -> Stream.of(resource.least(), resource.most()))
        .filter(limits -> limits.scope() == Limits.Scope.BY_CLUSTER)
        .map(limits -> limits.at(entry, 0))
        .toList();
  }

  Stage first() {
    return stage(NONE, new BitSet());
  }

  private Stage stage(int site, BitSet used) {
    return stages.computeIfAbsent(new Key(site, used), key -> new Stage(site, used));
  }

  /** A table with a value for each set, which is charged so that the budget limits the memory. */
  private double[] table(double value) {
    double[] table = new double[1 << general.itemCount()];
    run.spend(GeneralBudgets.ENUMERATION_CELL * (table.length + 32));
    Arrays.fill(table, value);
    return table;
  }

  /** Where a path stands, apart from the items that it has left. */
  final class Stage {
    private final int site;
    private final BitSet used;
    private final int clusters;
    private final int missing;
    private @Nullable List<Step> steps;
    private final double[][] notes = new double[measures][0];

    private Stage(int site, BitSet used) {
      this.site = site;
      this.used = used;
      clusters = used.get(0, entries).cardinality();
      long required =
          Arrays.stream(primitives.requiredSites()).filter(each -> each >= site).count();
      missing = (int) Math.max(required, general.clusters.least() - clusters);
    }

    /** A place to note a value for each set of items that are left, at first NaN. */
    double[] notes(int measure) {
      double[] own = notes[measure];
      if (own.length == 0) {
        own = table(Double.NaN);
        notes[measure] = own;
      }
      return own;
    }

    /** How many more clusters a path needs. */
    int missing() {
      return missing;
    }

    List<Step> steps() {
      if (steps == null) {
        steps = site == NONE ? List.of(leavingOut()) : opening();
      }
      return steps;
    }

    private Step leavingOut() {
      return new Step(Choice.ANY, subsets.ofOutliers(), stage(0, used), Optional.empty());
    }

    private List<Step> opening() {
      boolean hasSites = general.model.objective().hasSites();
      List<Step> all = new ArrayList<>();
      int room = general.clusters.most() - clusters;
      if (room < Math.max(1, missing) || (hasSites && site == general.points.sites().length)) {
        return all;
      }
      Choice choice = room == 1 ? Choice.ALL : hasSites ? Choice.ANY : Choice.WITH_FIRST;
      // Entries with the same limits are used in their order.
      BitSet offered = new BitSet();
      for (int entry = used.nextClearBit(0);
          entry < entries;
          entry = used.nextClearBit(entry + 1)) {
        if (!offered.get(twins[entry])) {
          offered.set(twins[entry]);
          pair(choice, entry, new int[0], all);
        }
      }
      if (hasSites && Indices.find(primitives.requiredSites(), site) < 0) {
        all.add(
            new Step(
                Choice.NOTHING, new double[measures][1], stage(site + 1, used), Optional.empty()));
      }
      return all;
    }

    /** Adds a step for each choice of the targets that are still to be chosen. */
    private void pair(Choice choice, int entry, int[] chosen, List<Step> all) {
      if (chosen.length == pairings.size()) {
        all.add(step(choice, entry, chosen));
        return;
      }
      Pairing pairing = pairings.get(chosen.length);
      int[] homes = pairing.targets.sites();
      int own = general.model.objective().hasSites() ? Indices.find(homes, site) : NONE;
      for (int target = NONE; target < homes.length && !run.exhausted(); target++) {
        boolean isFree =
            target == NONE || (homes[target] < 0 && !used.get(pairing.firstBit + target));
        if (own >= 0 ? target == own : isFree) {
          pair(choice, entry, Indices.concat(chosen, target), all);
        }
      }
    }

    private Step step(Choice choice, int entry, int[] targets) {
      BitSet after = (BitSet) used.clone();
      after.set(entry);
      for (int i = 0; i < targets.length; i++) {
        if (targets[i] != NONE && pairings.get(i).targets.sites()[targets[i]] < 0) {
          after.set(pairings.get(i).firstBit + targets[i]);
        }
      }
      List<Integer> key =
          Arrays.stream(Indices.concat(targets, new int[] {site, twins[entry]})).boxed().toList();
      return new Step(
          choice,
          prices.computeIfAbsent(key, absent -> price(Centre.atSite(site, twins[entry]), targets)),
          stage(general.model.objective().hasSites() ? site + 1 : 0, after),
          Optional.of(Centre.atSite(site, entry)));
    }
  }

  private double[][] price(Centre centre, int[] targets) {
    run.spend((GeneralBudgets.ENUMERATION_CELL * measures) << general.itemCount());
    double[][] own = subsets.ofCluster(centre);
    for (int i = 0; i < targets.length; i++) {
      Pairing pairing = pairings.get(i);
      VectorMath.add(
          own[pairing.measure], pairing.charge, subsets.strays(pairing.targets, targets[i]));
    }
    return own;
  }
}
