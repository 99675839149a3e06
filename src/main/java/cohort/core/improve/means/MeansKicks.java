package cohort.core.improve.means;

import cohort.core.centres.MeansProblem;
import cohort.core.model.Group;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Disturbances that Lloyd's steps cannot make: moving, dropping and adding whole clusters. */
public final class MeansKicks {
  private final MeansProblem problem;
  private final Means from;
  private final Run run;
  private final SplittableRandom random;
  private final int[][] members;
  private final List<double[]> centres;

  private MeansKicks(MeansProblem problem, Means from, Run run) {
    this.problem = problem;
    this.from = from;
    this.run = run;
    random = run.random();
    members =
        Arrays.stream(from.assignment().memberships().groups())
            .map(Group::rows)
            .toArray(int[][]::new);
    centres = new ArrayList<>(Arrays.asList(from.centres()));
  }

  /** Disturbs the centres and converges again. The result may be worse. */
  public static Means attempt(MeansProblem problem, Means from, Run run) {
    double[][] centres = new MeansKicks(problem, from, run).disturb();
    return Lloyd.descend(problem, centres, new double[centres.length], from.cost(), run)
        .map(found -> Exchanges.polishIfTiny(problem, found, run))
        .orElse(from);
  }

  /**
   * One draw from ten chooses the kick: 0 drops a cluster, 1 and 2 add one or exchange two
   * clusters' bounds, 3 to 5 move a centre into a crowded cluster, 6 and 7 reshuffle some
   * neighbours, and 8 and 9 move tight groups of rows. A kick that does not apply gives way to a
   * later one, or to the reshuffle.
   */
  private double[][] disturb() {
    int count = centres.size();
    int kind = random.nextInt(10);
    if (kind >= 8 && problem.space().isNumeric()) {
      double[][] moved = GroupMoves.centres(problem, from, run);
      if (!Arrays.equals(moved, from.centres())) {
        return moved;
      }
    }
    boolean straining =
        !problem.assigner().countsRows()
            || Arrays.stream(from.assignment().prices()).anyMatch(price -> price < 0);
    if (kind == 0 && straining && problem.admits(count - 1)) {
      centres.remove(dispensable());
    } else if (kind <= 2 && problem.admits(count + 1)) {
      centres.add(somewhereIn(members[crowded()]));
    } else if (kind <= 2 && !problem.bounds().isUniform()) {
      Collections.swap(centres, random.nextInt(count), random.nextInt(count));
    } else if (kind <= 5) {
      int crowded = crowded();
      centres.set(crowded, somewhereIn(members[crowded]));
      centres.set(dispensable(), somewhereIn(members[crowded]));
    } else {
      reshuffleNeighbours();
    }
    return centres.toArray(double[][]::new);
  }

  private void reshuffleNeighbours() {
    double[] distances = new double[centres.size()];
    problem
        .space()
        .gatherPositions(from.centres())
        .distancesFrom(random.nextInt(problem.rows()), distances);
    int[] neighbours = Selection.smallest(distances, random.nextInt(2, 6));
    int[] region =
        Arrays.stream(neighbours).flatMap(cluster -> Arrays.stream(members[cluster])).toArray();
    for (int cluster : neighbours) {
      centres.set(cluster, somewhereIn(region));
    }
  }

  private double[] somewhereIn(int[] rows) {
    return problem.space().position(rows[random.nextInt(rows.length)]);
  }

  /** Likely a cluster that costs much, or whose price turns rows away. */
  private int crowded() {
    double[] relief = new double[members.length];
    for (int cluster = 0; cluster < relief.length; cluster++) {
      for (int row : members[cluster]) {
        relief[cluster] -= from.assignment().rowCosts()[row] + from.assignment().prices()[cluster];
      }
    }
    return oneOfTheLowest(relief);
  }

  /** Likely a cluster that has a close neighbour, or whose price has to attract rows. */
  private int dispensable() {
    double[] loss = new double[members.length];
    double[][] positions = from.centres();
    double[] prices = from.assignment().prices();
    for (int cluster = 0; cluster < loss.length; cluster++) {
      run.spend(4L * loss.length);
      double nearest = Double.POSITIVE_INFINITY;
      for (int other = 0; other < loss.length; other++) {
        if (other != cluster) {
          nearest =
              Math.min(
                  nearest,
                  problem.space().between(positions[cluster], positions[other]) + prices[other]);
        }
      }
      loss[cluster] = members[cluster].length * nearest;
    }
    return oneOfTheLowest(loss);
  }

  private int oneOfTheLowest(double[] keys) {
    int rank = (int) (keys.length * StrictMath.pow(random.nextDouble(), 4));
    return Indices.sortedBy(keys.length, cluster -> keys[cluster])[rank];
  }
}
