package cohort.core.improve.means;

import cohort.core.centres.MeansProblem;
import cohort.core.model.Group;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves tight groups of rows to other clusters, counting the shift of both means. When a cluster is
 * several blobs, each blob holds its own centre close, and Lloyd's steps can never release it.
 */
final class GroupMoves {
  private static final int TRIES_PER_CLUSTER = 8;

  private GroupMoves() {}

  /** The means after the moves that pay at the present prices. For all-numeric rows. */
  static double[][] centres(MeansProblem problem, Means from, Run run) {
    Vectors space = problem.space();
    double[] prices = from.assignment().prices();
    double[][] centres = from.centres().clone();
    int[][] members =
        Arrays.stream(from.assignment().memberships().groups())
            .map(Group::rows)
            .toArray(int[][]::new);
    for (int tries = 0; tries < TRIES_PER_CLUSTER * centres.length; tries++) {
      int here = run.random().nextInt(centres.length);
      int[] own = members[here];
      run.spend(24L * own.length + 4L * centres.length);
      int[][] parts = around(space, own, own[run.random().nextInt(own.length)], centres[here]);
      int size = parts[0].length;
      if (size == 0 || size == own.length) {
        continue;
      }
      double[] mean = Group.of(parts[0]).centre(space);
      double[] joining = new double[centres.length];
      Arrays.setAll(
          joining,
          there ->
              prices[there]
                  + space.between(mean, centres[there])
                      * members[there].length
                      / (members[there].length + (there == here ? -size : size)));
      int there = Selection.least(joining);
      if (there != here) {
        members[here] = parts[1];
        members[there] = Indices.concat(members[there], parts[0]);
        centres[here] = Group.of(members[here]).centre(space);
        centres[there] = Group.of(members[there]).centre(space);
      }
    }
    return centres;
  }

  /** The rows that are nearer to the leader than to their centre, and the others. */
  private static int[][] around(Vectors space, int[] rows, int leader, double[] centre) {
    double[] toLeader = new double[rows.length];
    double[] toCentre = new double[rows.length];
    space.distances(rows, leader, toLeader);
    space.distances(rows, centre, toCentre);
    int[][] places =
        Indices.groups(
            IntStream.range(0, rows.length).map(i -> toLeader[i] < toCentre[i] ? 0 : 1).toArray(),
            2);
    return new int[][] {Indices.pick(rows, places[0]), Indices.pick(rows, places[1])};
  }
}
