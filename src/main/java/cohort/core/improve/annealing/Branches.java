package cohort.core.improve.annealing;

/**
 * Finds the rows that would be cut off from their region if one row left it.
 *
 * <p>A search spreads from each of the row's neighbours in the region, all in step, and two that
 * meet become one. It ends when only one is still spreading. So on a map the work is that of the
 * small branches, and does not grow with the region.
 */
final class Branches {
  /** A search gives up after this many rows. Cuts that deep are left to the redrawing. */
  private static final int MOST_ROWS = 400;

  private final int[][] neighbours;
  private final int[] labels;
  private final int[] queue;

  /** For each row, the last search that reached it, and the neighbour from which it did. */
  private final int[] visits;

  private final int[] sources;

  /**
   * For each of those neighbours, the one that it has been joined to, and its rows in the queue.
   */
  private final int[] joined;

  private final int[] waiting;
  private int visit;
  private int size;
  private int spreading;

  Branches(int[][] neighbours, int[] labels) {
    this.neighbours = neighbours;
    this.labels = labels;
    queue = new int[labels.length];
    visits = new int[labels.length];
    sources = new int[labels.length];
    joined = new int[labels.length];
    waiting = new int[labels.length];
  }

  /** How many rows would be cut off, or -1 if that was not found out. */
  int find(int row) {
    visits[row] = ++visit;
    sources[row] = -1;
    size = 0;
    for (int other : neighbours[row]) {
      if (labels[other] == labels[row]) {
        joined[size] = size;
        waiting[size] = 0;
        reach(other, size);
      }
    }
    spreading = size;
    for (int next = 0; spreading > 1; next++) {
      if (next == MOST_ROWS) {
        return -1;
      }
      spread(queue[next]);
    }
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (waiting[root(sources[queue[i]])] == 0) {
        queue[count++] = queue[i];
      }
    }
    return count;
  }

  /** One of the rows that the last search found to be cut off. */
  int row(int place) {
    return queue[place];
  }

  /** How many rows the last search reached. */
  int reached() {
    return size;
  }

  private void spread(int row) {
    int source = root(sources[row]);
    for (int other : neighbours[row]) {
      if (labels[other] != labels[row]) {
        continue;
      }
      if (visits[other] != visit) {
        reach(other, source);
      } else if (sources[other] >= 0 && root(sources[other]) != source) {
        int met = root(sources[other]);
        joined[met] = source;
        waiting[source] += waiting[met];
        spreading--;
      }
    }
    // The last search that spreads stands for the region itself, even if it ends here.
    if (spreading > 1 && --waiting[source] == 0) {
      spreading--;
    }
  }

  private void reach(int row, int source) {
    visits[row] = visit;
    sources[row] = source;
    waiting[source]++;
    queue[size++] = row;
  }

  private int root(int source) {
    int root = source;
    while (joined[root] != root) {
      root = joined[root];
    }
    return root;
  }
}
