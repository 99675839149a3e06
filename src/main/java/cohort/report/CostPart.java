package cohort.report;

import cohort.core.model.Blend;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One term of a blended cost, to which it adds its value times its weight. */
public record CostPart(String name, double value, double weight) {
  /** The terms of the blend; none without one. */
  public static List<CostPart> of(Optional<Blend> blend, Objective objective) {
    return blend.map(found -> of(found, objective)).orElse(List.of());
  }

  private static List<CostPart> of(Blend blend, Objective objective) {
    List<CostPart> parts = new ArrayList<>();
    String sum = objective.squaresDistances() ? "sum of squared distances" : "sum of distances";
    parts.add(new CostPart(sum, blend.distances(), blend.alpha()));
    if (blend.openingCosts() > 0) {
      parts.add(new CostPart("opening costs", blend.openingCosts(), blend.alpha()));
    }
    parts.add(
        new CostPart("rows that leave their target", (double) blend.strays(), 1 - blend.alpha()));
    return parts;
  }

  /** Such as "0.5 x 12 (sum of distances) + 0.5 x 2 (rows that leave their target)". */
  public static String formula(List<CostPart> parts) {
    return parts.stream()
        .map(
            part ->
                String.format(
                    "%s x %s (%s)",
                    Numbers.format(part.weight), Numbers.format(part.value), part.name))
        .collect(Collectors.joining(" + "));
  }
}
