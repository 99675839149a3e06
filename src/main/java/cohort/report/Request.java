package cohort.report;

import cohort.core.assign.groups.Fairness;
import cohort.core.construct.weak.Weakness;
import cohort.core.model.Bounds;
import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.job.Outcome;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.settings.SizeLimit;
import cohort.table.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The report's lines on what was asked. */
final class Request {
  private Request() {}

  static List<Fact> facts(Outcome outcome) {
    Settings settings = outcome.settings();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Rows", String.valueOf(outcome.clients())));
    int sites = outcome.roles().sites().length;
    int unusable = outcome.centreRows().length == 0 ? 0 : sites - outcome.offered().count();
    if (settings.has(Options.SITE_COLUMN) || unusable > 0) {
      facts.add(
          new Fact(
              "Sites",
              sites
                  + (unusable > 0
                      ? ", of which " + unusable + " can never meet their size bounds"
                      : "")));
    }
    int asked = settings.get(Options.CLUSTERS);
    boolean exact = settings.fixesClusterCount();
    facts.add(
        new Fact(
            "Clusters", asked == 0 ? "any number" : (exact ? "exactly " : "at most ") + asked));
    Bounds bounds =
        settings.sizeLists().findAny().isPresent()
            ? outcome.solution().bounds()
            : outcome.offered();
    if (settings.has(Options.EQUAL_SIZES)) {
      facts.add(new Fact("Sizes", "equal, to within one row"));
    } else {
      if (settings.scheme().hasDefaultMinimum() || settings.has(Options.MIN_SIZE)) {
        facts.add(
            new Fact(
                "Minimum size",
                bound(outcome, bounds.min(), Options.MIN_SIZE, Options.MIN_SIZE_COLUMN)));
      }
      if (Double.isFinite(outcome.maximum(bounds.smallestMax()))) {
        facts.add(
            new Fact(
                "Maximum size",
                bound(outcome, bounds.max(), Options.MAX_SIZE, Options.MAX_SIZE_COLUMN)));
      }
    }
    settings.weakness().ifPresent(weakness -> facts.add(new Fact("Overlap", overlap(weakness))));
    outcome.groups().ifPresent(groups -> facts.add(new Fact("Groups", groups(settings, groups))));
    settings
        .find(Options.OUTLIERS)
        .filter(count -> count > 0)
        .ifPresent(count -> facts.add(new Fact("Outliers", "up to " + count)));
    facts.add(new Fact("Cost", objective(outcome)));
    return facts;
  }

  private static String bound(
      Outcome outcome, int[] values, Option<SizeLimit> option, Option<String> column) {
    Settings settings = outcome.settings();
    if (settings.has(column)) {
      return "each site's own, from column '" + settings.get(column) + "'";
    }
    IntFunction<String> written =
        value ->
            Numbers.format(
                option.equals(Options.MIN_SIZE) ? outcome.minimum(value) : outcome.maximum(value));
    String unit =
        settings
            .find(Options.LOAD_COLUMN)
            .map(load -> " in column '" + load + "'")
            .orElse(values[0] == 1 ? " row" : " rows");
    if (settings.sizeLists().anyMatch(option::equals)) {
      return Arrays.stream(values).mapToObj(written).collect(Collectors.joining(", ")) + unit;
    }
    String rows = written.apply(values[0]) + unit;
    if (!settings.has(option)) {
      return rows + " (the default; set it with " + option + ")";
    }
    return settings.text(option).contains("%") ? rows + " (" + settings.text(option) + ")" : rows;
  }

  private static String objective(Outcome outcome) {
    Settings settings = outcome.settings();
    if (settings.scheme().minimisesRadius()) {
      return "the radius: the largest distance from a row to its centre";
    }
    String sum =
        "the sum of "
            + (settings.squaresDistances() ? "squared " : "")
            + "distances from the rows to their "
            + (outcome.means().isEmpty() ? "centres" : "clusters' means");
    StringJoiner text = new StringJoiner(", ").add(sum);
    settings
        .find(Options.OPENING_COST)
        .ifPresent(cost -> text.add("plus " + Numbers.format(cost) + " for each cluster"));
    settings
        .find(Options.OPENING_COST_COLUMN)
        .ifPresent(column -> text.add("plus the opening costs in column '" + column + "'"));
    settings
        .find(Options.FAULT_TOLERANCE)
        .ifPresent(count -> text.add("for the " + count + " nearest centres of each row"));
    settings
        .find(Options.FAULT_TOLERANCE_COLUMN)
        .ifPresent(
            column -> text.add("for as many nearest centres as column '" + column + "' says"));
    settings
        .find(Options.OWA_WEIGHTS)
        .ifPresent(
            weights ->
                text.add(
                    "for the nearest centres in order, weighted by "
                        + settings.text(Options.OWA_WEIGHTS)));
    settings
        .find(Options.OBJECT_COLUMN)
        .ifPresent(
            column ->
                text.add(
                    "weighted by probability; the rows of an object in column '"
                        + column
                        + "' share a cluster, and sizes are expected numbers"));
    double alpha = settings.alpha();
    settings
        .find(Options.TARGET_COLUMN)
        .ifPresent(
            column ->
                text.add(
                    String.format(
                        "times %s, plus %s for each row that leaves its target in column '%s'",
                        Numbers.format(alpha), Numbers.format(1 - alpha), column)));
    return text.toString();
  }

  private static String overlap(Weakness weakness) {
    return switch (weakness.mode()) {
      case ANY -> "a row may count in any number of clusters, and pays in each";
      case TWO -> "a row may count in two clusters, and pays in both";
      case FRACTIONAL ->
          "a row may count up to "
              + Numbers.format(1 + weakness.parameter())
              + " times, and pays for each share";
      case NONE ->
          "none; instead a cluster needs only "
              + Numbers.format(weakness.parameter())
              + " of the minimum";
    };
  }

  private static String groups(Settings settings, Groups groups) {
    StringJoiner text =
        new StringJoiner("; ")
            .add(groups.count() + " in column '" + settings.get(Options.GROUP_COLUMN) + "'");
    if (groups.names().contains(Groups.MISSING)) {
      text.add("rows without a value are one of them");
    }
    if (settings.fairness() != Fairness.NONE) {
      String slack =
          settings
              .find(Options.TOLERANCE)
              .filter(share -> share > 0)
              .map(share -> Numbers.format(100 * share) + "% and ")
              .orElse("");
      text.add(
          "every cluster has the overall shares"
              + (settings.fairness() == Fairness.EXACT
                  ? " exactly"
                  : ", to within " + slack + "rounding"));
    }
    if (settings.has(Options.GROUP_MIN_SIZE)) {
      text.add("least rows of each in a cluster: " + settings.text(Options.GROUP_MIN_SIZE));
      if (settings.fairness() == Fairness.PROPORTIONAL) {
        text.add("every cluster is made large enough for its fair share to reach that");
      }
    }
    settings
        .find(Options.DIVERSITY)
        .ifPresent(diversity -> text.add("none fills more than 1/" + diversity + " of a cluster"));
    if (settings.has(Options.CHROMATIC)) {
      text.add("no two rows of one group share a cluster");
    }
    return text.toString();
  }
}
