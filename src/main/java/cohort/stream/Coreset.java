package cohort.stream;

import cohort.io.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A few weighted clients that stand for the whole file. The sampled ones near the seeds share the
 * {@code nearCount} clients there evenly, and each far one has its own count.
 */
record Coreset(List<Client> near, long nearCount, List<FarSample.Far> far, List<Line> seeds) {
  /** This many near rows show where sites are wanted, at a bearable cost for each site. */
  private static final int NEAR_LANDMARKS = 400;

  List<Line> nearRows() {
    return Client.rowsOf(near);
  }

  List<Line> farRows() {
    return Client.rowsOf(far.stream().map(FarSample.Far::client).toList());
  }

  /** The near rows, and then the far ones. */
  List<Line> rows() {
    return Stream.concat(nearRows().stream(), farRows().stream()).toList();
  }

  /** How many clients of the file each near client stands for. */
  double standsFor() {
    // An object that the sample holds only in part may be near there and far in the file.
    return Math.max(1, (double) nearCount / near.size());
  }

  /** Whole weights for the near and then the far clients, which add up to those of the file. */
  long[] weights() {
    int size = near.size();
    return LongStream.concat(
            LongStream.range(0, size).map(i -> (i + 1) * nearCount / size - i * nearCount / size),
            far.stream().mapToLong(FarSample.Far::count))
        .toArray();
  }

  /** Rows from every part of the file, near which a site may be of use. */
  List<Line> landmarks() {
    List<Line> landmarks = new ArrayList<>(seeds);
    List<Line> rows = nearRows();
    int count = Math.min(rows.size(), NEAR_LANDMARKS);
    for (int i = 0; i < count; i++) {
      landmarks.add(rows.get(i * rows.size() / count));
    }
    far.forEach(each -> landmarks.add(each.client().rows().get(0)));
    return landmarks;
  }
}
