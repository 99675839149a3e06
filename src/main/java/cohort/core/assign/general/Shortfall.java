package cohort.core.assign.general;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.SiteLink;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A primitive that a placement breaks, and in words by how much.
 *
 * @param lacksPairs whether it is that a table of distances has no entry for a row and its centre
 */
public record Shortfall(Label label, boolean isLoad, Message text, boolean lacksPairs) {
  private Shortfall(Label label, boolean isLoad, String text) {
    this(label, isLoad, Message.verbatim(text), false);
  }

  /** For rows whose centres may not serve them. It names every primitive that could be why. */
  public static List<Shortfall> unreached(Model model, int[] rows) {
    Optional<AllowedPairs> reach = model.primitives().reach();
    boolean listed = model.reachesListedPairs();
    Map<Label, String> places = new LinkedHashMap<>();
    reach.ifPresent(
        pairs ->
            places.put(
                pairs.label(),
                listed
                    ? "without a listed distance to the centre"
                    : "beyond " + pairs.label().name()));
    model.primitives().siteLinks().stream()
        .map(SiteLink::label)
        .forEach(label -> places.put(label, "at a site that is ruled out by " + label.name()));
    Message text =
        Message.of(
            "%s stayed %s",
            listed ? model.points().name(rows) : Numbers.count(rows.length, "row"),
            String.join(", or ", places.values()));
    return places.keySet().stream()
        .map(label -> new Shortfall(label, false, text, listed))
        .toList();
  }

  /** The first few in words. */
  public static Message describe(List<Shortfall> shortfalls) {
    return Message.join(
        ", and ", shortfalls.stream().map(Shortfall::text).distinct().limit(5).toList());
  }

  public static Message remedy(List<Shortfall> shortfalls, String usual) {
    return remedy(shortfalls.stream().anyMatch(Shortfall::lacksPairs), usual);
  }

  /** The ways out, which are the usual ones unless pairs are missing: those cannot be relaxed. */
  public static Message remedy(boolean lacksPairs, String usual) {
    return Message.of(
        lacksPairs
            ? "Raise -N, add entries to -distances, or let rows stay out with -outliers"
            : usual);
  }

  /** The worst miss of each limit, and the ties that are broken. */
  public static List<Shortfall> of(Placement placement) {
    Map<String, Shortfall> found = new LinkedHashMap<>();
    for (int limit = 0; limit < placement.limits.count; limit++) {
      int current = limit;
      double[] excesses =
          IntStream.range(0, placement.clusters)
              .mapToDouble(cluster -> placement.excess(cluster, current))
              .toArray();
      double worst = excesses[Selection.greatest(Arrays.stream(excesses).map(Math::abs).toArray())];
      LinearLimits.Limit broken = placement.limits.limit(limit);
      if (worst != 0) {
        String by = Numbers.format(Math.abs(worst) * broken.userUnit(), broken.isLoad() ? 6 : 2);
        String text =
            String.format(
                "%s stayed %s%s %s in a cluster",
                broken.label().name(),
                by,
                broken.isLoad() ? "" : by.equals("1") ? " row" : " rows",
                worst > 0 ? "above its maximum" : "below its minimum");
        found.putIfAbsent(
            broken.label().name(), new Shortfall(broken.label(), broken.isLoad(), text));
      }
    }
    if (placement.width > placement.clusters
        && placement.excess(placement.clusters, LinearLimits.SIZE) > 0) {
      String rows =
          Numbers.count((long) placement.excess(placement.clusters, LinearLimits.SIZE), "row");
      found.put(
          "outliers",
          new Shortfall(new Label("outliers", "-outliers"), false, rows + " too many stayed out"));
    }
    Map<Label, List<String>> causes = new LinkedHashMap<>();
    for (Tie tie : placement.ties.broken()) {
      causes.computeIfAbsent(tie.link().label(), key -> new ArrayList<>()).add(tie.link().cause());
    }
    causes.forEach(
        (label, all) -> {
          String text =
              String.format(
                  "%s stayed broken in %s (%s)",
                  label.name(),
                  Numbers.count(all.size(), "place"),
                  Numbers.list(all.stream().distinct().limit(3).toList()));
          found.put(label.name(), new Shortfall(label, false, text));
        });
    return List.copyOf(found.values());
  }
}
