package cohort.cli.suggest;

import cohort.io.ColumnProfile.Kind;
import cohort.io.TableFile;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts that a table's columns seem to play. A name counts only if the cells bear it out. */
final class Clues {
  private static final Pattern GROUP =
      SeenColumn.anyOf("cluster|group|team|class|plan|table|fold|plate|batch|current|assigned");
  private static final Pattern TERRITORY =
      SeenColumn.anyOf("territory|rep|salesperson|owner|route|depot|zone|district|beat");
  private static final Pattern AMOUNT =
      SeenColumn.anyOf(
          "pop|population|people|resident|household|voter|demand|load|workload|work|hour|sale"
              + "|revenue|client|customer|order|visit|stop|kg|weight|volume|amount|count|total");

  /** Numbers that neither add up nor name a row. */
  static final Pattern MEASUREMENT =
      SeenColumn.anyOf(
          "age|year|rate|ratio|percent|pct|share|per|mean|avg|average|median|density|score|price"
              + "|x|y|z|easting|northing|elevation|altitude|lat|latitude|lon|lng|longitude");

  private static final Pattern POSTCODE = Pattern.compile("zip(code)?|postcode|postal");

  private static final int MOST_CLUSTERS = 100;
  private static final int FEWEST_PER_CLUSTER = 3;

  /** The share of the variance in place that territories explain; two halves of a square 3/8. */
  private static final double COMPACT = 0.35;

  /** Without the faulty ones. */
  final List<SeenColumn> columns;

  final List<SeenColumn> faulty;
  final Optional<Identity> identity;
  final Optional<Place> place;
  final Optional<SiteMarks> sites;
  final PersonalColumns people;
  final Optional<SeenColumn> plan;
  final Optional<SeenColumn> amount;

  /** The rows that join clusters. */
  final int[] clients;

  private final boolean whole;

  Clues(TableFile file, FirstRows rows, Set<Integer> refused) {
    whole = rows.isWhole();
    List<SeenColumn> all =
        IntStream.range(0, file.names().size())
            .mapToObj(index -> new SeenColumn(file, rows, index))
            .toList();
    faulty = all.stream().filter(column -> refused.contains(column.index)).toList();
    columns = all.stream().filter(column -> !refused.contains(column.index)).toList();
    List<SeenColumn> known = whole ? columns : List.of();
    identity = Identity.find(known);
    place = Place.find(columns, file.isMap());
    sites = SiteMarks.find(known);
    people = new PersonalColumns(all);
    clients =
        sites.map(SiteMarks::clients).orElseGet(() -> IntStream.range(0, rows.size()).toArray());
    plan =
        known.stream()
            .filter(column -> isFree(column) && isPlan(column))
            .max(Comparator.comparing(Clues::isNamedLikePlan));
    amount =
        columns.stream()
            .filter(column -> isFree(column) && !plan.equals(Optional.of(column)))
            .filter(this::isAmount)
            .max(Comparator.comparing(column -> column.isNamed(AMOUNT)));
  }

  Optional<SeenColumn> id() {
    return identity.map(Identity::id);
  }

  List<SeenColumn> references() {
    return identity.map(Identity::references).orElse(List.of());
  }

  private boolean isFree(SeenColumn column) {
    return Stream.of(id(), place.map(Place::first), place.map(Place::second))
            .noneMatch(Optional.of(column)::equals)
        && !sites.map(SiteMarks::column).equals(Optional.of(column))
        && !references().contains(column);
  }

  /** Unlike a county, which is compact too, such a column is the user's to change. */
  static boolean isNamedLikePlan(SeenColumn column) {
    return column.isNamed(GROUP) || column.isNamed(TERRITORY);
  }

  /** How many clients have each value. */
  Map<String, Long> sizes(SeenColumn labels) {
    return Arrays.stream(clients)
        .boxed()
        .collect(Collectors.groupingBy(labels.cells::get, Collectors.counting()));
  }

  /** Territories are compact. Classes of people have about one size, unlike an outcome's. */
  private boolean isPlan(SeenColumn column) {
    Map<String, Long> sizes = sizes(column);
    int most = Math.min(MOST_CLUSTERS, clients.length / FEWEST_PER_CLUSTER);
    boolean named = isNamedLikePlan(column);
    if (sizes.size() < 2
        || sizes.size() > most
        || sizes.containsKey("")
        || !column.holdsLabels()
        || (column.is(Kind.NUMBER) && !named)
        || !sites.map(marks -> marks.allow(column, id())).orElse(true)) {
      return false;
    }
    if (place.isPresent()) {
      double byChance = (sizes.size() - 1.0) / (clients.length - 1);
      return place.get().explainedBy(column, clients)
          > byChance + (1 - byChance) * (named ? COMPACT / 2 : COMPACT);
    }
    LongSummaryStatistics range =
        sizes.values().stream().mapToLong(size -> size).summaryStatistics();
    return column.isNamed(GROUP)
        && identity.isPresent()
        && people.areSeen()
        && 2 * range.getMax() <= 3 * range.getMin();
  }

  /** Without a telling name, amounts are known by their long tail: most lie below the mean. */
  private boolean isAmount(SeenColumn column) {
    // Inside -load a column goes by its name.
    if (!column.is(Kind.NUMBER)
        || !column.name.matches("[\\p{L}\\w][^:;\"\\p{C}]*")
        || column.profile.looksLikeCodes()
        || column.profile.summary().min() < 0
        || !(whole || column.isComplete())
        || column.isNamed(MEASUREMENT)
        || column.isNamed(Identity.ID)
        || column.isNamed(POSTCODE)) {
      return false;
    }
    double[] values = Arrays.stream(clients).mapToDouble(column::number).toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    long below = Arrays.stream(values).filter(value -> value < mean).count();
    return mean > 0 && (column.isNamed(AMOUNT) || 20 * below > 11L * values.length);
  }
}
