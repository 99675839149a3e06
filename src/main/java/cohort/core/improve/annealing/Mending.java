package cohort.core.improve.annealing;

import cohort.core.improve.general.Centre;
import cohort.core.model.Adjacency;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Makes connected regions of any labels. Each region keeps its largest piece, and the other rows
 * are grown into from those pieces, the cheapest first. The limits are left to the annealing.
 */
final class Mending {
  /** The label of a row that is in no region yet. */
  static final int FREE = -1;

  private record Offer(double distance, int row, int region) {}

  private final AnnealingModel model;
  private final Adjacency graph;
  private final Charges charges;
  private final int regions;

  /** The connected rows that each region starts from. */
  private final int[][] cores;

  private final int[] labels;

  private Mending(AnnealingModel model, List<Centre> centres) {
    this.model = model;
    graph = model.primitives.adjacency().orElseThrow();
    charges = new Charges(model, centres);
    regions = centres.size();
    cores = new int[regions][0];
    labels = Indices.filled(model.rows, FREE);
  }

  /** There must be enough centres for the graph's parts that cannot stay out. */
  static int[] connect(AnnealingModel model, int[] given, List<Centre> centres, Run run) {
    Mending mending = new Mending(model, centres);
    mending.keepLargestPieces(given);
    mending.foundEmptyRegions(run);
    mending.settleIslands();
    mending.grow();
    run.spend(200L * model.rows);
    return mending.labels;
  }

  private void keepLargestPieces(int[] given) {
    for (int[] piece : graph.pieces(given)) {
      int region = given[piece[0]];
      if (region == regions) {
        label(piece, regions);
      } else if (region != FREE && cores[region].length == 0) {
        setCore(region, piece);
      }
    }
  }

  private void label(int[] rows, int label) {
    Arrays.stream(rows).forEach(row -> labels[row] = label);
  }

  private void setCore(int region, int... rows) {
    label(cores[region], FREE);
    cores[region] = rows;
    label(rows, region);
  }

  /** An empty region starts from its cheapest row. Whoever had that row shrinks to another one. */
  private void foundEmptyRegions(Run run) {
    for (int region = 0; region < regions; region++) {
      if (cores[region].length > 0) {
        continue;
      }
      run.spend(10L * labels.length);
      int row =
          cheapest(
              IntStream.range(0, labels.length)
                  .filter(each -> !isInRegion(each) || cores[labels[each]].length > 1),
              region);
      if (isInRegion(row)) {
        int owner = labels[row];
        setCore(owner, cheapest(Arrays.stream(cores[owner]).filter(each -> each != row), owner));
      }
      setCore(region, row);
    }
  }

  private boolean isInRegion(int row) {
    return labels[row] != FREE && labels[row] != regions;
  }

  private int cheapest(IntStream candidates, int region) {
    int[] rows = candidates.toArray();
    return rows[
        Selection.least(
            Arrays.stream(rows).mapToDouble(row -> charges.distance(row, region)).toArray())];
  }

  /** Sends a region to each of the largest parts without one, until the rest may stay out. */
  private void settleIslands() {
    List<int[]> parts = graph.parts();
    int[] partOfRow = Adjacency.partOfRow(parts);
    int[] held = new int[parts.size()];
    Arrays.stream(cores).forEach(core -> held[partOfRow[core[0]]]++);
    int stranded = (int) Arrays.stream(partOfRow).filter(part -> held[part] == 0).count();
    for (int part = 0; part < held.length && stranded > model.general.limits.outliers(); part++) {
      if (held[part] > 0) {
        continue;
      }
      // A region that shares its part is missed least, and then the one on the smallest part.
      double[] losses =
          Arrays.stream(cores)
              .mapToDouble(
                  core ->
                      held[partOfRow[core[0]]] > 1
                          ? -1.0 / core.length
                          : parts.get(partOfRow[core[0]]).length)
              .toArray();
      int region = Selection.least(losses);
      int left = partOfRow[cores[region][0]];
      held[part]++;
      stranded += (--held[left] == 0 ? parts.get(left).length : 0) - parts.get(part).length;
      label(parts.get(part), FREE);
      setCore(region, cheapest(Arrays.stream(parts.get(part)), region));
    }
  }

  /** The rows that no region can reach stay out. */
  private void grow() {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble(Offer::distance)
                .thenComparingInt(Offer::row)
                .thenComparingInt(Offer::region));
    Arrays.stream(cores).flatMapToInt(Arrays::stream).forEach(row -> offerAround(row, offers));
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      if (labels[offer.row] == FREE) {
        labels[offer.row] = offer.region;
        offerAround(offer.row, offers);
      }
    }
    Arrays.setAll(labels, row -> labels[row] == FREE ? regions : labels[row]);
  }

  private void offerAround(int row, PriorityQueue<Offer> offers) {
    for (int other : model.neighbours[row]) {
      if (labels[other] == FREE) {
        offers.add(new Offer(charges.distance(other, labels[row]), other, labels[row]));
      }
    }
  }
}
