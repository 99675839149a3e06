package cohort.elki;

import cohort.constraint.Role;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.data.Cells;
import cohort.data.Column;
import cohort.data.DenseCells;
import cohort.data.Fact;
import cohort.data.Globe;
import cohort.data.HostSpace;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.pipeline.Problem;
import cohort.settings.Settings;
import elki.data.LabelList;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.DBID;
import elki.database.ids.DBIDArrayIter;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.query.distance.DistanceQuery;
import elki.database.relation.Relation;
import elki.distance.Distance;
import elki.distance.geo.LatLngDistance;
import elki.distance.geo.LngLatDistance;
import elki.index.Index;
import elki.result.Metadata;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An ELKI relation under one of its distances, or under the metric that was asked for. A row's
 * number is its offset among the IDs.
 */
final class ElkiTable<O> {
  private final Problem problem;
  private final Distance<? super O> distance;
  private final List<Relation<?>> others;
  private final List<String> indexes;
  private final ArrayDBIDs ids;
  private final List<NumberVector> vectors;
  private final Measurement measurement;
  private final Table labels;

  /** The other relations may hold labels, or numbers that the distance does not see. */
  ElkiTable(
      Settings settings,
      Problem problem,
      Relation<O> relation,
      Distance<? super O> distance,
      List<Relation<?>> others) {
    this.problem = problem;
    this.distance = distance;
    this.others = others;
    indexes =
        Stream.concat(Stream.of(relation), others.stream()).flatMap(ElkiTable::indexes).toList();
    ids = DBIDUtil.ensureArray(relation.getDBIDs());
    vectors =
        holdsVectors(relation)
            ? values(relation).map(NumberVector.class::cast).toList()
            : List.of();
    measurement = measure(settings, relation);
    labels =
        settings.neighbourSources().isEmpty() ? labelTable() : withPlaces(labelTable(), settings);
  }

