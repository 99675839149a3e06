package cohort.core.improve.regions;

import cohort.core.work.Indices;
import java.util.SplittableRandom;

/** Which rows each region has, and which rows lie on a border, kept up to date as rows move. */
final class RegionRows {
  private static final int NONE = -1;

  private final int[][] neighbours;
  private final int[] labels;

  /** Each region's rows are a doubly linked list. */
  private final int[] first;

  private final int[] next;
  private final int[] previous;
  private final int[] sizes;

  /** How many of each row's neighbours are in other regions. */
  private final int[] foreign;

  /** The rows that have such a neighbour, in no order, and each one's place among them. */
  private final int[] border;

  private final int[] places;
  private int borderSize;

  /** Reads the labels, which the caller changes before each call of {@link #moved}. */
  RegionRows(int[][] neighbours, int[] labels, int regions) {
    this.neighbours = neighbours;
    this.labels = labels;
    first = Indices.filled(regions, NONE);
    next = new int[labels.length];
    previous = new int[labels.length];
    sizes = new int[regions];
    foreign = new int[labels.length];
    border = new int[labels.length];
    places = new int[labels.length];
    for (int row = labels.length - 1; row >= 0; row--) {
      enter(row);
      for (int other : neighbours[row]) {
        count(row, labels[other] == labels[row] ? 0 : 1);
      }
    }
  }

  void moved(int row, int from) {
    if (previous[row] == NONE) {
      first[from] = next[row];
    } else {
      next[previous[row]] = next[row];
    }
    if (next[row] != NONE) {
      previous[next[row]] = previous[row];
    }
    sizes[from]--;
    enter(row);
    int own = 0;
    for (int other : neighbours[row]) {
      int change = labels[other] == from ? 1 : labels[other] == labels[row] ? -1 : 0;
      count(other, change);
      own += change;
    }
    count(row, own);
  }

  private void enter(int row) {
    int region = labels[row];
    next[row] = first[region];
    previous[row] = NONE;
    if (first[region] != NONE) {
      previous[first[region]] = row;
    }
    first[region] = row;
    sizes[region]++;
  }

  private void count(int row, int change) {
    if (change == 0) {
      return;
    }
    if (foreign[row] == 0) {
      places[row] = borderSize;
      border[borderSize++] = row;
    }
    foreign[row] += change;
    if (foreign[row] == 0) {
      int last = border[--borderSize];
      border[places[row]] = last;
      places[last] = places[row];
    }
  }

  int size(int region) {
    return sizes[region];
  }

  int[] rows(int region) {
    int[] rows = new int[sizes[region]];
    for (int i = 0, row = first[region]; row != NONE; row = next[row]) {
      rows[i++] = row;
    }
    return rows;
  }

  int borderSize() {
    return borderSize;
  }

  /** A random row on a border. There must be one. */
  int onBorder(SplittableRandom random) {
    return border[random.nextInt(borderSize)];
  }

  /** A random neighbour of a row on a border that is in another region. */
  int across(int row, SplittableRandom random) {
    int skipped = foreign[row] == 1 ? 0 : random.nextInt(foreign[row]);
    for (int other : neighbours[row]) {
      if (labels[other] != labels[row] && skipped-- == 0) {
        return other;
      }
    }
    throw new IllegalStateException("A row on a border has no neighbour across it.");
  }
}
