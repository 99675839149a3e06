package cohort.core.solve;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.work.Run;
import java.util.List;
import java.util.stream.IntStream;

/** The necessary conditions that concern particular rows: heavy ones, and those to keep apart. */
final class RowConditions {
  private final Model model;
  private final Primitives primitives;
  private final Run run;

  RowConditions(Model model, Run run) {
    this.model = model;
    this.run = run;
    primitives = model.primitives();
  }

  /** Narrows the numbers of clusters that the resources allow. */
  ClusterCount check(ClusterCount clusters) {
    primitives.resources().stream().filter(Resource::hasMaximum).forEach(this::checkHeavyRows);
    for (Link link : primitives.apart()) {
      run.workers().checkStop();
      if (link.rows().length - primitives.outliers()
          > Math.min(model.clusters().most(), model.points().sites().length)) {
        throw Infeasible.because(
            List.of(link.label()),
            "%s has %s rows that must lie apart, but -N is %s; raise -N to %s.",
            link.cause(),
            link.rows().length,
            model.clusters().most(),
            link.rows().length - primitives.outliers());
      }
    }
    return clusters;
  }

  private void checkHeavyRows(Resource resource) {
    double most = resource.most().largest().doubleValue();
    int[] heavy =
        IntStream.range(0, model.rows()).filter(row -> resource.amounts().of(row) > most).toArray();
    if (heavy.length > primitives.outliers()) {
      throw Infeasible.because(
          List.of(resource.label()),
          "%s has a load of %s, above the maximum of %s; raise %s, or split that row.",
          model.points().name(heavy[0]),
          Numbers.format(resource.amounts().of(heavy[0])),
          Numbers.format(most),
          resource.label().mostOption());
    }
  }
}
