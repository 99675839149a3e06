package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Table;
import cohort.maps.Touching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/**
 * The shared borders in a map beside the table. Its features are the rows: by their identifiers if
 * the map has that column too, and else in their order.
 *
 * @param source the name of the map's file
 * @param features the map as a table
 */
public record MapBorders(String source, Table features, List<Geometry> polygons)
    implements Neighbours {

  /** A property and a column that have the same values, each of them once. */
  private record Key(String property, String column, boolean inOrder) {
    boolean hasOneName() {
      return property.equalsIgnoreCase(column);
    }
  }

  @Override
  public List<int[]> pairs(Rows rows, Contiguity asked) {
    int[] clients = clients(rows, asked);
    return Touching.pairs(polygons, rows.checkStop()).stream()
        .map(ends -> Indices.pick(clients, ends))
        .filter(ends -> ends[0] >= 0 && ends[1] >= 0)
        .toList();
  }

  @Override
  public Optional<Table> shapes(Rows rows) {
    return Optional.of(features);
  }

  @Override
  public IntStream unplaced(Rows rows, Contiguity asked) {
    return IntStream.of(
            Indices.pick(
                clients(rows, asked),
                IntStream.range(0, polygons.size())
                    .filter(each -> polygons.get(each).isEmpty())
                    .toArray()))
        .filter(client -> client >= 0)
        .map(client -> rows.clients()[client]);
  }

  /** Each feature's client, or a negative number for a row that is none. */
  private int[] clients(Rows rows, Contiguity asked) {
    RowNames.checkCount(rows, source, features.rows());
    return byIdentifier(rows, asked.identifiers()).orElseGet(() -> byOrder(rows));
  }

  private Optional<int[]> byIdentifier(Rows rows, Optional<Role> identifiers) {
    RowNames names = new RowNames(rows, identifiers);
    return identifiers.stream()
        .flatMap(
            role ->
                features.columns().stream()
                    .filter(property -> property.name().equalsIgnoreCase(role.column())))
        .findFirst()
        .map(
            property ->
                IntStream.range(0, features.rows())
                    .map(
                        feature ->
                            names.client(
                                features.text(feature, property),
                                "feature " + (feature + 1) + " of " + source))
                    .toArray());
  }

  private int[] byOrder(Rows rows) {
    List<Key> keys = keys(rows);
    // Two numberings may be alike by chance, so a key with one name in both counts for more.
    boolean named = keys.stream().anyMatch(Key::hasOneName);
    for (Key key : keys) {
      if (!key.inOrder && key.hasOneName() == named) {
        throw new BadData(
            "The features of %s stand in another order than the rows, going by their '%s' and the"
                + " column '%s'; %sname that column with -id-attribute.",
            source, key.property, key.column, named ? "" : "give both one name, and ");
      }
    }
    return IntStream.range(0, features.rows())
        .map(row -> Arrays.binarySearch(rows.clients(), row))
        .toArray();
  }

  private List<Key> keys(Rows rows) {
    int[] all = Indices.upTo(features.rows());
    List<Key> keys = new ArrayList<>();
    for (Column column : rows.table().columns()) {
      rows.checkStop().run();
      Function<String, List<Integer>> byValue = RowNames.byIdentifier(column, rows.table());
      for (Column property : features.columns()) {
        int[] found =
            Arrays.stream(all)
                .mapToObj(feature -> byValue.apply(features.text(feature, property)))
                .takeWhile(having -> having.size() == 1)
                .mapToInt(having -> having.get(0))
                .distinct()
                .toArray();
        if (found.length == all.length) {
          keys.add(new Key(property.name(), column.name(), Arrays.equals(found, all)));
        }
      }
    }
    return keys;
  }

  @Override
  public String describe() {
    return "the borders in " + source;
  }
}
