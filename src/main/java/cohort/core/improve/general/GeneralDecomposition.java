package cohort.core.improve.general;

import cohort.core.improve.IteratedSearch;
import cohort.core.improve.neighbourhoods.Decomposition;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Part;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A valid clustering under any primitives, in which a few clusters can be solved anew. */
public final class GeneralDecomposition implements Decomposition<GeneralDecomposition.Patch> {
  /** A neighbourhood is left when so many kicks in a row fail. It will be drawn again. */
  private static final int PATIENCE = 4;

  /** What takes the place of some clusters. Its labels and centres are in the part's numbers. */
  record Patch(int[] clusters, Part part, int[] labels, List<Centre> centres) {}

  private final GeneralModel general;
  private final List<Centre> centres;

  /** Each row's cluster, or none. */
  private final int[] labels;

  /** The cluster with which each point goes: its own, or for an outlier or a site the nearest. */
  private final int[] owners;

  private final double[] costs;
  private int[][] rowsAt = new int[0][];
  private int[][] sitesAt = new int[0][];

  public GeneralDecomposition(GeneralModel general, Attempt start, Run run) {
    this.general = general;
    centres = new ArrayList<>(start.centres());
    labels = general.items.labelRows(start.labels(), centres.size());
    owners = new int[general.space.size()];
    for (int point = 0; point < owners.length; point++) {
      // The rows of an item that stays out must go with one cluster.
      int lead = point < labels.length ? general.items.rows(general.items.of(point))[0] : point;
      owners[point] =
          point < labels.length && labels[point] >= 0 ? labels[point] : nearest(lead, run);
    }
    costs = new double[centres.size()];
    index(Indices.upTo(costs.length));
  }

  private int nearest(int point, Run run) {
    run.spend(10L * centres.size());
    Centring.Rows one = general.centring.gather(new int[] {point});
    double[] distance = new double[1];
    double[] distances = new double[centres.size()];
    for (int cluster = 0; cluster < distances.length; cluster++) {
      one.costsAt(centres.get(cluster), distance);
      distances[cluster] = distance[0];
    }
    return Selection.least(distances);
  }

  private boolean hasMeans() {
    return general.model.objective() == Objective.MEANS;
  }

  /** Lists what goes with each cluster, and prices those that have changed. */
  private void index(int[] changed) {
    rowsAt = Indices.groups(Arrays.copyOf(owners, labels.length), costs.length);
    int[] ofSite = Indices.pick(owners, general.points.sites());
    if (!hasMeans()) {
      IntStream.range(0, costs.length)
          .forEach(cluster -> ofSite[centres.get(cluster).site()] = cluster);
    }
    sitesAt = Indices.groups(ofSite, costs.length);
    for (int cluster : changed) {
      int[] rows = Arrays.stream(rowsAt[cluster]).filter(row -> labels[row] >= 0).toArray();
      double[] distances = new double[rows.length];
      general.centring.gather(rows).costsAt(centres.get(cluster), distances);
      costs[cluster] = general.points.openingCosts()[centres.get(cluster).site()];
      IntStream.range(0, rows.length)
          .forEach(i -> costs[cluster] += general.weight(rows[i]) * distances[i]);
    }
  }

  @Override
  public double[] costs() {
    return costs.clone();
  }

  @Override
  public double[] distancesFrom(int cluster) {
    boolean squared = general.model.objective().squaresDistances();
    return centres.stream()
        .mapToDouble(other -> general.centring.between(centres.get(cluster), other))
        .map(cost -> squared ? Math.sqrt(cost) : cost)
        .toArray();
  }

  private static int[] union(int[][] sets, int[] clusters) {
    return Arrays.stream(clusters)
        .flatMap(cluster -> Arrays.stream(sets[cluster]))
        .sorted()
        .toArray();
  }

  @Override
  public Optional<Patch> solve(int[] clusters, Run run) {
    int[] rows = union(rowsAt, clusters);
    Part part =
        new Part(
            rows,
            // For means every row is a site, and any one has the limits and the opening cost of
            // all.
            hasMeans() ? new int[] {rows[0]} : union(sitesAt, clusters),
            Arrays.stream(clusters).map(cluster -> centres.get(cluster).entry()).toArray(),
            (int) Arrays.stream(rows).filter(row -> labels[row] < 0).count());
    List<Centre> own = new ArrayList<>();
    for (int cluster : clusters) {
      Centre centre = centres.get(cluster);
      int site = hasMeans() ? 0 : Arrays.binarySearch(part.sites(), centre.site());
      own.add(new Centre(site, centre.position(), own.size()));
    }
    Model model = part.of(general.model);
    GeneralSearch search =
        new GeneralSearch(new GeneralModel(model, model.clusters(), run.workers()));
    int[] present = Arrays.stream(rows).map(row -> Indices.find(clusters, labels[row])).toArray();
    Run quiet = run.withoutProgress();
    Attempt start = search.appraise(own, present, quiet);
    Attempt found = IteratedSearch.improve(start, PATIENCE, quiet, search::kick);
    return start.isFeasible() && found.cost() < start.toBeat()
        ? Optional.of(new Patch(clusters, part, search.labels(found), found.centres()))
        : Optional.empty();
  }

  @Override
  public void apply(List<Patch> patches) {
    for (Patch patch : patches) {
      for (int place = 0; place < patch.clusters.length; place++) {
        Centre centre = patch.centres.get(place);
        int site = hasMeans() ? 0 : patch.part.sites()[centre.site()];
        centres.set(
            patch.clusters[place],
            new Centre(site, centre.position(), patch.part.entries()[centre.entry()]));
      }
      for (int i = 0; i < patch.labels.length; i++) {
        int row = patch.part.rows()[i];
        labels[row] = patch.labels[i] < 0 ? Memberships.NONE : patch.clusters[patch.labels[i]];
        owners[row] = labels[row] < 0 ? owners[row] : labels[row];
      }
    }
    index(patches.stream().flatMapToInt(patch -> Arrays.stream(patch.clusters)).toArray());
  }

  /** The clustering as it stands. */
  public Attempt attempt(Run run) {
    return new GeneralSearch(general).appraise(List.copyOf(centres), labels, run.untimed());
  }
}
