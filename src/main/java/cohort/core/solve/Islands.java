package cohort.core.solve;

import cohort.core.model.Adjacency;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Resource;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The necessary conditions of a graph that falls into parts. No cluster spans two parts, so each
 * part must make whole clusters by itself, or stay out.
 */
final class Islands {

  /** A message names this many rows of an island. */
  private static final int NAMED = 5;

  /** More islands than this are a fault in the neighbours, which no list of bridges should mend. */
  private static final int MOST_BRIDGES = 1_000;

  private final Model model;
  private final Adjacency graph;
  private final List<int[]> parts;
  private final int[] partOfRow;
  private final int outliers;

  /** The numbers of clusters that a part allows, and why not if there is none. */
  private record Room(int least, int most, List<Label> labels, String obstacle) {}

  private Islands(Model model, Adjacency graph) {
    this.model = model;
    this.graph = graph;
    parts = graph.parts();
    partOfRow = Adjacency.partOfRow(parts);
    outliers = model.primitives().outliers();
  }

  /** Narrows the numbers of clusters that the other conditions leave. */
  static ClusterCount check(Model model, ClusterCount clusters) {
    return model
        .primitives()
        .adjacency()
        .map(graph -> new Islands(model, graph))
        .filter(islands -> islands.parts.size() > 1)
        .map(islands -> islands.narrow(clusters))
        .orElse(clusters);
  }

  private ClusterCount narrow(ClusterCount clusters) {
    checkLinks();
    int least = 0;
    int most = 0;
    int stranded = 0;
    List<Label> labels = new ArrayList<>(List.of(graph.label()));
    List<Integer> usable = new ArrayList<>();
    for (int part = parts.size() - 1; part >= 0; part--) {
      Room room = room(parts.get(part));
      labels.addAll(room.labels);
      if (room.least <= room.most) {
        usable.add(parts.get(part).length);
        least += room.least;
        most += room.most;
        continue;
      }
      stranded += parts.get(part).length;
      if (stranded > outliers) {
        throw Infeasible.because(
            labels,
            "%s is cut off from the other rows, and %s. %s",
            describe(part),
            room.obstacle,
            parts.size() == 2 && part == 1 ? advice() : Message.of("%s %s", islands(), advice()));
      }
    }
    // The smallest parts stay out for as long as they may, and each of the others needs a cluster.
    int occupied = usable.size();
    for (int size : usable) {
      stranded += size;
      occupied -= stranded <= outliers ? 1 : 0;
    }
    least = outliers == 0 ? least : occupied;
    if (least > clusters.most() || most < clusters.least()) {
      throw wrongNumber(
          labels,
          least > clusters.most() ? "need at least " + least : "allow at most " + most,
          clusters);
    }
    return new ClusterCount(Math.max(least, clusters.least()), Math.min(most, clusters.most()));
  }

  private void checkLinks() {
    for (Link link : model.primitives().together()) {
      int first = link.rows()[0];
      for (int row : link.rows()) {
        if (partOfRow[row] != partOfRow[first] && link.rows().length > outliers) {
          throw Infeasible.because(
              List.of(graph.label(), link.label()),
              "%s keeps the %s together, but no chain of neighbours joins them. %s",
              link.cause(),
              model.points().name(first, row),
              Message.of("%s %s", islands(), advice()));
        }
      }
    }
  }

  /** With outliers a part may shed rows, so that its maximums say nothing. */
  private Room room(int[] rows) {
    int least = 1;
    int most = rows.length;
    List<Label> labels = new ArrayList<>();
    for (Resource resource : model.primitives().resources()) {
      Capacity capacity = new Capacity(within(resource.loosest(), rows), 0, 1);
      int needed = outliers == 0 ? capacity.needed() : 1;
      if (needed > least || capacity.fillable() < most) {
        labels.add(resource.label());
      }
      least = Math.max(least, needed);
      most = Math.min(most, capacity.fillable());
      if (least > most) {
        String reason =
            most == 0
                ? "is less than a cluster needs"
                : "cannot be divided into clusters within the limits";
        String amount =
            resource.isSize()
                ? Numbers.count(rows.length, "row")
                : capacity.amount(capacity.total());
        return new Room(least, most, labels, "it has " + amount + ", which " + reason);
      }
    }
    return new Room(least, most, labels, "");
  }

