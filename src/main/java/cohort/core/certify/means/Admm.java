package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * Searches for the matrix that makes a {@link SemidefiniteFormula} large, by the alternating
 * direction method of multipliers. One side projects onto the matrices with the right eigenvalues,
 * of which it needs only the leading few, and the other onto the floors, ceilings and rules of each
 * row.
 *
 * <p>One matrix holds the whole state: its nearest point within those is the solution, and the way
 * to that point is the multiplier. Single precision is enough, since the formula checks the
 * outcome.
 */
final class Admm {
  /** Steps go this many times as far as the projections suggest, which is the usual choice. */
  private static final float OVER_RELAXATION = 1.6f;

  private static final int ROWS_PER_TASK = 64;

  /** So many more eigenvectors are followed than are in use, to see the next ones coming. */
  private static final int SPARE_VECTORS = 4;

  /** A row's level is its cost with the farthest of its neighbours that fill so many clusters. */
  private static final double LEVEL = 1.5;

  /** No good cluster holds a pair whose cost is so many times that of the farthest row. */
  private static final double FAR = 16;

  /**
   * How many clusters are wanted, and what the known solution says about their scale.
   *
   * @param clusters how many there may be
   * @param price what each of them costs
   * @param labels each row's cluster in the known solution, or -1
   * @param typical a row's mean squared distance to its centre there
   * @param farthest the largest such distance
   */
  record Guide(
      ClusterCount clusters, double price, int[] labels, double typical, double farthest) {}

  private final Guide guide;
  private final Run run;
  private final int rows;
  private final float[][] state;
  private final float[][] nearest;
  private final float[][] costs;
  private final float[][] toProject;
  private final Eigenvectors leading;
  private final double penalty;
  private final int mostVectors;
  private final PairProgram program;
  private final float[] unit;
  private final RowProjection[] projections;

  private float[][] factors = new float[0][];
  private int followed;

  /** Follows at most that many eigenvectors. The known solution is the start. */
  Admm(PairProgram program, Guide guide, int mostVectors, Run run) {
    this.program = program;
    this.guide = guide;
    this.run = run;
    this.mostVectors = mostVectors;
    rows = program.rows();
    state = new float[rows][rows];
    nearest = new float[rows][rows];
    costs = new float[rows][rows];
    toProject = new float[rows][rows];
    double[] roots = program.roots();
    double[] weights = new double[Arrays.stream(guide.labels).max().orElseThrow() + 1];
    float[][] guesses = new float[weights.length + SPARE_VECTORS][rows];
    for (int i = 0; i < rows; i++) {
      if (guide.labels[i] >= 0) {
        weights[guide.labels[i]] += roots[i] * roots[i];
        guesses[guide.labels[i]][i] = (float) (roots[i] / Math.sqrt(program.heaviest()));
      }
      for (int spare = weights.length; spare < guesses.length; spare++) {
        guesses[spare][i] = run.random().nextFloat() - 0.5f;
      }
    }
    leading = new Eigenvectors(guesses, run);
    followed = guesses.length;
    penalty = guide.typical * VectorMath.dot(roots, roots) / Math.max(1, weights.length);
    unit = VectorMath.narrowed(program.unit());
    projections = RowProjection.of(program);
    start(weights);
    run.spend(startWork(rows));
  }

