package cohort.core.improve.annealing;

import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Searches for clusters under any primitives, by annealing the best state anew. */
public final class AnnealingSearch {
  /**
   * Temperatures in typical losses. A gentle start smooths the borders and leaves the layout as it
   * is, and the hottest forgets it.
   */
  private record Heats(double gentle, double hottest, double last) {}

  private static final Heats REGIONS = new Heats(0.5, 8, 0.1);
  private static final Heats FREE = new Heats(0.3, 0.8, 0.04);

  private final AnnealingModel model;
  private final GeneralModel general;
  private final Heats heats;
  private final boolean polishes;
  private final int stages;

  /** Only the given numbers of clusters are searched. */
  public AnnealingSearch(Model asked, ClusterCount clusters, Run run) {
    model = new AnnealingModel(asked, clusters, run);
    general = model.general;
    heats = model.isContiguous() ? REGIONS : FREE;
    polishes =
        !model.isContiguous()
            && asked.objective().hasCentres()
            && asked.rows() > AnnealingBudgets.ROWS_TO_POLISH
            && asked.primitives().wishedPins().isEmpty();
    stages = AnnealingBudgets.stages(asked.rows()) / (polishes ? 2 : 1);
  }

  /** The budget of the kicks. Free moves gain little from more than a few annealings. */
  public long work() {
    long work = AnnealingBudgets.work(model.rows);
    long free = AnnealingBudgets.FREE_KICKS / (polishes ? 4 : 1);
    return model.isContiguous() ? work : Math.min(work, free);
  }

  /** About how much work one annealing is, where that is known beforehand. */
  public long workOfKick() {
    return model.isContiguous() ? 0 : model.workOfTrial() * stages * model.trials();
  }

  /** A start from a clustering of the rows, which may lie in pieces and break any primitive. */
  public Attempt mend(int[] rowLabels, List<Centre> centres, Run run) {
    int[] labels = new int[general.itemCount()];
    Arrays.setAll(labels, item -> rowLabels[general.items.rows(item)[0]]);
    Arrays.setAll(labels, item -> labels[item] < 0 ? centres.size() : labels[item]);
    if (model.primitives.wishesCoverage()) {
      // The guide serves every row, also those beyond reach.
      Arrays.fill(labels, Mending.FREE);
    }
    return completed(labels, centres, run);
  }

  /** The same for a clustering that knew nothing of lists and required sites. */
  public Attempt adopt(int[] rowLabels, List<Centre> centres, Run run) {
    return mend(rowLabels, general.completed(centres, run), run);
  }

  /** Clusters that grow from seeded rows. Alike groups are the more alike, the fewer they are. */
  public Attempt seed(boolean isFirst, Run run) {
    ClusterCount count = general.clusters;
    Optional<Payment.Targets> pins = model.primitives.wishedPins();
    if (isFirst && pins.isPresent()) {
      return fromPins(pins.get(), run);
    }
    boolean hasCentres = general.model.objective().hasCentres();
    int clusters =
        isFirst && !hasCentres
            ? count.least()
            : run.random().nextInt(count.least(), count.most() + 1);
    List<Centre> centres =
        hasCentres
            ? general.seeded(clusters, run)
            : general.completed(
                Collections.nCopies(clusters, new Centre(0, model.positions[0], 0)), run);
    return completed(Indices.filled(general.itemCount(), Mending.FREE), centres, run);
  }

  /** The plan in force, as far as there are clusters for its names. */
  private Attempt fromPins(Payment.Targets pins, Run run) {
    int clusters =
        Math.max(general.clusters.least(), Math.min(general.clusters.most(), pins.count()));
    int[] ofRow = Arrays.stream(pins.ofRow()).map(pin -> pin < 0 ? pins.count() : pin).toArray();
    int[][] rows = Indices.groups(ofRow, pins.count() + 1);
    int[] kept =
        Arrays.stream(
                Indices.sortedBy(
                    pins.count(),
                    pin -> pins.sites()[pin] >= 0 ? -1.0 - model.rows : -rows[pin].length))
            .limit(clusters)
            .toArray();
    List<Centre> centres = new ArrayList<>();
    int[] labels = Indices.filled(general.itemCount(), Mending.FREE);
    for (int cluster = 0; cluster < clusters; cluster++) {
      int[] own = cluster < kept.length ? rows[kept[cluster]] : new int[0];
      int site = cluster < kept.length ? pins.sites()[kept[cluster]] : -1;
      int row = own.length > 0 ? own[0] : run.random().nextInt(model.rows);
      centres.add(site >= 0 ? Centre.atSite(site, 0) : general.centring.near(row, 0, centres));
      for (int each : own) {
        labels[general.items.of(each)] = cluster;
      }
    }
    return completed(labels, general.completed(centres, run), run);
  }