  private static Resource within(Resource resource, int[] rows) {
    double[] own = Arrays.stream(rows).mapToDouble(resource.amounts()::of).toArray();
    return new Resource(
        resource.label(),
        resource.isSize() ? new Amounts.Ones(rows.length) : Amounts.Loads.of(own),
        resource.least(),
        resource.most());
  }

  private Infeasible wrongNumber(List<Label> labels, String count, ClusterCount clusters) {
    return Infeasible.because(
        labels,
        "the rows fall into %s parts that no pair of neighbours joins, and these %s clusters, where"
            + " the request allows %s. %s %s",
        parts.size(),
        count,
        clusters.least() == clusters.most()
            ? clusters.most()
            : clusters.least() + " to " + clusters.most(),
        islands(),
        advice());
  }

  private Message islands() {
    int count = parts.size() - 1;
    int named = count > MOST_BRIDGES ? NAMED : count;
    return Message.of(
        "Cut off from the largest part %s: %s%s.",
        count == 1 ? "is" : "are",
        Message.join("; ", IntStream.range(0, named).mapToObj(i -> describe(count - i)).toList()),
        named < count ? "; and " + (count - named) + " more" : "");
  }

  private Message describe(int part) {
    int[] rows = parts.get(part);
    int[] named = Arrays.stream(rows).sorted().limit(NAMED).toArray();
    List<String> captions =
        Arrays.stream(named)
            .mapToObj(graph.names()::caption)
            .filter(text -> !text.isEmpty())
            .map(text -> "'" + text + "'")
            .toList();
    return Message.of(
        "the island of %s%s%s",
        model.points().name(named),
        captions.isEmpty() ? "" : " (" + String.join(", ", captions) + ")",
        rows.length > NAMED ? " and " + (rows.length - NAMED) + " more" : "");
  }

  /** Ends with the lines of a file of pairs that joins all parts, so that they can be pasted. */
  private Message advice() {
    if (parts.size() - 1 > MOST_BRIDGES) {
      return Message.of(
          "Check that the neighbours are complete, or add -contiguous nearby, which joins all"
              + " rows.");
    }
    return Message.of(
        "Change the limits or -N, or allow -outliers; or join %s to the nearest row, by writing"
            + " these lines in a file and adding that with another %s:\n%s\n%s",
        parts.size() == 2 ? "it" : "each",
        graph.label().leastOption(),
        graph.names().header(),
        String.join("\n", bridges()));
  }

  /** The smallest part is joined to its nearest until one is left, so no group stays cut off. */
  private List<String> bridges() {
    // The request may measure attributes, but a bridge should be short on the map.
    Space space = graph.places().get().orElse(model.points().space());
    int[] joinedTo = partOfRow.clone();
    int[] sizes = parts.stream().mapToInt(part -> part.length).toArray();
    List<String> lines = new ArrayList<>();
    while (lines.size() < parts.size() - 1) {
      int smallest = Indices.sortedBy(sizes.length, part -> (double) sizes[part])[lines.size()];
      int[] own =
          IntStream.range(0, model.rows()).filter(row -> joinedTo[row] == smallest).toArray();
      int[] others =
          IntStream.range(0, model.rows()).filter(row -> joinedTo[row] != smallest).toArray();
      int from = nearest(space, own, nearest(space, others, own[0]));
      int to = nearest(space, others, from);
      lines.add(cell(from) + "," + cell(to));
      Arrays.stream(own).forEach(row -> joinedTo[row] = joinedTo[to]);
      sizes[joinedTo[to]] += own.length;
      sizes[smallest] = 0;
    }
    return lines;
  }

  private String cell(int row) {
    String name = graph.names().inFile(row);
    return name.matches("[^,\"\r\n]*") ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  private static int nearest(Space space, int[] rows, int to) {
    double[] distances = new double[rows.length];
    space.distances(rows, to, distances);
    return rows[Selection.least(distances)];
  }
}
