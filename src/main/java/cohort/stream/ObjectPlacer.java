package cohort.stream;

import cohort.constraint.UncertainObjects;
import cohort.core.model.BadData;
import cohort.core.work.Selection;
import cohort.io.Line;
import cohort.passes.Passes;
import cohort.settings.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Places uncertain objects, whose rows must follow one another. Remembering every object would take
 * memory that grows with the file, so that order is checked for the objects in the sample.
 */
final class ObjectPlacer implements Placer {
  private final RoleCells roles;
  private final Function<Line, double[]> costs;
  private final Till till;
  private final Map<String, Boolean> finished = new HashMap<>();
  private final List<Line> held = new ArrayList<>();

  ObjectPlacer(RoleCells roles, Function<Line, double[]> costs, List<String> sampled, Till till) {
    this.till = till;
    this.roles = roles;
    this.costs = costs;
    sampled.forEach(name -> finished.put(name, false));
  }

  private String name(Line row) {
    return roles.text(row, Options.OBJECT_COLUMN);
  }

  @Override
  public void place(Line row, ObjIntConsumer<Line> receiver) {
    if (!held.isEmpty() && !name(held.get(0)).equals(name(row))) {
      flush(receiver);
    }
    if (name(row).isEmpty()
        || finished.getOrDefault(name(row), false)
        || held.size() == Passes.MOST_POSITIONS) {
      throw new BadData(
          "Line %s does not continue the rows of its object '%s'; with -stream each object needs a"
              + " name and at most %s rows that follow one another, so sort the file by"
              + " -object-attribute.",
          row.number(), name(row), Passes.MOST_POSITIONS);
    }
    held.add(row);
  }

  @Override
  public void flush(ObjIntConsumer<Line> receiver) {
    if (held.isEmpty()) {
      return;
    }
    double[] chances =
        held.stream()
            .mapToDouble(
                row ->
                    roles.has(Options.PROBABILITY_COLUMN)
                        ? roles.number(row, Options.PROBABILITY_COLUMN, 0, 1, false)
                        : 1.0 / held.size())
            .toArray();
    UncertainObjects.checkTotal(name(held.get(0)), Arrays.stream(chances).sum());
    List<double[]> each = held.stream().map(costs).toList();
    int cluster =
        Selection.least(
            IntStream.range(0, each.get(0).length)
                .mapToDouble(
                    centre ->
                        IntStream.range(0, chances.length)
                            .mapToDouble(i -> chances[i] * each.get(i)[centre])
                            .sum())
                .toArray());
    for (int i = 0; i < chances.length; i++) {
      till.pay(held.get(i), cluster, chances[i] * each.get(i)[cluster]);
      receiver.accept(held.get(i), cluster);
    }
    finished.replace(name(held.get(0)), true);
    held.clear();
  }
}