  /**
   * Pairs that the known solution parts start with a multiplier that cuts their cost to a level,
   * because far pairs would otherwise take many steps to stop dominating.
   */
  private void start(double[] clusterWeights) {
    int[] labels = guide.labels;
    double[] roots = program.roots();
    int rank = Math.min(rows - 1, (int) (LEVEL * rows / Math.max(1, clusterWeights.length)));
    double[] levels = new double[rows];
    Arrays.setAll(levels, i -> Selection.valueAt(program.halfDistances(i), rank));
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < rows; j++) {
        double both = roots[i] * roots[j];
        costs[i][j] = (float) (capped(i, j) / penalty);
        state[i][j] =
            labels[i] >= 0 && labels[i] == labels[j] && both > 0
                ? (float) (both / clusterWeights[labels[i]])
                : (float) Math.min(0, (levels[i] + levels[j]) / 2 * both / penalty - costs[i][j]);
      }
      prepare(i);
    }
    symmetrise();
  }

  static long startWork(long rows) {
    return 20 * rows * rows;
  }

  static long stepWork(long rows, long vectors) {
    return Eigenvectors.work(rows, vectors) + updateWork(rows, vectors);
  }

  private static long updateWork(long rows, long vectors) {
    return rows * (rows + 100) * (vectors + 12) / 8;
  }

  /** Pairs that no good cluster holds are made nearer, so that they do not use up the digits. */
  private double capped(int i, int j) {
    double cap = FAR * guide.farthest * program.roots()[i] * program.roots()[j];
    return Math.min(program.costs()[i][j], cap);
  }

  /** The work of the next step. */
  long stepWork() {
    return stepWork(rows, followed);
  }

  void step() {
    leading.follow(toProject, unit, followed);
    float[][] vectors = leading.vectors();
    double[] values = Arrays.copyOf(leading.values(), vectors.length);
    double level = level(values);
    int used = (int) Arrays.stream(values).filter(value -> value > level).count();
    followed = Math.min(mostVectors, used + SPARE_VECTORS + used / 8);
    float[][] next = new float[used + 1][rows];
    next[used] = unit;
    for (int i = 0; i < used; i++) {
      VectorMath.add(next[i], (float) Math.sqrt(Math.min(1, values[i] - level)), vectors[i]);
    }
    factors = next;
    long work = updateWork(rows, used);
    run.spend(work);
    long[] ofRules = new long[rows];
    run.workers()
        .forEachRange(
            rows,
            ROWS_PER_TASK,
            work / 5,
            (first, end) -> {
              for (int i = first; i < end; i++) {
                ofRules[i] = update(i);
              }
            });
    run.spend(Arrays.stream(ofRules).sum());
    symmetrise();
  }

  /** Rules move each row by itself, and the eigenvalues are those of the symmetric part. */
  private void symmetrise() {
    if (program.rules().isEmpty()) {
      return;
    }
    run.spend((long) rows * rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        toProject[i][j] = (toProject[i][j] + toProject[j][i]) / 2;
        toProject[j][i] = toProject[i][j];
      }
    }
  }

  /** What is taken off each eigenvalue, so that cut to between 0 and 1 they count the clusters. */
  private double level(double[] values) {
    double natural = guide.price / penalty;
    double count = trace(values, natural);
    double wanted =
        Math.max(guide.clusters.least() - 1, Math.min(guide.clusters.most() - 1, count));
    if (wanted == count || values.length == 0) {
      return natural;
    }
    double low = values[values.length - 1] - 1;
    double high = values[0];
    for (int halving = 0; halving < 40; halving++) {
      double middle = (low + high) / 2;
      if (trace(values, middle) > wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double trace(double[] values, double level) {
    double sum = 0;
    for (double value : values) {
      sum += Math.max(0, Math.min(1, value - level));
    }
    return sum;
  }

  /** One row of the last projection onto the eigenvalues. */
  private float[] solution(int i) {
    float[] times = new float[factors.length];
    for (int factor = 0; factor < times.length; factor++) {
      times[factor] = factors[factor][i];
    }
    float[] row = new float[rows];
    VectorMath.addAll(row, times, factors);
    return row;
  }

  /** Returns the work that the rules took. */
  private long update(int i) {
    float[] projected = solution(i);
    float[] row = state[i];
    float[] near = nearest[i];
    for (int j = 0; j < row.length; j++) {
      row[j] += OVER_RELAXATION * (projected[j] - near[j]);
    }
    return prepare(i);
  }

  /** Reflects a row of the state in its nearest point, and moves it against the costs. */
  private long prepare(int i) {
    float[] row = state[i];
    float[] near = nearest[i];
    float[] cost = costs[i];
    float[] out = toProject[i];
    long work = projections[i].project(row, near);
    for (int j = 0; j < row.length; j++) {
      out[j] = 2 * near[j] - row[j] - cost[j];
    }
    return work;
  }

  /** What the present multipliers prove. */
  Spectrum evaluate() {
    double[][] g = new double[rows][rows];
    double[][] multipliers =
        program.rules().stream()
            .map(rule -> new double[rule.rows().length])
            .toArray(double[][]::new);
    for (int i = 0; i < rows; i++) {
      projections[i].writeMultipliers(penalty, multipliers);
      for (int j = 0; j <= i; j++) {
        double ways = (double) nearest[i][j] - state[i][j] + nearest[j][i] - state[j][i];
        g[i][j] = capped(i, j) - penalty * ways / 2;
      }
    }
    long work = SemidefiniteFormula.work(rows);
    run.spend(work);
    // A small matrix is done before another thread could take it over.
    return run.workers()
        .abandonOnStop(
            work / 1_000, () -> SemidefiniteFormula.evaluate(program.priced(multipliers), g));
  }
}
