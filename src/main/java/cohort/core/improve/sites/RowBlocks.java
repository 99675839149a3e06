package cohort.core.improve.sites;

import cohort.core.centres.SiteProblem;
import cohort.core.space.PointSet;
import cohort.core.work.Blocks;
import java.util.Arrays;

/** A problem's rows, laid out once for measuring against many sites. */
public final class RowBlocks {
  private final SiteProblem problem;
  private final PointSet[] blocks;

  public RowBlocks(SiteProblem problem) {
    this.problem = problem;
    blocks = new PointSet[Blocks.count(problem.rows())];
    Arrays.setAll(blocks, block -> problem.space().block(block, problem.rows()));
  }

  public SiteProblem problem() {
    return problem;
  }

  int count() {
    return blocks.length;
  }

  /** Writes the distances from one block's rows to a site, and returns how many there are. */
  int distances(int block, int site, double[] out) {
    blocks[block].distancesTo(problem.sites().point(site), out);
    return Blocks.length(block, problem.rows());
  }

  /** The distance from every row to a site. */
  public double[] column(int site) {
    double[] column = new double[problem.rows()];
    double[] part = new double[Math.min(Blocks.SIZE, column.length)];
    for (int block = 0; block < blocks.length; block++) {
      int length = distances(block, site, part);
      System.arraycopy(part, 0, column, block * Blocks.SIZE, length);
    }
    return column;
  }
}
