package cohort.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compact boxes of about equally many rows, as a k-d tree over a sample. Boxes with near numbers
 * lie near each other.
 *
 * <p>No cut can part equal points, so a point with a great many rows is a <em>crowd</em>. It stays
 * out of the tree, and has boxes of its own after the tree's, over which a hash spreads its rows.
 */
final class Boxes implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A cut is even enough if each side has this share of the rows. */
  private static final double EVEN_ENOUGH = 0.25;

  /** A point of the sample, and how many rows it stands for. */
  record Sampled(double[] point, double rows) {}

  /** A row's box, and its place along that box's longest side. */
  record Place(int box, double along) {}

  private sealed interface Node extends Serializable {}

  private record Fork(int axis, double most, Node lower, Node upper) implements Node {}

  private record Leaf(int box, int axis) implements Node {}

  private record Crowd(int firstBox, int boxes) implements Serializable {}

  /** The points up to {@code most} against the rest, and the squared error that this removes. */
  private record Cut(int axis, double most, double evenness, double gain) {
    static final Comparator<Cut> MERIT =
        Comparator.comparingDouble((Cut cut) -> Math.min(cut.evenness, EVEN_ENOUGH))
            .thenComparingDouble(Cut::gain);
  }

  private final Scales scales;
  private final double boxRows;
  private final TreeMap<double[], Crowd> crowds =
      new TreeMap<>((Comparator<double[]> & Serializable) Arrays::compare);
  private final Node root;
  private int count;

  /** The sample has each point once, and its order does not matter. */
  Boxes(List<Sampled> sample, Scales scales, double boxRows) {
    this.scales = scales;
    this.boxRows = boxRows;
    Map<Boolean, List<Sampled>> crowded =
        sample.stream()
            .sorted(Comparator.comparing(Sampled::point, Arrays::compare))
            .collect(Collectors.partitioningBy(each -> each.rows() > boxRows / 2));
    root = grow(crowded.getOrDefault(false, List.of()));
    for (Sampled crowd : crowded.getOrDefault(true, List.of())) {
      int boxes = (int) Math.ceil(crowd.rows() / boxRows);
      crowds.put(crowd.point(), new Crowd(count, boxes));
      count += boxes;
    }
  }

  private Node grow(List<Sampled> points) {
    Optional<Cut> best =
        IntStream.range(0, scales.spreads().size())
            .mapToObj(axis -> bestCut(points, axis))
            .flatMap(Optional::stream)
            .max(Cut.MERIT);
    if (best.isEmpty() || points.stream().mapToDouble(Sampled::rows).sum() <= boxRows) {
      return new Leaf(count++, best.map(Cut::axis).orElse(0));
    }
    Cut cut = best.get();
    Node lower = grow(points.stream().filter(each -> each.point[cut.axis] <= cut.most).toList());
    Node upper = grow(points.stream().filter(each -> each.point[cut.axis] > cut.most).toList());
    return new Fork(cut.axis, cut.most, lower, upper);
  }

  /** The cut that removes the most error tends to run through a gap, where it parts few groups. */
  private Optional<Cut> bestCut(List<Sampled> points, int axis) {
    TreeMap<Double, Double> rowsAt = new TreeMap<>();
    points.forEach(each -> rowsAt.merge(each.point[axis], each.rows, Double::sum));
    boolean numbers = scales.terms().isNumber(axis);
    // Numbers are summed. For categories it is the pairs of rows that agree.
    DoubleBinaryOperator term = (value, rows) -> rows * (numbers ? value : rows);
    double allRows = 0;
    double allSum = 0;
    for (Map.Entry<Double, Double> at : rowsAt.entrySet()) {
      allRows += at.getValue();
      allSum += term.applyAsDouble(at.getKey(), at.getValue());
    }
    List<Cut> cuts = new ArrayList<>();
    double rows = 0;
    double sum = 0;
    for (Map.Entry<Double, Double> at : rowsAt.entrySet()) {
      Double next = rowsAt.higherKey(at.getKey());
      if (next == null) {
        break;
      }
      rows += at.getValue();
      sum += term.applyAsDouble(at.getKey(), at.getValue());
      double rest = allRows - rows;
      double squaredGap =
          numbers
              ? StrictMath.pow(sum / rows - (allSum - sum) / rest, 2)
              : scales.weight(axis) * (sum / rows / rows + (allSum - sum) / rest / rest);
      double middle = Math.min((at.getKey() + next) / 2, Math.nextDown(next));
      cuts.add(
          new Cut(
              axis, middle, Math.min(rows, rest) / allRows, squaredGap * rows * rest / allRows));
    }
    return cuts.stream().max(Cut.MERIT);
  }

  /** {@code hash} comes from all of the row that is not blanked. */
  Place place(double[] point, long hash) {
    Crowd crowd = crowds.get(point);
    if (crowd != null) {
      return new Place(crowd.firstBox + Math.floorMod(hash, crowd.boxes), 0);
    }
    Node node = root;
    while (node instanceof Fork fork) {
      node = point[fork.axis] <= fork.most ? fork.lower : fork.upper;
    }
    Leaf leaf = (Leaf) node;
    return new Place(leaf.box, point[leaf.axis]);
  }
}
