package cohort.passes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts clients in the cells of a grid, and keeps a random one of each cell. The cells double in
 * width whenever too many are occupied. They nest, so the order of arrival does not count.
 */
final class Grid implements Serializable {
  private static final long serialVersionUID = 1L;

  /** {@code count} clients, of which the one with the highest {@code draw} is kept. */
  record Cell(Client client, double[] position, double draw, long count) implements Serializable {
    Cell plus(Cell other) {
      boolean wins =
          draw > other.draw
              || (draw == other.draw && client.first().id() < other.client.first().id());
      Cell kept = wins ? this : other;
      return new Cell(kept.client, kept.position, kept.draw, count + other.count);
    }
  }

  private final int mostCells;
  private final Map<List<Double>, Cell> cells = new HashMap<>();

  /** A cell is 2 to this power wide. */
  private int level;

  Grid(int level, int mostCells) {
    this.level = level;
    this.mostCells = mostCells;
  }

  void add(Cell cell) {
    put(cell);
    while (cells.size() > mostCells) {
      widen();
    }
  }

  void merge(Grid other) {
    while (level < other.level) {
      widen();
    }
    other.cells().forEach(this::add);
  }

  Collection<Cell> cells() {
    return cells.values();
  }

  private void put(Cell cell) {
    cells.merge(Arrays.stream(cell.position).mapToObj(this::corner).toList(), cell, Cell::plus);
  }

  /** Rounds towards zero, so that the cell at the origin can grow to hold all. */
  private double corner(double coordinate) {
    double cellsAway = Math.floor(Math.scalb(Math.abs(coordinate), -level));
    return coordinate < 0 && cellsAway > 0 ? -cellsAway : cellsAway;
  }

  private void widen() {
    List<Cell> narrow = List.copyOf(cells());
    cells.clear();
    level++;
    narrow.forEach(this::put);
  }
}
