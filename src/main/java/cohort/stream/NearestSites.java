package cohort.stream;

import cohort.io.Line;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pass that finds the nearest sites of each of a few rows or positions. */
final class NearestSites implements Fold<NearestSites> {
  private final RoleCells roles;
  private final Function<Line, double[]> costs;
  private final List<Top<Line>> nearest;

  NearestSites(RoleCells roles, Function<Line, double[]> costs, int drawn, int each) {
    this.roles = roles;
    this.costs = costs;
    nearest = Stream.generate(() -> new Top<Line>(each)).limit(drawn).toList();
  }

  @Override
  public void add(Line row) {
    if (roles.isSite(row)) {
      double[] distances = costs.apply(row);
      for (int i = 0; i < distances.length; i++) {
        nearest.get(i).offer(-distances[i], row.number(), row);
      }
    }
  }

  @Override
  public void merge(NearestSites other) {
    IntStream.range(0, nearest.size()).forEach(i -> nearest.get(i).merge(other.nearest.get(i)));
  }

  List<Line> sites() {
    return nearest.stream().flatMap(top -> top.items().stream()).toList();
  }

  List<Line> sitesNear(int drawn) {
    return nearest.get(drawn).items();
  }
}
