package cohort.core.model;

import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The primitive behind contiguity: a graph on the rows, in which every cluster must be connected. A
 * row that stays out connects nothing.
 *
 * @param neighbours each row's neighbours in rising order, without the row itself
 * @param names how messages name the rows
 * @param places the rows where they lie on a map, if that is known, which only a message needs
 */
public record Adjacency(
    Label label, int[][] neighbours, Names names, Supplier<Optional<Space>> places) {
  /** What users call a row. */
  public interface Names {
    /** The first line of a file of pairs. */
    String header();

    /** As a file of pairs must write it. */
    String inFile(int row);

    /** As it is known besides its number, such as "Nantucket"; may be empty. */
    String caption(int row);
  }

  /** A pair may be given twice, in either order, and may name one row twice. */
  public static Adjacency of(Label label, int rows, List<int[]> pairs, Names names) {
    int[] ends = pairs.stream().flatMapToInt(Arrays::stream).toArray();
    int[][] neighbours = Indices.groups(ends, rows);
    // A pair's two ends stand side by side, so each one's place differs in the last bit.
    Arrays.setAll(
        neighbours,
        row ->
            Arrays.stream(neighbours[row])
                .map(place -> ends[place ^ 1])
                .filter(other -> other != row)
                .sorted()
                .distinct()
                .toArray());
    return new Adjacency(label, neighbours, names, Optional::empty);
  }

  public Adjacency at(Supplier<Optional<Space>> onMap) {
    return new Adjacency(label, neighbours, names, onMap);
  }

  /** The connected sets of rows with equal labels, the largest first. */
  public List<int[]> pieces(int[] labels) {
    List<int[]> pieces = new ArrayList<>();
    boolean[] seen = new boolean[labels.length];
    int[] queue = new int[labels.length];
    for (int first = 0; first < labels.length; first++) {
      if (seen[first]) {
        continue;
      }
      seen[first] = true;
      queue[0] = first;
      int size = 1;
      for (int next = 0; next < size; next++) {
        for (int other : neighbours[queue[next]]) {
          if (!seen[other] && labels[other] == labels[first]) {
            seen[other] = true;
            queue[size++] = other;
          }
        }
      }
      pieces.add(Arrays.copyOf(queue, size));
    }
    pieces.sort(Comparator.comparingInt(piece -> -piece.length));
    return pieces;
  }

  /** The connected parts of the whole graph, the largest first. */
  public List<int[]> parts() {
    return pieces(new int[neighbours.length]);
  }

  /** Each row's place in a list of parts. */
  public static int[] partOfRow(List<int[]> parts) {
    int[] places = new int[parts.stream().mapToInt(part -> part.length).sum()];
    for (int part = 0; part < parts.size(); part++) {
      for (int row : parts.get(part)) {
        places[row] = part;
      }
    }
    return places;
  }
}
