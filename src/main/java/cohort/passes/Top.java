package cohort.passes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * The items with the largest keys. Ties go to the smaller id, so the order of arrival does not
 * count.
 *
 * @param <T> the items
 */
final class Top<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Entry<T>(double key, long id, T item)
      implements Comparable<Entry<T>>, Serializable {
    @Override
    public int compareTo(Entry<T> other) {
      return key == other.key ? Long.compare(other.id, id) : Double.compare(key, other.key);
    }
  }

  private final int size;
  private final PriorityQueue<Entry<T>> kept = new PriorityQueue<>();

  Top(int size) {
    this.size = size;
  }

  /** A number between 0 and 1 that looks random, and is the same wherever it is computed. */
  static double chance(long seed, long identity) {
    return 1 - new SplittableRandom(seed * 0x2545F4914F6CDD1DL + identity).nextDouble();
  }

  /** Returns the item that has no place now, if any. */
  Optional<T> offer(double key, long id, T item) {
    if (kept.size() == size && (size == 0 || isOutranked(key, id))) {
      return Optional.of(item);
    }
    kept.add(new Entry<>(key, id, item));
    return kept.size() > size ? Optional.of(kept.remove().item) : Optional.empty();
  }

  private boolean isOutranked(double key, long id) {
    Entry<T> last = kept.element();
    return key < last.key || (key == last.key && id > last.id);
  }

  /** Returns the items that have no place now. */
  List<T> merge(Top<T> other) {
    List<T> dropped = new ArrayList<>();
    other.kept.forEach(entry -> offer(entry.key, entry.id, entry.item).ifPresent(dropped::add));
    return dropped;
  }

  /** In the order of their ids. */
  List<T> items() {
    return kept.stream().sorted(Comparator.comparingLong(Entry::id)).map(Entry::item).toList();
  }
}
