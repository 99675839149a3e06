package cohort.core.construct.radius;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.radius.Minimax;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lemma 22 of Rösner and Schmidt: cuts the rows into the smallest subsets that have exactly the
 * overall shares. The rarest group is cut first, and each other group is matched to those parts at
 * the least largest distance. Every row lies within {@code spread}, at most {@code factor} optima,
 * of its subset's representative. In general that is 14 optima. The lemma states less, but compares
 * sites of one group with an optimum that may use any.
 */
record FairSubsets(int[] subsetOfRow, int[] representatives, double spread, double factor) {
  static FairSubsets of(SiteProblem problem, Groups groups, Run run) {
    int count = groups.fairParts();
    int[][] members = Indices.groups(groups.ofRow(), groups.count());
    int rarest = Indices.sortedBy(members.length, group -> members[group].length)[0];
    int each = members[rarest].length / count;
    SiteProblem amongRows =
        new SiteProblem(
            problem.space(),
            problem.rows(),
            Sites.uniform(problem.rows(), 0, problem.rows(), 0),
            ClusterCount.atMost(count));
    List<Monarchs.Part> parts =
        each == 1
            ? Arrays.stream(members[rarest])
                .mapToObj(row -> new Monarchs.Part(row, new int[] {row}))
                .toList()
            : Threshold.search(
                    amongRows,
                    threshold ->
                        new Monarchs(amongRows, new int[0], each, run)
                            .parts(members[rarest], count, threshold))
                .result();
    int[] subsetOfRow = new int[problem.rows()];
    IntStream.range(0, count)
        .forEach(
            subset ->
                Arrays.stream(parts.get(subset).rows()).forEach(row -> subsetOfRow[row] = subset));
    int[] anchors = parts.stream().mapToInt(Monarchs.Part::monarch).toArray();
    for (int group : Indices.allBut(members.length, rarest)) {
      int[] labels = match(amongRows, members[group], anchors, run);
      IntStream.range(0, labels.length).forEach(i -> subsetOfRow[members[group][i]] = labels[i]);
    }
    int[] representatives =
        Arrays.stream(Indices.groups(subsetOfRow, count))
            .mapToInt(rows -> Minimax.among(amongRows, rows, rows, run))
            .toArray();
    double spread =
        IntStream.range(0, problem.rows())
            .mapToDouble(row -> problem.space().distance(row, representatives[subsetOfRow[row]]))
            .max()
            .orElseThrow();
    // Matched rows lie within 6 + 2 optima of a monarch, and some member within 6 of it.
    return new FairSubsets(
        subsetOfRow, representatives, spread, each == 1 ? 2 : 2 * Monarchs.SOFT_STRETCH + 2);
  }

  private static int[] match(SiteProblem amongRows, int[] rows, int[] anchors, Run run) {
    int each = rows.length / anchors.length;
    SiteProblem part =
        amongRows
            .restrictedTo(rows, anchors)
            .withBounds(Bounds.uniform(anchors.length, each, each))
            .cached(run.workers());
    FixedCentres fixed = new FixedCentres(part, run);
    return fixed
        .assignWithin(
            fixed
                .smallestRadius(
                    Indices.upTo(anchors.length),
                    new double[anchors.length],
                    Double.POSITIVE_INFINITY)
                .orElseThrow())
        .labels();
  }
}
