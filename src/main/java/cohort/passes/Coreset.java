package cohort.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A few weighted clients that stand for the whole table. The sampled ones near the seeds share the
 * {@code nearCount} clients there evenly, and each far one has its own count.
 */
record Coreset(List<Client> near, long nearCount, List<FarSample.Far> far, List<Row> seeds) {
  /** This many near rows show where sites are wanted, at a bearable cost for each site. */
  private static final int NEAR_LANDMARKS = 400;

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
    // An object that the sample holds only in part may be near there and far in the table.
    return Math.max(1, (double) nearCount / near.size());
  }

  /**
   * A bundle for each of the {@link #rows}, where no object has several. They add up to the table.
   */
  List<Bundle> bundles(Request request) {
    List<Bundle> bundles = new ArrayList<>();
    int size = near.size();
    for (int place = 0; place < size; place++) {
      long copies = nearCount / size + (place < nearCount % size ? 1 : 0);
      bundles.add(Bundle.of(near.get(place).first(), copies, request));
    }
    far.forEach(each -> bundles.add(Bundle.of(each.client().first(), each.count(), request)));
    return bundles;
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
