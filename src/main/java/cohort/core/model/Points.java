package cohort.core.model;

import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.Optional;

/**
 * The rows to cluster and the sites that may be centres. The rows are the first points of the
 * space.
 *
 * @param space the distances as the user chose them, neither squared nor weighted
 * @param rows how many points are rows to cluster
 * @param sites the point of each site
 * @param openingCosts what each site adds to the cost if it is a centre
 * @param weights what each point's cost is multiplied by, unless that is 1 for all
 * @param tableRows each point's row in the user's table, for messages
 */
public record Points(
    Space space,
    int rows,
    int[] sites,
    double[] openingCosts,
    Optional<double[]> weights,
    int[] tableRows) {

  public double weight(int row) {
    return weights.isPresent() ? weights.get()[row] : 1;
  }

  public boolean hasOpeningCosts() {
    return Arrays.stream(openingCosts).anyMatch(cost -> cost > 0);
  }

  /** The number of row-site pairs, which measures one pass over all sites. */
  public long pairs() {
    return (long) rows * sites.length;
  }

  /** Points as users count them, such as "row 3" or "rows 3, 7". */
  public Message name(int... points) {
    return Message.of(
        points.length == 1 ? "row %s" : "rows %s",
        Message.rows(Arrays.stream(Indices.pick(tableRows, points)).sorted().toArray()));
  }

  /** The same points with each row's weight also multiplied by a factor. */
  public Points weightedBy(double[] factors) {
    double[] product = new double[space.size()];
    Arrays.setAll(product, point -> point < rows ? weight(point) * factors[point] : 0);
    return new Points(space, rows, sites, openingCosts, Optional.of(product), tableRows);
  }

  public Points withOpeningCostsTimes(double factor) {
    return new Points(
        space,
        rows,
        sites,
        Arrays.stream(openingCosts).map(cost -> factor * cost).toArray(),
        weights,
        tableRows);
  }

  Points atSites(int[] kept) {
    return new Points(
        space,
        rows,
        Indices.pick(sites, kept),
        Indices.pick(openingCosts, kept),
        weights,
        tableRows);
  }
}
