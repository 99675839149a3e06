package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.space.TableSpace;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the rows that listed {@link Distances} name. Identifiers are text. Rows and sites that come
 * from different tables may share one, as when both are numbered from 1.
 */
public final class DistanceJoin {
  /** What messages call the tables of the rows and of the sites, such as the names of files. */
  public record Sources(String rows, String sites) {}

  private final Sources sources;
  private final Distances distances;
  private final Table table;
  private final Column identifiers;
  private final Map<String, Integer> ownRows;
  private final Map<String, Integer> addedSites;

  /** The identifiers by their loose form; filled when one is first missed. */
  private final Map<String, String> lookalikes = new HashMap<>();

  public DistanceJoin(Distances distances, Table table, Column identifiers, Sources sources) {
    this.sources = sources;
    this.distances = distances;
    this.table = table;
    this.identifiers = identifiers;
    ownRows = byName(0, table.cells().ownRows());
    addedSites = byName(table.cells().ownRows(), table.rows());
  }

  private String name(int row) {
    return Column.composed(table.text(row, identifiers).strip());
  }

  private String source(int row) {
    return row < table.cells().ownRows() ? sources.rows() : sources.sites();
  }

  private Map<String, Integer> byName(int first, int end) {
    Map<String, Integer> rows = new HashMap<>();
    for (int row = first; row < end; row++) {
      if (name(row).isEmpty()) {
        throw new BadData(
            "Distances find their rows by name, but %s has none in column '%s' of %s; give it one.",
            table.mention(row), identifiers.name(), source(row));
      }
      Integer other = rows.put(name(row), row);
      if (other != null) {
        throw new BadData(
            "Both %s and %s are called '%s' in column '%s' of %s; make the identifiers unique.",
            table.mention(other), table.mention(row), name(row), identifiers.name(), source(row));
      }
    }
    return rows;
  }

  /** Refuses distances that lead to the clients, and not from them. */
  public void checkDirection(int[] clients, int[] sites) {
    Set<String> ofClients = Arrays.stream(clients).mapToObj(this::name).collect(Collectors.toSet());
    Set<String> ofSites = Arrays.stream(sites).mapToObj(this::name).collect(Collectors.toSet());
    List<String> from = distances.from().all();
    List<String> to = distances.to().all();
    boolean fits = ofClients.containsAll(from) && ofSites.containsAll(to);
    // Rows and sites may have the same names, so that some fit either way.
    boolean fitsTurned =
        ofClients.containsAll(to)
            && (ofSites.containsAll(from) || from.stream().noneMatch(ofClients::contains));
    if (!fits && fitsTurned && !to.isEmpty() && !from.isEmpty()) {
      throw new BadData(
          "The distances in %s look reversed: they lead from names such as '%s' to rows such as"
              + " '%s', but must lead from the rows to their centres; swap from and to in the"
              + " header, or transpose a matrix.",
          distances.source(), from.get(0), to.get(0));
    }
  }

  /**
   * The table's rows that the distances lead to. There are none if the centres are sites of their
   * own, and a mix of both is refused.
   */
  public int[] centresAmongRows() {
    List<String> names = distances.to().all();
    int[] found = names.stream().filter(ownRows::containsKey).mapToInt(ownRows::get).toArray();
    for (int centre = 0; centre < names.size(); centre++) {
      if (!ownRows.containsKey(names.get(centre))
          && (found.length > 0 || lookalike(names.get(centre)).isPresent())) {
        throw unknown(
            distances.to(),
            centre,
            Message.of(
                "; all centres must be rows, or none, unless -sites lists them in a table of their"
                    + " own"));
      }
    }
    return found;
  }

  /** The entries that lead from a client to a site. A row that is both pays nothing at itself. */
  public TableSpace space(int[] clients, int[] sites) {
    BitSet isClient = new BitSet();
    BitSet isSite = new BitSet();
    Arrays.stream(clients).forEach(isClient::set);
    Arrays.stream(sites).forEach(isSite::set);
    int[] from = rows(distances.from(), ownRows, addedSites);
    int[] to = rows(distances.to(), addedSites, ownRows);
    int[] rowOfEntry = new int[distances.count()];
    Arrays.setAll(rowOfEntry, entry -> from[distances.from(entry)]);
    int[][] entries = Indices.groups(rowOfEntry, table.rows());
    TableSpace.Entries[] kept = new TableSpace.Entries[table.rows()];
    for (int row = 0; row < kept.length; row++) {
      TreeMap<Integer, Double> own = new TreeMap<>();
      for (int entry : entries[row]) {
        Double before = own.put(to[distances.to(entry)], distances.value(entry));
        if (before != null && before != distances.value(entry)) {
          throw twice(entry, before);
        }
      }
      own.putIfAbsent(row, 0.0);
      boolean counts = isClient.get(row);
      own.keySet().removeIf(centre -> !counts || !isSite.get(centre));
      kept[row] =
          new TableSpace.Entries(
              own.keySet().stream().mapToInt(centre -> centre).toArray(),
              own.values().stream().mapToDouble(value -> value).toArray());
    }
    return new TableSpace(kept, isClient, isSite);
  }

  private int[] rows(Distances.Names names, Map<String, Integer> first, Map<String, Integer> rest) {
    return IntStream.range(0, names.all().size())
        .map(
            name ->
                Optional.ofNullable(first.get(names.all().get(name)))
                    .or(() -> Optional.ofNullable(rest.get(names.all().get(name))))
                    .orElseThrow(
                        () ->
                            unknown(
                                names, name, Message.of("; correct it, or remove its distances"))))
        .toArray();
  }

  private BadData unknown(Distances.Names names, int name, Message fix) {
    String text = names.all().get(name);
    return new BadData(
        "There is no '%s' in column '%s' of %s, but %s names it%s.",
        text,
        identifiers.name(),
        names.equals(distances.to()) && !addedSites.isEmpty() ? sources.sites() : sources.rows(),
        distances.place(names.line(name)),
        lookalike(text)
            .map(
                other ->
                    Message.of(
                        "; identifiers are text, so it is not '%s': write both alike", other))
            .orElse(fix));
  }

  /** An identifier that is the same number, or differs only in its case. */
  private Optional<String> lookalike(String name) {
    if (lookalikes.isEmpty()) {
      IntStream.range(0, table.rows())
          .mapToObj(this::name)
          .forEach(each -> lookalikes.put(loosely(each), each));
    }
    return Optional.ofNullable(lookalikes.get(loosely(name)));
  }

  private static String loosely(String name) {
    return Numbers.decimal(name)
        .map(BigDecimal::stripTrailingZeros)
        .map(BigDecimal::toString)
        .orElse(name.toLowerCase(Locale.ROOT));
  }

  private BadData twice(int entry, double before) {
    return new BadData(
        "In %s, the distance from '%s' to '%s' is %s, but further up it is %s; keep one of them.",
        distances.place(distances.line(entry)),
        distances.from().all().get(distances.from(entry)),
        distances.to().all().get(distances.to(entry)),
        Numbers.format(distances.value(entry)),
        Numbers.format(before));
  }
}
