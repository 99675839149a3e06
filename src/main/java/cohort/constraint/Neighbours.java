package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Globe;
import cohort.data.Table;
import cohort.maps.Delaunay;
import cohort.maps.Geometries;
import cohort.maps.Touching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** One way to say which rows are neighbours. */
public interface Neighbours {
  /** The pairs of clients. One may occur twice, and may name one client twice. */
  List<int[]> pairs(Rows rows, Contiguity asked);

  /** For the report, such as "shared borders". */
  String describe();

  /** The table that holds the geometries which it goes by, if it goes by any. */
  default Optional<Table> shapes(Rows rows) {
    return Optional.empty();
  }

  /** The table's rows for which it has no geometry. */
  default IntStream unplaced(Rows rows, Contiguity asked) {
    return shapes(rows).stream().flatMapToInt(table -> Geometries.empty(table, rows.checkStop()));
  }

  /** Whether a user wrote down which rows are neighbours. */
  default boolean isFileOfPairs() {
    return false;
  }

  /** The column whose values its file says that it uses. */
  default Optional<String> key() {
    return Optional.empty();
  }

  /** The same with only those pairs of identifiers that pass a test. */
  default Neighbours among(BiPredicate<String, String> present) {
    return this;
  }

  /** {@code place} says where the pair was given, such as "line 3 of borders.csv". */
  record Pair(String first, String second, String place) {}

  /** How a file names the rows. */
  enum Naming {
    /** By their identifiers if there are any, and else by their numbers from 1. */
    USUAL,
    /** The same with numbers from 0, as PySAL writes them. */
    FROM_ZERO,
    /** Only by their identifiers. */
    BY_IDENTIFIER,
    /** By their numbers from 1 in any case. */
    BY_ORDER
  }

  /**
   * Pairs that are given by name.
   *
   * @param source the name of their file
   * @param units how many rows the file says it is for, or 0
   */
  record Listed(String source, List<Pair> listed, Optional<String> key, int units, Naming naming)
      implements Neighbours {
    public Listed(String source, List<Pair> listed) {
      this(source, listed, Optional.empty(), 0, Naming.USUAL);
    }

    /** A row that is only a site joins no cluster, so it connects nothing. */
    @Override
    public List<int[]> pairs(Rows rows, Contiguity asked) {
      Optional<Role> identifiers = asked.identifiers().filter(role -> naming != Naming.BY_ORDER);
      if (identifiers.isEmpty() && naming == Naming.BY_IDENTIFIER) {
        throw new BadData(
            "%s does not list its units as 1, 2, 3 and so on, so they are no row numbers; name"
                + " the column that holds them with -id-attribute.",
            source);
      }
      if (identifiers.isEmpty() && units > 0) {
        RowNames.checkCount(rows, source, units);
      }
      RowNames names = new RowNames(rows, identifiers);
      boolean shifts = naming == Naming.FROM_ZERO && identifiers.isEmpty();
      UnaryOperator<String> counted =
          name -> shifts ? String.valueOf(Integer.parseInt(name) + 1) : name;
      List<int[]> pairs = new ArrayList<>();
      for (Pair pair : listed) {
        rows.checkStop().run();
        int first = names.client(counted.apply(pair.first), pair.place);
        int second = names.client(counted.apply(pair.second), pair.place);
        if (first >= 0 && second >= 0) {
          pairs.add(new int[] {first, second});
        }
      }
      if (naming != Naming.BY_ORDER) {
        names.checkUnambiguous(
            source,
            listed.stream().flatMap(pair -> Stream.of(pair.first, pair.second)).toList(),
            shifts ? 0 : 1);
      }
      return pairs;
    }

    @Override
    public boolean isFileOfPairs() {
      return naming != Naming.BY_ORDER;
    }

    @Override
    public Neighbours among(BiPredicate<String, String> present) {
      List<Pair> kept =
          listed.stream().filter(pair -> present.test(pair.first, pair.second)).toList();
      return new Listed(source, kept, key, units, naming);
    }

    @Override
    public String describe() {
      return "the pairs of " + source;
    }
  }

  /** Polygons that share a border. */
  record Borders() implements Neighbours {
    @Override
    public List<int[]> pairs(Rows rows, Contiguity asked) {
      return Touching.pairs(
          Geometries.polygons(rows.table(), rows.clients(), rows.checkStop()), rows.checkStop());
    }

    @Override
    public Optional<Table> shapes(Rows rows) {
      return Optional.of(rows.table());
    }

    @Override
    public String describe() {
      return "shared borders";
    }
  }

  /**
   * Delaunay neighbours. A row's place is that of its geometry, else its latitude and longitude,
   * else its x and y, else its values in the two columns that distances are measured on.
   */
  record Nearby() implements Neighbours {
    @Override
    public List<int[]> pairs(Rows rows, Contiguity asked) {
      Table table = rows.table();
      Optional<Column> shapes = Geometries.column(table);
      if (shapes.isPresent()) {
        List<Geometry> all = Geometries.of(table, shapes.get(), rows.clients(), rows.checkStop());
        return all.stream().allMatch(Geometries::isInDegrees)
            ? Delaunay.onGlobe(all.stream().map(Geometries::location).toList(), rows.checkStop())
            : Delaunay.inPlane(
                all.stream().map(shape -> shape.getCentroid().getCoordinate()).toList(),
                rows.checkStop());
      }
      List<String> names = table.names();
      List<Integer> norths = Globe.Axis.LATITUDE.among(names);
      List<Integer> easts = Globe.Axis.LONGITUDE.among(names);
      if (norths.size() == 1 && easts.size() == 1) {
        List<Coordinate> places =
            points(rows, List.of(names.get(easts.get(0)), names.get(norths.get(0))));
        for (int client = 0; client < places.size(); client++) {
          Globe.check(rows.clients()[client], places.get(client).y, places.get(client).x);
        }
        return Delaunay.onGlobe(places, rows.checkStop());
      }
      List<String> measured =
          table.columns().stream()
              .filter(column -> column.kind() == Column.Kind.NUMBER)
              .map(Column::name)
              .filter(asked.measured()::contains)
              .toList();
      List<String> axes = names.stream().filter(name -> name.matches("[xXyY]")).toList();
      if (axes.size() != 2 && measured.size() != 2) {
        throw new Refusal(
            "-contiguous nearby needs to know where the rows lie; call two columns latitude and"
                + " longitude, or x and y, or name just those two in -columns.");
      }
      return Delaunay.inPlane(points(rows, axes.size() == 2 ? axes : measured), rows.checkStop());
    }

    private static List<Coordinate> points(Rows rows, List<String> columns) {
      List<double[]> values =
          columns.stream()
              .map(name -> new Role(name, "-contiguous"))
              .map(role -> rows.numbers(role, rows.clients(), "a coordinate", Double::isFinite))
              .toList();
      return IntStream.range(0, rows.count())
          .mapToObj(client -> new Coordinate(values.get(0)[client], values.get(1)[client]))
          .toList();
    }

    @Override
    public Optional<Table> shapes(Rows rows) {
      return Optional.of(rows.table());
    }

    @Override
    public String describe() {
      return "Delaunay neighbours";
    }
  }
}
