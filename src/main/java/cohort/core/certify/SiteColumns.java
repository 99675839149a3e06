package cohort.core.certify;

import cohort.core.assign.general.AllowedSites;
import cohort.core.assign.general.Items;
import cohort.core.model.Model;
import cohort.core.space.MatrixSpace;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.space.TableSpace;
import cohort.core.work.Indices;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures a model's items against its sites. A table of distances is read by its entries alone.
 */
final class SiteColumns {
  private final Model model;
  private final Items items;
  private final Space space;
  private final PointSet rows;
  private final int[] allRows;
  private final Optional<TableSpace> table;
  private final AllowedSites allowed;

  SiteColumns(Model model, Items items, Workers workers) {
    this.model = model;
    this.items = items;
    table = model.sparseTable();
    space =
        table.isPresent()
            ? model.unweightedCosts()
            : MatrixSpace.cacheIfSmall(model.unweightedCosts(), workers);
    allRows = Indices.upTo(model.rows());
    rows = space.gather(allRows);
    allowed = new AllowedSites(model.rows(), model.primitives().siteLinks());
  }

  /** The sites as candidates, each with the items that it may serve within an unweighted cost. */
  Candidates within(double reach, boolean paying) {
    int[] points = model.points().sites();
    return new Candidates(
        site -> of(site, reach, paying),
        model.entries(),
        model.points().openingCosts(),
        model.primitives().requiredSites(),
        Indices.filled(points.length, 1),
        (site, other) -> space.distance(points[site], points[other]));
  }

  private Column of(int site, double reach, boolean paying) {
    Column all = distances(site);
    if (reach < Double.POSITIVE_INFINITY || !allowed.allowsAll()) {
      Column whole = all;
      all =
          whole.pick(
              IntStream.range(0, whole.length())
                  .filter(i -> whole.costs()[i] <= reach && allowed.allows(whole.items()[i], site))
                  .toArray());
    }
    if (!paying) {
      Arrays.fill(all.costs(), 0);
    } else if (model.points().weights().isPresent()) {
      for (int i = 0; i < all.length(); i++) {
        all.costs()[i] *= model.points().weight(all.items()[i]);
      }
    }
    return merged(all, items);
  }

  /** The rows that have a distance to a site, with their unweighted costs. */
  Column distances(int site) {
    int point = model.points().sites()[site];
    if (table.isEmpty()) {
      double[] costs = new double[allRows.length];
      rows.distancesTo(point, costs);
      return new Column(site, allRows, costs);
    }
    TableSpace.Entries entries = table.get().ofCentre(point);
    int[] clients = Arrays.stream(entries.points()).filter(row -> row < allRows.length).toArray();
    return new Column(
        site,
        clients,
        Arrays.stream(entries.distances(), 0, clients.length).map(model::costOf).toArray());
  }

  /** A column of rows as one of items: those that it has all rows of, at the sum of their costs. */
  static Column merged(Column byRow, Items items) {
    if (items.areRows()) {
      return byRow;
    }
    double[] costs = new double[items.count()];
    int[] counts = new int[items.count()];
    for (int i = 0; i < byRow.length(); i++) {
      costs[items.of(byRow.items()[i])] += byRow.costs()[i];
      counts[items.of(byRow.items()[i])]++;
    }
    int[] whole =
        IntStream.range(0, costs.length).filter(item -> counts[item] == items.size(item)).toArray();
    return new Column(byRow.site(), whole, Indices.pick(costs, whole));
  }
}
