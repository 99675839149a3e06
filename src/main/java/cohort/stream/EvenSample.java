package cohort.stream;

import cohort.io.Line;
import cohort.settings.Options;
import java.util.List;

/**
 * The first pass: an even sample of the clients and one of the sites. An object's rows stay
 * together.
 */
final class EvenSample implements Fold<EvenSample> {
  private final RoleCells roles;
  private final long seed;
  private final Top<Line> clients;
  private final Top<Line> sites;
  private long clientCount;

  EvenSample(RoleCells roles, int size, long seed) {
    this.roles = roles;
    this.seed = seed;
    clients = new Top<>(size);
    sites = new Top<>(roles.has(Options.SITE_COLUMN) ? size / 8 : 0);
  }

  @Override
  public void add(Line row) {
    if (roles.isClient(row)) {
      clientCount++;
      clients.offer(
          Top.chance(
              seed,
              roles.has(Options.OBJECT_COLUMN)
                  ? roles.text(row, Options.OBJECT_COLUMN).hashCode()
                  : row.number()),
          row.number(),
          row);
    }
    if (roles.isSite(row)) {
      sites.offer(Top.chance(seed + 1, row.number()), row.number(), row);
    }
  }

  @Override
  public void merge(EvenSample other) {
    clients.merge(other.clients);
    sites.merge(other.sites);
    clientCount += other.clientCount;
  }

  List<Line> clients() {
    return clients.items();
  }

  List<Line> sites() {
    return sites.items();
  }

  long clientCount() {
    return clientCount;
  }
}
