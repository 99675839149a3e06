package cohort.core.solve;

import cohort.core.improve.general.Centre;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a search should start: the answer to an easier request, or to one with another number of
 * clusters.
 *
 * @param labels each row's cluster, or -1; may be empty
 */
record Guide(List<Centre> centres, int[] labels, Kind kind) {
  /** What is known of the clustering. */
  enum Kind {
    /** Nothing: it may break any primitive, and knows no lists or required sites. */
    ROUGH,
    /**
     * It is the best that a full search found with fewer primitives, so if valid it is the answer.
     */
    RELAXED,
    /** It keeps all primitives, except for those that need annealing. */
    NEARLY_VALID
  }

  /** A solution's centres in the form that a model has them. */
  static Guide of(Model model, Solution solution, Kind kind) {
    List<Centre> centres = centres(model, solution.sites(), solution.means());
    return new Guide(
        IntStream.range(0, centres.size())
            .mapToObj(cluster -> centres.get(cluster).withEntry(solution.entries()[cluster]))
            .toList(),
        solution.labels(),
        kind);
  }

  static Guide atSites(Model model, int[] sites) {
    return new Guide(centres(model, sites, new double[0][]), new int[0], Kind.ROUGH);
  }

  private static List<Centre> centres(Model model, int[] sites, double[][] means) {
    if (model.objective().hasSites()) {
      return Arrays.stream(sites).mapToObj(site -> Centre.atSite(site, 0)).toList();
    }
    return Stream.concat(
            Arrays.stream(sites).mapToObj(model.vectors()::position), Arrays.stream(means))
        .map(position -> new Centre(0, position, 0))
        .toList();
  }
}
