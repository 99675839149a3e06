package cohort.core.improve.annealing;

import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Searches for connected regions under any other primitives, by annealing the best plan anew. */
public final class AnnealingSearch {
  /** An annealing this cool smooths the borders, and leaves the layout as it is. */
  private static final double GENTLE = 0.5;

  /** The others are up to two to this power times as hot. The hottest forget their start. */
  private static final double HEATS = 5;

  private final AnnealingModel model;
  private final GeneralModel general;
  private final int stages;

  /** Only the given numbers of clusters are searched. */
  public AnnealingSearch(Model model, ClusterCount clusters, Run run) {
    this.model = new AnnealingModel(model, clusters, run);
    general = this.model.general;
    stages = AnnealingBudgets.stages(model.rows());
  }

  /** Connected regions from a clustering that lies in pieces. They may break other primitives. */
  public Attempt mend(int[] labels, List<Centre> centres, Run run) {
    int[] given = Arrays.stream(labels).map(label -> label < 0 ? centres.size() : label).toArray();
    return connected(given, centres, run);
  }

  /** The same for a clustering that knew nothing of lists and required sites. */
  public Attempt adopt(int[] labels, List<Centre> centres, Run run) {
    return mend(labels, general.completed(centres, run), run);
  }

  /** Regions that grow from seeded rows. */
  public Attempt seed(Run run) {
    int count = run.random().nextInt(general.clusters.least(), general.clusters.most() + 1);
    return connected(Indices.filled(model.rows, Mending.FREE), general.seeded(count, run), run);
  }

  private Attempt connected(int[] labels, List<Centre> centres, Run run) {
    return Appraisal.of(model, Mending.connect(model, labels, centres, run), centres, run);
  }

  /** Smooths the borders, and brings the regions within their limits if that takes little. */
  public Attempt polish(Attempt from, boolean briefly, Predicate<Attempt> enough, Run run) {
    int length = briefly ? Math.min(stages, AnnealingBudgets.BRIEF_STAGES) : stages;
    return new Annealing(model, from, run).run(GENTLE, length, false, enough);
  }

  /** Anneals at a random heat, sometimes after a disturbance. The result may be worse. */
  public Attempt kick(Attempt from, Predicate<Attempt> enough, Run run) {
    SplittableRandom random = run.random();
    Attempt start = from;
    if (general.clusters.least() < general.clusters.most() && random.nextBoolean()) {
      start = withOtherCount(from, run);
    } else if (model.rows < AnnealingBudgets.ROWS_FOR_FRESH_REGIONS && random.nextInt(4) == 0) {
      start = seed(run);
    }
    double heat = GENTLE * StrictMath.pow(2, HEATS * random.nextDouble());
    return new Annealing(model, start, run).run(heat, stages, random.nextInt(4) == 0, enough);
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
      int row = Draws.weighted(from.paid(), run.random());
      centres.add(general.centring.near(row, general.unusedEntry(centres, run), centres));
      renumbered[count]++;
    }
    return connected(Indices.pick(renumbered, from.labels()), centres, run);
  }
}