  private Attempt completed(int[] labels, List<Centre> centres, Run run) {
    int[] all =
        model.isContiguous()
            ? Mending.connect(model, labels, centres, run)
            : Dealing.complete(model, labels, centres, run);
    return Appraisal.of(model, all, centres, run);
  }

  /** Smooths the borders, and brings the clusters within their limits if that takes little. */
  public Attempt polish(Attempt from, boolean briefly, Predicate<Attempt> enough, Run run) {
    int length = briefly ? Math.min(stages, AnnealingBudgets.BRIEF_STAGES) : stages;
    return new Annealing(model, from, run)
        .run(
            new Annealing.Course(
                heats.gentle, heats.last, length, 0, hasFriendsAroundCentres() ? 1 : 0, 0),
            false,
            enough);
  }

  /** Distant friends part at once under low penalties, and seldom find back as cheaply. */
  private boolean hasFriendsAroundCentres() {
    return !model.primitives.friends().isEmpty() && general.model.objective().hasCentres();
  }

  /** Anneals at a random heat, sometimes after a disturbance. The result may be worse. */
  public Attempt kick(Attempt from, Predicate<Attempt> enough, Run run) {
    SplittableRandom random = run.random();
    Attempt start = from;
    if (general.clusters.least() < general.clusters.most() && random.nextBoolean()) {
      start = withOtherCount(from, run);
    } else if (model.rows < AnnealingBudgets.ROWS_FOR_FRESH_STARTS && random.nextInt(4) == 0) {
      start = seed(false, run);
    }
    double heat = heats.gentle * StrictMath.pow(heats.hottest / heats.gentle, random.nextDouble());
    int wishes = model.wishes.size();
    boolean bold =
        wishes > 0 && model.rows < AnnealingBudgets.ROWS_FOR_FRESH_STARTS && random.nextBoolean();
    Annealing.Course course =
        new Annealing.Course(
            heat,
            heats.last,
            stages,
            bold ? random.nextDouble() : 0,
            wishes > 0 || hasFriendsAroundCentres() ? random.nextDouble() : 0,
            random.nextInt(wishes + 1));
    Annealing annealing = new Annealing(model, start, run);
    Attempt found = annealing.run(course, random.nextInt(4) == 0, enough);
    // Handing back the start would tell the driver that the annealing had led there again.
    return found.beats(from) || from.beats(found) ? found : annealing.present();
  }

  /** The same clusters at other sites. */
  public Attempt atSites(Attempt from, int[] sites, Run run) {
    List<Centre> centres = new ArrayList<>();
    for (int cluster = 0; cluster < sites.length; cluster++) {
      centres.add(Centre.atSite(sites[cluster], from.centres().get(cluster).entry()));
    }
    return Appraisal.of(model, from.labels(), centres, run);
  }

  /** Each row's cluster in an attempt. */
  public int[] labels(Attempt attempt) {
    return general.items.labelRows(attempt.labels(), attempt.centres().size());
  }

  private Attempt withOtherCount(Attempt from, Run run) {
    List<Centre> centres = new ArrayList<>(from.centres());
    int count = centres.size();
    int dropped = run.random().nextInt(count);
    int[] renumbered = Indices.upTo(count + 1);
    if (count > general.clusters.least()
        && !general.centring.isFixed(centres.get(dropped))
        && (count == general.clusters.most() || run.random().nextBoolean())) {
      centres.remove(dropped);
      Arrays.setAll(renumbered, region -> region > dropped ? region - 1 : region);
      renumbered[dropped] = Mending.FREE;
    } else if (count < general.clusters.most()) {
      int row = general.items.rows(Draws.weighted(from.paid(), run.random()))[0];
      centres.add(general.centring.near(row, general.unusedEntry(centres, run), centres));
      renumbered[count]++;
    }
    return completed(Indices.pick(renumbered, from.labels()), centres, run);
  }
}
