package cohort.core.improve.annealing;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Which items each cluster has, and which of them lie on a border, kept up to date as they move.
 */
final class Members {
  private final int[][] neighbours;
  private final int[] labels;
  private final Bag[] clusters;

  /** How many of each item's neighbours are in other clusters. */
  private final int[] foreign;

  private final Bag border;

  /** Items in no order. Bags that never hold the same item may share their table of places. */
  private static final class Bag {
    final int[] places;
    int[] items = new int[8];
    int size;

    Bag(int[] places) {
      this.places = places;
    }

    void add(int item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size);
      }
      places[item] = size;
      items[size++] = item;
    }

    void remove(int item) {
      int last = items[--size];
      items[places[item]] = last;
      places[last] = places[item];
    }

    int draw(SplittableRandom random) {
      return items[random.nextInt(size)];
    }
  }

  /** Reads the labels, which the caller changes before each call of {@link #moved}. */
  Members(int[][] neighbours, int[] labels, int count) {
    this.neighbours = neighbours;
    this.labels = labels;
    int[] places = new int[labels.length];
    clusters = new Bag[count];
    Arrays.setAll(clusters, cluster -> new Bag(places));
    foreign = new int[labels.length];
    border = new Bag(new int[labels.length]);
    for (int item = 0; item < labels.length; item++) {
      clusters[labels[item]].add(item);
      for (int other : neighbours[item]) {
        count(item, labels[other] == labels[item] ? 0 : 1);
      }
    }
  }

  void moved(int item, int from) {
    clusters[from].remove(item);
    clusters[labels[item]].add(item);
    int own = 0;
    for (int other : neighbours[item]) {
      int change = labels[other] == from ? 1 : labels[other] == labels[item] ? -1 : 0;
      count(other, change);
      own += change;
    }
    count(item, own);
  }

  private void count(int item, int change) {
    if (change == 0) {
      return;
    }
    if (foreign[item] == 0) {
      border.add(item);
    }
    foreign[item] += change;
    if (foreign[item] == 0) {
      border.remove(item);
    }
  }

  int size(int cluster) {
    return clusters[cluster].size;
  }

  int[] of(int cluster) {
    return Arrays.copyOf(clusters[cluster].items, size(cluster));
  }

  /** A random item of a cluster. There must be one. */
  int in(int cluster, SplittableRandom random) {
    return clusters[cluster].draw(random);
  }

  boolean isOnBorder(int item) {
    return foreign[item] > 0;
  }

  int borderSize() {
    return border.size;
  }

  /** A random item on a border. There must be one. */
  int onBorder(SplittableRandom random) {
    return border.draw(random);
  }

  /** A random neighbour of an item on a border that is in another cluster. */
  int across(int item, SplittableRandom random) {
    int skipped = foreign[item] == 1 ? 0 : random.nextInt(foreign[item]);
    for (int other : neighbours[item]) {
      if (labels[other] != labels[item] && skipped-- == 0) {
        return other;
      }
    }
    throw new IllegalStateException("A row on a border has no neighbour across it.");
  }
}
