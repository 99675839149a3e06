package cohort.passes;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A few weighted clients that stand for the whole table.
 *
 * @param near sampled clients within the reach, each of which stands for about equally many
 * @param copies for how many exactly
 * @param far clients beyond the reach, each with its own count
 * @param lost how many of the sampled clients lay beyond the reach
 */
record Coreset(
    List<Client> near, long[] copies, List<FarSample.Far> far, int lost, List<Row> seeds) {
  /** At least this share of the near sample is kept, even if some seed then has too few. */
  private static final double LEAST_KEPT = 0.8;

  /** This many near rows show where sites are wanted, at a bearable cost for each site. */
  private static final int NEAR_LANDMARKS = 400;

  /**
   * By chance the sample has too many clients around some seeds, which under tight sizes would draw
   * centres there. The second pass has counted the clients of each seed, so the surplus is dropped.
   */
  static Coreset of(List<Client> sample, Reach reach, FarSample counted, RoleColumns roles) {
    List<Client> covered = sample.stream().filter(client -> reach.covers(client, roles)).toList();
    long[] counts = counted.nearCounts();
    int[][] bySeed =
        Indices.groups(covered.stream().mapToInt(reach::nearestSeed).toArray(), counts.length);
    double overall = covered.size() / (double) Math.max(1, Arrays.stream(counts).sum());
    double rate = overall;
    for (int seed = 0; seed < counts.length; seed++) {
      rate = Math.min(rate, bySeed[seed].length / (double) Math.max(1, counts[seed]));
    }
    rate = Math.max(rate, LEAST_KEPT * overall);
    long[] copies = new long[covered.size()];
    long left = 0;
    for (int seed = 0; seed < counts.length; seed++) {
      int[] sampled = bySeed[seed];
      // An object that the sample holds only in part may be near there and far in the table.
      long count = left + Math.max(counts[seed], sampled.length);
      long kept = Math.min(sampled.length, Math.max(1, Math.round(rate * (double) count)));
      for (int place = 0; place < kept; place++) {
        // Both the choice and the remainder are spread evenly, since a table may be sorted.
        copies[sampled[(int) ((long) place * sampled.length / kept)]] =
            (place + 1) * count / kept - place * count / kept;
      }
      left = kept == 0 ? count : 0;
    }
    int[] kept = IntStream.range(0, copies.length).filter(place -> copies[place] > 0).toArray();
    copies[kept[0]] += left;
    return new Coreset(
        Arrays.stream(kept).mapToObj(covered::get).toList(),
        Arrays.stream(kept).mapToLong(place -> copies[place]).toArray(),
        counted.far(),
        sample.size() - covered.size(),
        reach.seeds());
  }

  List<Row> nearRows() {
    return Client.rowsOf(near);
  }

  List<Row> farRows() {
    return Client.rowsOf(far.stream().map(FarSample.Far::client).toList());
  }

  /** The near rows, and then the far ones. */
  List<Row> rows() {
    return Stream.concat(nearRows().stream(), farRows().stream()).toList();
  }

  /** How many clients of the table each near client stands for. */
  double standsFor() {
    return Arrays.stream(copies).average().orElseThrow();
  }

  /**
   * A bundle for each of the {@link #rows}, where no object has several. They add up to the table.
   */
  List<Bundle> bundles(Request request) {
    List<Bundle> bundles = new ArrayList<>();
    for (int place = 0; place < near.size(); place++) {
      bundles.add(Bundle.of(near.get(place).first(), copies[place], request));
    }
    far.forEach(each -> bundles.add(Bundle.of(each.client().first(), each.count(), request)));
    for (int form = 0; form < request.forms().count(); form++) {
      calibrate(bundles, form, request);
    }
    return bundles;
  }

  /**
   * Makes the bundles' amounts add up to the table's. Otherwise a tight limit could be impossible
   * for the sample by chance, and its price would grow without end.
   */
  private static void calibrate(List<Bundle> bundles, int place, Request request) {
    LinearForms.Form form = request.forms().get(place);
    double wanted = form.amount(request.table());
    double found =
        bundles.stream().mapToDouble(each -> (double) each.rows() * each.amounts()[place]).sum();
    for (Bundle bundle : bundles) {
      if (form.perRow() == 0 && found > 0) {
        bundle.amounts()[place] *= wanted / found;
      } else {
        bundle.amounts()[place] += (wanted - found) / (double) request.table().rows();
      }
    }
  }

  /** Rows from every part of the table, near which a site may be of use. */
  List<Row> landmarks() {
    List<Row> landmarks = new ArrayList<>(seeds);
    List<Row> rows = nearRows();
    int count = Math.min(rows.size(), NEAR_LANDMARKS);
    for (int i = 0; i < count; i++) {
      landmarks.add(rows.get(i * rows.size() / count));
    }
    far.forEach(each -> landmarks.add(each.client().first()));
    return landmarks;
  }
}
