package cohort.passes;

import cohort.pipeline.Problem;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;

/**
 * The first pass: an even sample of the clients and one of the sites. An object's rows stay
 * together. The items need not be rows yet, since a file's positions are known only after this
 * pass.
 *
 * @param <T> the items
 */
public final class EvenSample<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int CELLS = 200_000;
  private static final int LEAST_ROWS = 2_000;
  private static final int MOST_ROWS = 20_000;

  /** With fewer rows for each cluster, the sample's centres follow its noise. */
  private static final int ROWS_PER_CLUSTER = 60;

  /** The sampled rows, and how many clients and sites the table has. */
  public record Drawn(List<Row> clients, List<Row> sites, long clientCount, long siteCount) {
    boolean isWhole() {
      return clients.size() == clientCount;
    }
  }

  private final RoleColumns roles;
  private final long seed;
  private final Top<T> clients;
  private final Top<T> sites;
  private long clientCount;
  private long siteCount;

  /** For items that hold so many cells each. */
  public EvenSample(Problem problem, int columns) {
    roles = RoleColumns.of(problem);
    seed = problem.seed();
    int size =
        Math.max(
            Math.max(LEAST_ROWS, Math.min(MOST_ROWS, CELLS / columns)),
            ROWS_PER_CLUSTER * problem.count().number());
    clients = new Top<>(size);
    sites = new Top<>(roles.has(RoleColumns.SITES) ? size / 8 : 0);
  }

  /** Offers an item, of whose row only the id and the labels are read. */
  public void add(Row row, T item) {
    if (roles.isClient(row)) {
      clientCount++;
      long unit =
          roles.has(RoleColumns.OBJECTS)
              ? roles.label(row, RoleColumns.OBJECTS).hashCode()
              : row.id();
      clients.offer(Top.chance(seed, unit), row.id(), item);
    }
    if (roles.isSite(row)) {
      siteCount++;
      sites.offer(Top.chance(seed + 1, row.id()), row.id(), item);
    }
  }

  public Drawn drawn(Function<T, Row> toRow) {
    return new Drawn(
        clients.items().stream().map(toRow).toList(),
        sites.items().stream().map(toRow).toList(),
        clientCount,
        siteCount);
  }

  /** The pass over a source whose items are rows. */
  record OfRows(EvenSample<Row> sample) implements Fold<OfRows> {
    @Override
    public void add(Row row) {
      sample.add(row, row);
    }

    @Override
    public void merge(OfRows other) {
      sample.clients.merge(other.sample.clients);
      sample.sites.merge(other.sample.sites);
      sample.clientCount += other.sample.clientCount;
      sample.siteCount += other.sample.siteCount;
    }
  }
}