  private Measurement measure(Settings settings, Relation<O> relation) {
    Cells cells =
        vectors.isEmpty() ? new DenseCells(new double[ids.size()][0], 0) : VectorCells.of(vectors);
    Table numbers = new Table(columns(relation, cells.columns()), cells, Optional.empty());
    if (!settings.metricOptions().isEmpty() || !problem.objective().hasCentres()) {
      return problem.measure(numbers, ElkiDistances.metric(settings, numbers.names()), Map.of());
    }
    Optional<Norm> norm = ElkiDistances.fastNorm(distance);
    Measurement measured =
        Measurement.hosted(
            numbers,
            Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.NONE),
            Map.of(),
            distance.getClass().getSimpleName(),
            coordinates ->
                norm.isPresent() ? coordinates.vectors(norm.get()) : hostSpace(relation));
    // Another distance reads ELKI's own vectors, in which nothing was filled in.
    return norm.isPresent()
        ? measured
        : measured.withFacts(
            measured.facts().stream().filter(fact -> fact.label().equals("Columns")).toList());
  }

  private static Stream<String> indexes(Relation<?> relation) {
    Stream.Builder<String> names = Stream.builder();
    Metadata.hierarchyOf(relation)
        .iterChildren()
        .filter(Index.class)
        .forEach(index -> names.add(index.getClass().getSimpleName()));
    return names.build();
  }

  private static boolean holdsVectors(Relation<?> relation) {
    return NumberVector.class.isAssignableFrom(
        relation.getDataTypeInformation().getRestrictionClass());
  }

  private Stream<@Nullable Object> values(Relation<?> relation) {
    DBIDArrayIter cursor = ids.iter();
    return IntStream.range(0, ids.size()).mapToObj(row -> relation.get(cursor.seek(row)));
  }

  /**
   * Columns are chosen by name, so a name that the file gives twice is replaced by the position.
   */
  private static List<Column> columns(Relation<?> relation, int count) {
    List<String> names =
        IntStream.range(0, count).mapToObj(index -> name(relation, index)).toList();
    Map<String, Long> uses =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return IntStream.range(0, count)
        .mapToObj(
            index -> {
              String name = names.get(index);
              boolean usable = !name.isEmpty() && uses.getOrDefault(name, 0L) == 1;
              return Column.numeric(index, usable ? name : "dimension " + index);
            })
        .toList();
  }

  private static String name(Relation<?> relation, int index) {
    return relation.getDataTypeInformation() instanceof VectorFieldTypeInformation<?> field
        ? Objects.requireNonNullElse(field.getLabel(index), "")
        : "";
  }

  private Space hostSpace(Relation<O> relation) {
    if (distance instanceof LatLngDistance || distance instanceof LngLatDistance) {
      int latitude = distance instanceof LatLngDistance ? 0 : 1;
      IntStream.range(0, vectors.size())
          .forEach(
              row ->
                  Globe.check(
                      row,
                      vectors.get(row).doubleValue(latitude),
                      vectors.get(row).doubleValue(1 - latitude)));
    }
    DistanceQuery<O> query = distance.instantiate(relation);
    DBIDArrayIter first = ids.iter();
    DBIDArrayIter second = ids.iter();
    return new HostSpace(
        ids.size(),
        distance.isMetric() && !distance.isSquared(),
        (from, to) -> query.distance(first.seek(from), second.seek(to)));
  }

  DBIDs ids() {
    return ids;
  }

  DBID id(int row) {
    return DBIDUtil.deref(ids.iter().seek(row));
  }

  /** What the user should hear of even without -verbose. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!vectors.isEmpty() && others.stream().anyMatch(ElkiTable::holdsVectors)) {
      warnings.add(
          "Only the first block of "
              + Numbers.count(measurement.table().columns().size(), "numeric column")
              + " is used. The input has another, behind a column that is not numeric; move the"
              + " numeric columns together to use them all.");
    }
    if (!measurement.space().isMetric()
        && !problem.cost().objective().squaresDistances()
        && problem.search().start() != Search.Start.LIST) {
      warnings.add(
          "The distance ("
              + measurement.distanceName()
              + ") does not declare itself a metric. The constraints hold all the same, but no"
              + " worst-case factor is claimed.");
    }
    for (String index : indexes) {
      warnings.add(
          "The index ("
              + index
              + ") is not used, because Cohort computes its own distances; leave out -db.index,"
              + " unless another step needs it.");
    }
    return warnings;
  }

  /** The columns that the constraints read. */
  Table labels() {
    return labels;
  }

  /** The labels that options name, each in a column that is called by its position. */
  private Table labelTable() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    problem.roles().forEach(role -> columns.computeIfAbsent(role.column(), name -> cells(role)));
    return Table.ofTexts(ids.size(), columns);
  }

  /** If the distance is on two numbers, they are also the rows' places, for Delaunay neighbours. */
  private Table withPlaces(Table table, Settings settings) {
    List<Column> measured = measurement.columns();
    List<String> names = List.of("x", "y");
    if (distance instanceof LngLatDistance) {
      names = List.of("longitude", "latitude");
    } else if (distance instanceof LatLngDistance
        || settings.metric().kind() == Metric.Kind.GREAT_CIRCLE) {
      names = List.of("latitude", "longitude");
    }
    Table wider = table;
    for (int axis = 0; axis < 2 && measured.size() == 2; axis++) {
      double[] values = measurement.table().numbers(measured.get(axis), Indices.upTo(ids.size()));
      wider = wider.with(names.get(axis), Column.Kind.NUMBER, List.of(), values);
    }
    return wider;
  }

  private List<String> cells(Role role) {
    List<LabelBlock> blocks = new ArrayList<>();
    for (Relation<?> other : others) {
      if (TypeUtil.GUESSED_LABEL.isAssignableFromType(other.getDataTypeInformation())) {
        blocks.add(new LabelBlock(values(other).map(ElkiTable::labelsIn).toList()));
      }
    }
    int most = blocks.stream().mapToInt(LabelBlock::width).sum();
    int position =
        Numbers.whole(role.column())
            .filter(given -> given >= 0 && given < most)
            .orElseThrow(
                () ->
                    new Refusal(
                        "%s cannot be '%s': it takes a position among the labels, counted from 0,"
                            + " and the rows have %s. To make a numeric column a label, name it in"
                            + " -parser.labelIndices.",
                        Message.of(role.option()), role.column(), Numbers.count(most, "label")));
    int block = 0;
    while (position >= blocks.get(block).width()) {
      position -= blocks.get(block).width();
      block++;
    }
    return blocks.get(block).column(position, role.option());
  }

  private static List<String> labelsIn(@Nullable Object value) {
    if (value instanceof LabelList list) {
      return IntStream.range(0, list.size()).mapToObj(list::get).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }

  /** The rows' numbers under the distance, with the warnings among its facts. */
  Measurement measurement() {
    List<Fact> facts = new ArrayList<>(measurement.facts());
    warnings().forEach(warning -> facts.add(new Fact("Note", warning)));
    return measurement.withFacts(facts);
  }
}
