package cohort.core.solve;

import cohort.core.model.Hint;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.work.BoundBudgets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Refuses the few requests that have no meaning or would take too long, each with its reason. */
final class Support {
  private Support() {}

  static void check(Model model, Search search) {
    if (search.certify() == Certify.ON
        && EnumSet.of(Objective.MEDIAN, Objective.SQUARED).contains(model.objective())
        && model.points().pairs() > BoundBudgets.PAIRS_TO_CERTIFY_ON_REQUEST) {
      throw new Refusal(
          "-certify on visits every pair of rows, and takes at most 200000 rows; %s.",
          Hint.NO_CERTIFICATE);
    }
    Primitives primitives = model.primitives();
    if (model.objective() == Objective.RADIUS
        && (model.points().hasOpeningCosts() || !(primitives.payment() instanceof Payment.Plain))) {
      throw new Refusal(
          "Opening costs, overlap, fault tolerance, targets and uncertain objects change the terms"
              + " of a sum, so with the radius they are not supported; use -objective median.");
    }
    if (primitives.wishesCoverage() && primitives.payment() instanceof Payment.Expected) {
      throw new Refusal(
          "A soft radius counts the rows that it leaves out, and those of an uncertain object are"
              + " only its possible places, so the two are not supported together; make the radius"
              + " hard, or give one row for each object.");
    }
    if (primitives.payment().sharesRows()) {
      checkSharedRows(model);
    }
  }

  private static void checkSharedRows(Model model) {
    Primitives primitives = model.primitives();
    if (primitives.payment() instanceof Payment.Ranked) {
      if (model.objective() == Objective.MEANS) {
        throw new Refusal(
            "Paying for several centres is not supported for means, because a row would pull at"
                + " centres that are not its own; use -objective squared.");
      }
      if (!primitives.names().isEmpty() || primitives.outliers() > 0) {
        throw new Refusal(
            "Paying for several centres together with %s is not supported, because each row is then"
                + " in several clusters, those of its nearest centres; leave one out.",
            others(primitives));
      }
    } else if (!new FastPath(model).hasOnlyMinimumSize() || model.points().hasOpeningCosts()) {
      throw new Refusal(
          "-overlap relaxes one minimum size. With opening costs or any other limit (here: %s) it"
              + " is not supported, because a borrowed row is in several clusters; leave the rest"
              + " out, or give -overlap none.",
          others(primitives));
    } else if (model.objective() == Objective.MEANS && model.clusters().least() > model.rows()) {
      throw new Refusal(
          "More means than training rows are not supported; lower -N to %s.", model.rows());
    }
  }

  private static String others(Primitives primitives) {
    List<String> names = new ArrayList<>(primitives.names());
    if (primitives.outliers() > 0) {
      names.add("outliers");
    }
    return Numbers.list(names);
  }
}
