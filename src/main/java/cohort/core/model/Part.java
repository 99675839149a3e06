package cohort.core.model;

import cohort.core.work.Indices;
import java.util.Arrays;

/**
 * Some whole clusters of a valid clustering, as a request of their own. Any valid clustering of the
 * part can take their place, since every primitive holds cluster by cluster, apart from the number
 * of outliers, of which the part keeps its own.
 *
 * @param rows in rising order
 * @param sites in rising order; no cluster outside the part may have one
 * @param entries the clusters' entries of the lists
 * @param outliers how many of the rows may stay out
 */
public record Part(int[] rows, int[] sites, int[] entries, int outliers) {
  /** Rows must pay their plain distances. */
  public Model of(Model whole) {
    Primitives all = whole.primitives();
    Primitives.Builder own = new Primitives.Builder().leaveOut(outliers);
    for (Resource resource : all.resources()) {
      own.limit(
          new Resource(
              resource.label(),
              resource.amounts().pick(rows),
              pick(resource.least()),
              pick(resource.most())));
    }
    for (Share share : all.shares()) {
      own.limit(
          new Share(
              share.label(),
              share.groups().pick(rows),
              share.group(),
              share.least(),
              share.most(),
              share.rounded()));
    }
    all.together().forEach(link -> own.merge(within(link)));
    all.apart().forEach(link -> own.separate(within(link)));
    all.reach().ifPresent(own::limit);
    own.open(places(sites, all.requiredSites()));
    return new Model(
        points(whole.points()),
        whole.objective(),
        ClusterCount.exactly(entries.length),
        own.build());
  }

  /** Whether a model's primitives are all among those that {@link #of} keeps. */
  public static boolean canBeCutFrom(Model model) {
    Primitives primitives = model.primitives();
    return primitives.payment() instanceof Payment.Plain
        && primitives.siteLinks().isEmpty()
        && !primitives.needsAnnealing();
  }

  private Limits pick(Limits limits) {
    return limits.scope() == Limits.Scope.BY_CLUSTER
        ? new Limits(limits.scope(), Arrays.stream(entries).mapToObj(limits.values()::get).toList())
        : limits.atSites(sites);
  }

  private Link within(Link link) {
    return new Link(link.label(), link.cause(), places(rows, link.rows()));
  }

  private static int[] places(int[] sorted, int[] values) {
    return Arrays.stream(values)
        .map(value -> Arrays.binarySearch(sorted, value))
        .filter(place -> place >= 0)
        .toArray();
  }

  /** The rows come first, and then the sites that are none of them. */
  private Points points(Points whole) {
    int[] sitePoints = Indices.pick(whole.sites(), sites);
    int[] further =
        Arrays.stream(sitePoints)
            .filter(point -> Arrays.binarySearch(rows, point) < 0)
            .sorted()
            .toArray();
    int[] points = Indices.concat(rows, further);
    return new Points(
        whole.space().subset(points),
        rows.length,
        Arrays.stream(sitePoints)
            .map(
                point ->
                    Arrays.binarySearch(rows, point) >= 0
                        ? Arrays.binarySearch(rows, point)
                        : rows.length + Arrays.binarySearch(further, point))
            .toArray(),
        Indices.pick(whole.openingCosts(), sites),
        whole.weights().map(weights -> Indices.pick(weights, points)),
        Indices.pick(whole.tableRows(), points));
  }
}
