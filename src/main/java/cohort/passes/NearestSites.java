package cohort.passes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pass that finds the nearest sites of each of a few positions. */
final class NearestSites implements Fold<NearestSites> {
  private static final long serialVersionUID = 1L;

  private final RoleColumns roles;
  private final Landmarks landmarks;
  private final List<Top<Row>> nearest;
  private final double[] lengths;

  NearestSites(RoleColumns roles, Landmarks landmarks, int each) {
    this.roles = roles;
    this.landmarks = landmarks;
    nearest = Stream.generate(() -> new Top<Row>(each)).limit(landmarks.count()).toList();
    lengths = new double[landmarks.count()];
  }

  @Override
  public void add(Row row) {
    if (roles.isSite(row)) {
      landmarks.lengthsTo(row, lengths);
      for (int i = 0; i < lengths.length; i++) {
        nearest.get(i).offer(-lengths[i], row.id(), row);
      }
    }
  }

  @Override
  public void merge(NearestSites other) {
    IntStream.range(0, nearest.size()).forEach(i -> nearest.get(i).merge(other.nearest.get(i)));
  }

  List<Row> sites() {
    return nearest.stream().flatMap(top -> top.items().stream()).toList();
  }

  List<Row> sitesNear(int landmark) {
    return nearest.get(landmark).items();
  }
}
