package cohort.core.improve.general;

import cohort.core.assign.Costs;
import cohort.core.assign.general.Placement;
import cohort.core.model.Group;
import cohort.core.model.Points;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Centres that are the weighted means of their rows. */
record MeanCentring(Vectors space, Points points) implements Centring {
  @Override
  public Costs costs(List<Centre> centres) {
    return Costs.toPositions(
        space, centres.stream().map(Centre::position).toArray(double[][]::new));
  }

  @Override
  public double between(Centre one, Centre other) {
    return space.between(one.position(), other.position());
  }

  @Override
  public Rows gather(int[] rows) {
    return (centre, out) -> space.distances(rows, centre.position(), out);
  }

  @Override
  public Centre near(int row, int entry, List<Centre> others) {
    return new Centre(0, space.position(row), entry);
  }

  @Override
  public boolean isFixed(Centre centre) {
    return false;
  }

  @Override
  public List<Centre> recentre(
      List<Centre> centres, int[][] members, Placement placement, Reach reach, Run run) {
    run.spend((long) points.rows() * (8 + Math.min(space.columns(), 100)));
    List<Centre> moved = new ArrayList<>(centres);
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      Centre before = centres.get(cluster);
      double[] mean = members[cluster].length == 0 ? before.position() : mean(members[cluster]);
      if (!Arrays.equals(mean, before.position())) {
        moved.set(cluster, new Centre(0, mean, before.entry()));
      }
    }
    return moved;
  }

  @Override
  public Centre best(Centre present, int[] rows, int[] candidates, Reach reach, Run run) {
    run.spend((long) rows.length * (8 + Math.min(space.columns(), 100)));
    return new Centre(0, mean(rows), present.entry());
  }

  /** The weighted mean, or the plain one if the rows weigh nothing. */
  double[] mean(int[] rows) {
    Group plain = Group.of(rows);
    Group weighted =
        points.weights().map(weights -> new Group(rows, Indices.pick(weights, rows))).orElse(plain);
    return (points.weights().isEmpty() || weighted.total() > 0 ? weighted : plain).centre(space);
  }
}
