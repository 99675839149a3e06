package cohort.core.construct;

import cohort.core.centres.Partition;
import cohort.core.model.Guarantee;
import cohort.core.space.Space;
import java.util.List;

/**
 * What a published algorithm returned. {@code overfill} is how many times its maximum size a
 * cluster may hold: 1 unless the algorithm is allowed to break that bound.
 */
public record Construction(
    Partition partition,
    String method,
    Guarantee guarantee,
    double overfill,
    List<String> remarks) {
  /** The factor if its proof applies to this distance. */
  public static Guarantee ifMetric(Space space, double factor) {
    return space.isMetric()
        ? new Guarantee.Factor(factor)
        : new Guarantee.None(
            "the cost is not known to be a metric; squares and weights make it none");
  }
}
