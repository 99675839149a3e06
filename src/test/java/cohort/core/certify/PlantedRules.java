package cohort.core.certify;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.testing.Models;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Blobs around the first sites, under a load, a share, links, friends and a radius that the blobs
 * only just keep. So a rule that is stated too strictly cuts the planted clustering off.
 *
 * @param labels each row's blob, which is also the number of its site
 * @param cost what that clustering costs
 */
record PlantedRules(Model model, int[] labels, double cost) {
  /** The blobs have a spread of 1, and lie on a grid with that spacing. */
  static PlantedRules draw(int rows, int clusters, int sites, double spacing, Random random) {
    int[] labels = new int[rows];
    Arrays.setAll(labels, row -> row < 3 * clusters ? row % clusters : random.nextInt(clusters));
    int side = (int) Math.ceil(Math.sqrt(clusters));
    double[][] points = new double[rows + sites][];
    for (int point = 0; point < points.length; point++) {
      int blob = point < rows ? labels[point] : (point - rows) % clusters;
      double spread = point < rows || point >= rows + clusters ? 1 : 0;
      int line = blob / side;
      points[point] =
          new double[] {
            spacing * line + spread * random.nextGaussian(),
            spacing * (blob % side) + spread * random.nextGaussian()
          };
    }
    Space space = DenseVectors.euclidean(points);
    double[] paid = new double[rows];
    Arrays.setAll(paid, row -> space.distance(row, rows + labels[row]));
    int[][] members = Indices.groups(labels, clusters);
    Primitives.Builder rules =
        new Primitives.Builder()
            .limit(load(members, rows, random))
            .limit(share(members, rows, random))
            .limit(new AllowedPairs(Models.LABEL, Arrays.stream(paid).max().orElseThrow()));
    for (int count = 0; count < rows / 10; count++) {
      int blob = random.nextInt(clusters);
      int[] own = members[blob];
      int[] other = members[(blob + 1) % clusters];
      int place = random.nextInt(own.length - 2);
      int stranger = other[random.nextInt(other.length)];
      rules
          .merge(link(own[place], own[place + 1]))
          .separate(link(own[place + 2], stranger))
          .befriend(link(own[place + 2], own[0], stranger));
    }
    Points all =
        new Points(
            space,
            rows,
            Indices.range(rows, points.length),
            new double[sites],
            Optional.empty(),
            Indices.upTo(points.length));
    return new PlantedRules(
        new Model(all, Objective.MEDIAN, ClusterCount.exactly(clusters), rules.build()),
        labels,
        Arrays.stream(paid).sum());
  }

  private static Link link(int... rows) {
    return new Link(Models.LABEL, "a link", rows);
  }

  /** In tenths, whose sums are not exact in doubles. */
  private static Resource load(int[][] members, int rows, Random random) {
    Amounts loads = Amounts.of(random.ints(rows, 0, 30).mapToDouble(n -> n / 10.0).toArray());
    List<BigDecimal> totals = Arrays.stream(members).map(own -> loads.pick(own).total()).toList();
    return new Resource(
        Models.LABEL,
        loads,
        Limits.of(Collections.min(totals)),
        Limits.of(Collections.max(totals)));
  }

  private static Share share(int[][] members, int rows, Random random) {
    int[] groups = random.ints(rows, 0, 2).toArray();
    List<Ratio> shares =
        Arrays.stream(members)
            .map(own -> Ratio.of(IntStream.of(own).map(row -> groups[row]).sum(), own.length))
            .toList();
    return new Share(
        Models.LABEL,
        new Groups(groups, List.of("a", "b")),
        1,
        Collections.min(shares),
        Collections.max(shares),
        false);
  }
}
