package cohort.elki;

import cohort.constraint.Role;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.data.Column;
import cohort.data.Coordinates;
import cohort.data.Fact;
import cohort.data.Globe;
import cohort.data.HostSpace;
import cohort.data.MeasuredTable;
import cohort.data.Table;
import cohort.pipeline.Problem;
import elki.data.LabelList;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.data.type.VectorFieldTypeInformation;
import elki.database.ids.ArrayDBIDs;
import elki.database.ids.DBID;
import elki.database.ids.DBIDArrayIter;
import elki.database.ids.DBIDUtil;
import elki.database.query.distance.DistanceQuery;
import elki.database.relation.Relation;
import elki.distance.Distance;
import elki.distance.geo.LatLngDistance;
import elki.distance.geo.LngLatDistance;
import elki.distance.minkowski.EuclideanDistance;
import elki.distance.minkowski.ManhattanDistance;
import elki.distance.minkowski.SquaredEuclideanDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ELKI relation under one of its distances. A row's number is its offset among the IDs. */
final class ElkiTable<O> implements MeasuredTable {
  /** A subclass may override the distance, so only these exact classes take the fast path. */
  private static final Map<Class<?>, Norm> FAST =
      Map.of(
          EuclideanDistance.class,
          Norm.EUCLIDEAN,
          SquaredEuclideanDistance.class,
          Norm.SQUARED_EUCLIDEAN,
          ManhattanDistance.class,
          Norm.MANHATTAN);

  private final Problem problem;
  private final Table table;
  private final Distance<? super O> distance;
  private final List<Relation<?>> others;
  private final ArrayDBIDs ids;
  private final List<NumberVector> vectors;
  private final Optional<Coordinates> coordinates;
  private final Space space;

  /** The other relations may hold labels, or numbers that the distance does not see. */
  ElkiTable(
      Problem problem,
      Relation<O> relation,
      Distance<? super O> distance,
      List<Relation<?>> others) {
    this.problem = problem;
    this.distance = distance;
    this.others = others;
    ids = DBIDUtil.ensureArray(relation.getDBIDs());
    vectors =
        holdsVectors(relation)
            ? values(relation).map(NumberVector.class::cast).toList()
            : List.of();
    coordinates =
        Optional.of(vectors)
            .filter(rows -> !rows.isEmpty())
            .map(VectorCells::of)
            .map(cells -> new Coordinates(cells, columns(relation, cells.columns()), false));
    space =
        Optional.ofNullable(FAST.get(distance.getClass()))
            .<Space>flatMap(norm -> coordinates.map(known -> known.vectors(norm)))
            .orElseGet(() -> hostSpace(relation));
    table = labelTable();
  }

  private static boolean holdsVectors(Relation<?> relation) {
    return NumberVector.class.isAssignableFrom(
        relation.getDataTypeInformation().getRestrictionClass());
  }

  private Stream<@Nullable Object> values(Relation<?> relation) {
    DBIDArrayIter cursor = ids.iter();
    return IntStream.range(0, ids.size()).mapToObj(row -> relation.get(cursor.seek(row)));
  }

  private static List<Column> columns(Relation<?> relation, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            index -> {
              String name =
                  relation.getDataTypeInformation() instanceof VectorFieldTypeInformation<?> field
                      ? field.getLabel(index)
                      : null;
              return Column.numeric(index, name == null ? "dimension " + index : name);
            })
        .toList();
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

  DBID id(int row) {
    return DBIDUtil.deref(ids.iter().seek(row));
  }

  /** What the user should hear of even without -verbose. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!vectors.isEmpty() && others.stream().anyMatch(ElkiTable::holdsVectors)) {
      warnings.add(
          "Only the first block of "
              + Numbers.count(centreColumns().size(), "numeric column")
              + " is used. The input has another, behind a column that is not numeric; move the"
              + " numeric columns together to use them all.");
    }
    if (!space.isMetric()
        && !problem.cost().objective().squaresDistances()
        && problem.search().start() != Search.Start.LIST) {
      warnings.add(
          distanceName()
              + " does not declare itself a metric. The constraints hold all the same, but no"
              + " worst-case factor is claimed.");
    }
    return warnings;
  }

  @Override
  public Table table() {
    return table;
  }

  /** The labels that options name, each in a column that is called by its position. */
  private Table labelTable() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    problem.roles().forEach(role -> columns.computeIfAbsent(role.column(), name -> cells(role)));
    return Table.ofTexts(ids.size(), columns);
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
                        role.option(), role.column(), Numbers.count(most, "label")));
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

  @Override
  public Space space() {
    return space;
  }

  @Override
  public String distanceName() {
    return distance.getClass().getSimpleName();
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(coordinates.map(Coordinates::facts).orElse(List.of()));
    // Another distance reads ELKI's own vectors, in which nothing was filled in.
    facts.removeIf(fact -> !(space instanceof Vectors) && !fact.label().equals("Columns"));
    warnings().forEach(warning -> facts.add(new Fact("Note", warning)));
    return facts;
  }

  @Override
  public List<String> centreColumns() {
    return coordinates.stream()
        .flatMap(known -> known.columns().stream())
        .map(summary -> summary.column().name())
        .toList();
  }

  @Override
  public List<String> describeRow(int row) {
    return describePosition(
        space instanceof Vectors filled
            ? filled.position(row)
            : Arrays.copyOf(vectors.get(row).toArray(), centreColumns().size()));
  }

  @Override
  public List<String> describePosition(double[] position) {
    return Arrays.stream(position).mapToObj(value -> Numbers.format(value, 5)).toList();
  }
}
