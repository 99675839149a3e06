package cohort.core.certify.means;

import cohort.core.model.LinearShare;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * States a request's rules for the matrix of a {@link PairProgram} over its items. Items that are
 * apart have an entry of 0. So do items further than twice the maximum radius from each other, as
 * an item's mean lies as near to a centre as its farthest row. Each end of a limit or a share, and
 * each set of friends, is a {@link RowRule}.
 */
final class PairRules {
  /** Each rule takes a pass over the matrix in every step, so further ones are left out. */
  private static final int MOST_PASSES = 24;

  /** This is wider than the rounding that a solution is allowed at the radius. */
  private static final double REACH_MARGIN = 1e-6;

  /** This share of the largest possible total covers the rounding of a share's amounts. */
  private static final double SHARE_MARGIN = 1e-12;

  private final Model model;
  private final MergedRows items;
  private final RelaxedMeans problem;
  private final List<RowRule> rules = new ArrayList<>();
  private final Primitives.Builder kept = new Primitives.Builder();

  /** Rules are loosened by the amounts of items without weight, and then do not count as kept. */
  private final boolean allWeigh;

  PairRules(Model model, MergedRows items) {
    this.model = model;
    this.items = items;
    problem = items.problem();
    allWeigh = problem.allWeigh();
    Primitives all = model.primitives();
    // Rows that count several times form no partition.
    if (problem.uses() == 1) {
      all.together().forEach(kept::merge);
      all.apart().forEach(kept::separate);
      all.reach().ifPresent(kept::limit);
      all.shares().forEach(this::add);
      all.resources().forEach(this::add);
      if (all.friends().size() <= MOST_PASSES * problem.rows()) {
        all.friends().forEach(this::befriend);
      }
    }
  }

  /** The primitives that the program takes into account. */
  Primitives kept() {
    return kept.build();
  }

  PairProgram addTo(PairProgram program) {
    return program.with(apart(), rules);
  }

  private void add(Share share) {
    if (rules.size() >= MOST_PASSES) {
      return;
    }
    int[] groups = share.groups().ofRow();
    for (LinearShare end : LinearShare.of(share.least(), share.most(), share.rounded())) {
      double[] amounts = new double[model.rows()];
      Arrays.setAll(amounts, row -> end.amount(groups[row] == share.group()));
      double margin = SHARE_MARGIN * end.whole() * model.rows();
      boolean lower = Double.isFinite(end.least());
      require(
          items.totals(amounts),
          lower ? 1 : -1,
          lower ? end.least() - margin : end.most() + margin);
    }
    if (allWeigh) {
      kept.limit(share);
    }
  }

  private void add(Resource resource) {
    boolean inBox = RelaxedMeans.limited(model).filter(resource::equals).isPresent();
    if (inBox && problem.isPartition()) {
      kept.limit(resource);
    }
    if (rules.size() >= MOST_PASSES) {
      return;
    }
    BoundedTotal total = RelaxedMeans.total(resource);
    double[] amounts = items.totals(total.amounts());
    // Limits on the weight itself say no more than the floors and ceilings do.
    if (inBox && Arrays.equals(amounts, problem.weights())) {
      return;
    }
    // An outlier is a cluster by itself, which would void a minimum.
    if (resource.hasMinimum() && problem.isPartition()) {
      require(amounts, 1, total.least());
    }
    if (resource.hasMaximum()) {
      require(amounts, -1, total.most());
    }
    if (allWeigh && (problem.isPartition() ? !inBox : !resource.hasMinimum())) {
      kept.limit(resource);
    }
  }

  /** A minimum for every cluster, or with a negative sign a maximum. */
  private void require(double[] amounts, int sign, double limit) {
    rules.add(
        RowRule.of(
            Arrays.stream(amounts).map(amount -> sign * amount).toArray(),
            sign * limit,
            problem.weights(),
            IntStream.range(0, amounts.length),
            problem.outliers() > 0));
  }

  /** The first row never stays out, and its cluster holds at least one of the others. */
  private void befriend(Link link) {
    int[] members = Indices.pick(items.ofRow(), link.rows());
    double[] friends = new double[problem.rows()];
    Arrays.stream(members).skip(1).forEach(item -> friends[item] = 1);
    if (friends[members[0]] == 0) {
      rules.add(RowRule.of(friends, 1, problem.weights(), IntStream.of(members[0]), false));
    }
    if (allWeigh) {
      kept.befriend(link);
    }
  }

  private boolean[][] apart() {
    Primitives held = kept();
    boolean[][] apart = new boolean[problem.rows()][problem.rows()];
    held.reach().ifPresent(reach -> separateBeyond(model.costOf(reach.distance()), apart));
    for (Link link : held.apart()) {
      int[] members = Indices.pick(items.ofRow(), link.rows());
      for (int first : members) {
        for (int second : members) {
          apart[first][second] |= first != second;
        }
      }
    }
    return apart;
  }

  private void separateBeyond(double squaredRadius, boolean[][] apart) {
    double diameter = 2 * (Math.sqrt(squaredRadius) + items.shift()) * (1 + REACH_MARGIN);
    PointSet all = problem.space().gather(Indices.upTo(apart.length));
    double[] squares = new double[apart.length];
    for (int i = 0; i < apart.length; i++) {
      all.distancesTo(i, squares);
      for (int j = 0; j < i; j++) {
        apart[i][j] = squares[j] > diameter * diameter;
        apart[j][i] = apart[i][j];
      }
    }
  }
}
