package cohort.core.assign.general;

import cohort.core.model.SiteLink;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which sites may serve each row, under links that do not contradict each other. */
public final class AllowedSites {
  private static final int ANY = -1;

  /** The one site that each row is tied to. Empty if there are no links. */
  private final int[] homes;

  /** By site, the rows that it may not serve. */
  private final Map<Integer, BitSet> barred = new HashMap<>();

  public AllowedSites(int rows, List<SiteLink> links) {
    homes = Indices.filled(links.isEmpty() ? 0 : rows, ANY);
    for (SiteLink link : links) {
      if (link.together()) {
        Arrays.stream(link.rows()).forEach(row -> homes[row] = link.site());
      } else {
        Arrays.stream(link.rows())
            .forEach(barred.computeIfAbsent(link.site(), site -> new BitSet())::set);
      }
    }
  }

  public boolean allowsAll() {
    return homes.length == 0;
  }

  public boolean allows(int row, int site) {
    if (allowsAll()) {
      return true;
    }
    if (homes[row] != ANY) {
      return homes[row] == site;
    }
    BitSet rows = barred.get(site);
    return rows == null || !rows.get(row);
  }
}
