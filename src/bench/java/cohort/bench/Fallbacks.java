package cohort.bench;

import cohort.testing.PlantedBlobs;
import cohort.testing.Tables;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/** What the methods for large tables cost, against the solution that was planted in the rows. */
final class Fallbacks {
  private static final List<String> COMMANDS =
      List.of(
          "LowerBoundedKMedian",
          "LUKMedian",
          "BoundedKMeans",
          "WeakLowerBoundKMeans -objective median",
          "LUKCenter",
          "LUKCenter -min-size-attribute x2",
          "PrivateFairKCenter -group-attribute g -fairness exact",
          "PrivateFairKCenter -outliers 100",
          "ConstrainedKService -outliers 100",
          "ConstrainedKService -outliers 100 -objective means");

  private Fallbacks() {}

  static void run() throws Exception {
    for (String command : COMMANDS) {
      double bare = 0;
      double searched = 0;
      for (int seed = 0; seed < 3; seed++) {
        PlantedBlobs planted =
            PlantedBlobs.draw(20_000, 10, command.contains("-outliers") ? 100 : 0, seed);
        String full =
            command + " -N 10 -S " + seed + " -A \"weka.core.EuclideanDistance -D -R 1,2\"";
        Instances table = withRoles(planted);
        bare =
            Math.max(
                bare,
                Tables.build(full + " -search none", table).getCost() / planted.cost(command));
        searched = Math.max(searched, Tables.build(full, table).getCost() / planted.cost(command));
      }
      Timing.print("%6.3f without a search, %6.3f with it: %s", bare, searched, command);
    }
  }

  /** Adds minimums by site and two groups, which the planted solution keeps. */
  private static Instances withRoles(PlantedBlobs planted) {
    Instances table = Tables.numeric(planted.points());
    table.insertAttributeAt(new Attribute("x2"), 2);
    table.insertAttributeAt(new Attribute("g", List.of("a", "b")), 3);
    for (int row = 0; row < table.size(); row++) {
      table.get(row).setValue(2, 100 + row % 7);
      table.get(row).setValue(3, row / planted.blobs() % 2);
    }
    return table;
  }
}
