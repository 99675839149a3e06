package cohort.core.certify.means;

import cohort.core.work.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Projects one row of a matrix onto its floors, its ceilings and its {@link RowRule}s. The nearest
 * point is the row plus a nonnegative multiple of each rule's normal, cut to the box. The row
 * changes slowly, so a few secant steps from the last multiples keep up with it.
 */
final class RowProjection {
  private static final int SECANT_STEPS = 3;

  /** A rule's steps end once they have cut its slack or its excess to this share. */
  private static final float NEAR = 0.3f;

  /** A slope falls by at most this factor in a step, as a flat stretch may end at any time. */
  private static final float FLATTER = 4;

  /** It stays above this share of the slope that it would have without the box. */
  private static final float FLATTEST = 1e-3f;

  private final int row;
  private final float floor;
  private final float[] ceilings;
  private final List<Halfspace> halfspaces = new ArrayList<>();

  /** One rule on this row, with its multiplier and how fast its slack grows with that. */
  private static final class Halfspace {
    private final int rule;
    private final int place;
    private final float[] coefficients;
    private final float diagonal;
    private final float steepest;
    private float slope;
    private float multiplier;

    Halfspace(int rule, int place, float[] coefficients, float diagonal, int row) {
      this.rule = rule;
      this.place = place;
      this.coefficients = coefficients;
      this.diagonal = diagonal;
      float[] normal = coefficients.clone();
      normal[row] -= diagonal;
      steepest = Math.max(1e-20f, VectorMath.dot(normal, normal));
      slope = steepest;
    }
  }

  private RowProjection(PairProgram program, int row) {
    this.row = row;
    floor = (float) program.floor(row, row);
    ceilings = new float[program.rows()];
    for (int j = 0; j < ceilings.length; j++) {
      ceilings[j] = (float) program.ceiling(row, j);
    }
  }

  /** One for each row. */
  static RowProjection[] of(PairProgram program) {
    RowProjection[] all = new RowProjection[program.rows()];
    Arrays.setAll(all, row -> new RowProjection(program, row));
    for (int index = 0; index < program.rules().size(); index++) {
      RowRule rule = program.rules().get(index);
      float[] coefficients = VectorMath.narrowed(rule.coefficients());
      for (int place = 0; place < rule.rows().length; place++) {
        int row = rule.rows()[place];
        all[row].halfspaces.add(
            new Halfspace(index, place, coefficients, (float) rule.diagonals()[place], row));
      }
    }
    return all;
  }

  /** Writes the projection of the point, and returns the work that the rules took. */
  long project(float[] point, float[] nearest) {
    if (halfspaces.isEmpty()) {
      cut(point, nearest);
      return 0;
    }
    float[] moved = point.clone();
    for (Halfspace half : halfspaces) {
      move(moved, half, half.multiplier);
    }
    cut(moved, nearest);
    long passes = 1;
    for (Halfspace half : halfspaces) {
      passes += 1 + settle(half, moved, nearest);
    }
    return passes * (point.length + 30) * 2 / 3;
  }

  /** Brings one rule's slack near 0, or else its multiplier to 0. Returns the steps taken. */
  private int settle(Halfspace half, float[] moved, float[] nearest) {
    float slack = slack(half, nearest);
    float near = NEAR * Math.abs(slack);
    int steps = 0;
    while (steps < SECANT_STEPS && Math.abs(slack) > near && (slack < 0 || half.multiplier > 0)) {
      float step = Math.max(-half.multiplier, -slack / half.slope);
      half.multiplier += step;
      move(moved, half, step);
      cut(moved, nearest);
      float next = slack(half, nearest);
      float least = Math.max(half.slope / FLATTER, FLATTEST * half.steepest);
      float slope = (next - slack) / step;
      half.slope = slope > least ? Math.min(half.steepest, slope) : least;
      slack = next;
      steps++;
    }
    return steps;
  }

  private float slack(Halfspace half, float[] point) {
    return VectorMath.dot(half.coefficients, point) - half.diagonal * point[row];
  }

  private void move(float[] point, Halfspace half, float times) {
    if (times != 0) {
      VectorMath.add(point, times, half.coefficients);
      point[row] -= times * half.diagonal;
    }
  }

  private void cut(float[] point, float[] nearest) {
    float[] most = ceilings;
    for (int j = 0; j < point.length; j++) {
      nearest[j] = Math.max(0f, Math.min(most[j], point[j]));
    }
    nearest[row] = Math.max(floor, nearest[row]);
  }

  /** Writes this row's multipliers, times a factor, by rule and by place among the rule's rows. */
  void writeMultipliers(double times, double[][] multipliers) {
    halfspaces.forEach(half -> multipliers[half.rule][half.place] = times * half.multiplier);
  }
}
