package cohort.core.solve;

import cohort.core.improve.general.Centre;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Points;
import cohort.core.model.Resource;
import cohort.core.space.TableSpace;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A guide for a sparse table of distances, in time that grows with its entries. It opens the site
 * that saves most, counting only as many rows as the site's maximums hold, and repeats that. A
 * site's saving only falls, so only the most promising site is priced anew.
 */
final class GreedySites {
  /** A row that no open site serves is supposed to pay so many times as much as any entry. */
  private static final double UNSERVED = 10;

  private record Offer(int site, double saving, int[] rows) {}

  private final Model model;
  private final Points points;
  private final TableSpace table;
  private final List<Resource> maximums;
  private final double[] paid;
  private final int[] labels;
  private final List<Centre> centres = new ArrayList<>();
  private final Run run;

  private GreedySites(Model model, TableSpace table, Run run) {
    this.model = model;
    this.table = table;
    this.run = run;
    points = model.points();
    maximums = model.primitives().resources().stream().filter(Resource::hasMaximum).toList();
    paid = new double[model.rows()];
    Arrays.fill(paid, UNSERVED * model.costOf(table.missing()));
    labels = Indices.filled(model.rows(), -1);
  }

  static Guide guide(Model model, TableSpace table, ClusterCount possible, Run run) {
    GreedySites greedy = new GreedySites(model, table, run);
    int[] required = model.primitives().requiredSites();
    Arrays.stream(required).mapToObj(greedy::offer).forEach(greedy::open);
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer offer) -> -offer.saving)
                .thenComparingInt(Offer::site));
    Arrays.stream(Indices.complement(model.points().sites().length, required))
        .mapToObj(greedy::offer)
        .forEach(offers::add);
    while (!offers.isEmpty() && greedy.centres.size() < possible.most()) {
      Offer best = greedy.offer(offers.remove().site);
      if (!offers.isEmpty() && best.saving < offers.element().saving) {
        offers.add(best);
      } else if (best.saving <= 0 && greedy.centres.size() >= possible.least()) {
        break;
      } else {
        greedy.open(best);
      }
    }
    return new Guide(List.copyOf(greedy.centres), greedy.labels, Guide.Kind.ROUGH);
  }

  private Offer offer(int site) {
    TableSpace.Entries own = table.ofCentre(points.sites()[site]);
    double reach = model.primitives().reach().orElseThrow().distance();
    double[] savings = new double[own.points().length];
    Arrays.setAll(
        savings,
        i ->
            own.points()[i] < paid.length && own.distances()[i] <= reach
                ? paid[own.points()[i]] - model.costOf(own.distances()[i])
                : 0);
    run.spend(30L * savings.length);
    double[] room =
        maximums.stream().mapToDouble(each -> each.most().at(0, site).doubleValue()).toArray();
    int[] rows = new int[savings.length];
    int count = 0;
    double saving = -points.openingCosts()[site];
    for (int i : Indices.sortedBy(savings.length, place -> -savings[place])) {
      if (savings[i] > 0 && takes(own.points()[i], room)) {
        rows[count++] = own.points()[i];
        saving += points.weight(own.points()[i]) * savings[i];
      }
    }
    return new Offer(site, saving, Arrays.copyOf(rows, count));
  }

  /** Takes a row's amounts from what room is left, if they all fit. */
  private boolean takes(int row, double[] room) {
    for (int limit = 0; limit < room.length; limit++) {
      if (maximums.get(limit).amounts().of(row) > room[limit]) {
        return false;
      }
    }
    Arrays.setAll(room, limit -> room[limit] - maximums.get(limit).amounts().of(row));
    return true;
  }

  private void open(Offer offer) {
    for (int row : offer.rows) {
      paid[row] = model.costOf(table.distance(row, points.sites()[offer.site]));
      labels[row] = centres.size();
    }
    centres.add(Centre.atSite(offer.site, centres.size()));
  }
}
