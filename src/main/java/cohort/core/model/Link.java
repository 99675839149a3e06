package cohort.core.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows that must all share a cluster, or of which no two may. {@code cause} says where the link
 * comes from, such as "'north' in column 'family'".
 */
public record Link(Label label, String cause, int[] rows, double weight) {
  /** The weight counts only in a {@link Wish}. */
  public Link(Label label, String cause, int[] rows) {
    this(label, cause, rows, 1);
  }

  /** Each row with the next. */
  public Stream<Link> chain() {
    return IntStream.range(1, rows.length)
        .mapToObj(i -> new Link(label, cause, new int[] {rows[i - 1], rows[i]}));
  }
}
