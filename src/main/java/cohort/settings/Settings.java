package cohort.settings;

import cohort.constraint.Limit;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.model.OverlapRule;
import cohort.core.model.Refusal;
import cohort.core.solve.Effort;
import cohort.data.ColumnWeights;
import cohort.data.Metric;
import cohort.io.SideFiles;
import cohort.pipeline.Problem;
import cohort.pipeline.SideTables;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options given to one clusterer, and what they imply together. */
public final class Settings extends OptionValues {
  private final Scheme scheme;

  /** Takes texts by option name. An empty text leaves an option at its default. */
  public Settings(Scheme scheme, Map<String, String> texts) {
    super(scheme, completed(texts));
    this.scheme = scheme;
  }

  /**
   * A word for -fault-tolerance names a column, and a list of sizes says how many clusters there
   * are.
   */
  private static Map<String, String> completed(Map<String, String> texts) {
    Map<String, String> all = new HashMap<>(texts);
    all.values().removeIf(String::isBlank);
    String tolerance = all.getOrDefault(Options.FAULT_TOLERANCE.name(), "1");
    if (Numbers.decimal(tolerance).isEmpty()) {
      all.remove(Options.FAULT_TOLERANCE.name());
      if (all.put(Options.FAULT_TOLERANCE_COLUMN.name(), tolerance) != null) {
        throw Combinations.both(Options.FAULT_TOLERANCE, Options.FAULT_TOLERANCE_COLUMN);
      }
    }
    Stream.of(Options.MIN_SIZE, Options.MAX_SIZE)
        .flatMap(option -> Limit.Given.parse(texts.getOrDefault(option.name(), "")).stream())
        .filter(Limit.Given::isList)
        .findFirst()
        .ifPresent(
            list ->
                all.putIfAbsent(Options.CLUSTERS.name(), String.valueOf(list.amounts().size())));
    return all;
  }

  public Scheme scheme() {
    return scheme;
  }

  /** The options that were given as a list of sizes. */
  public Stream<Option<Limit.Given>> sizeLists() {
    return Stream.of(Options.MIN_SIZE, Options.MAX_SIZE)
        .filter(option -> find(option).filter(Limit.Given::isList).isPresent());
  }

  /** Refuses options that contradict each other. */
  public void checkCombination() {
    Combinations.check(this);
  }

  /** The problem that these options pose for a table with these columns. */
  public Problem problem(List<String> columnNames) {
    checkCombination();
    return new Presets(this).problem(columnNames);
  }

  /**
   * The distance that -distance, -scale, -columns and -column-weights ask for, or their defaults.
   */
  public Metric metric() {
    Metric.Kind kind = find(GeneralOptions.DISTANCE).orElse(Metric.Kind.EUCLIDEAN);
    return new Metric(
        kind,
        find(GeneralOptions.SCALE).orElse(kind.usualScale()),
        find(GeneralOptions.COLUMNS).orElse(List.of()),
        find(GeneralOptions.COLUMN_WEIGHTS).orElse(ColumnWeights.NONE));
  }

  /** The values of -contiguous. */
  public List<NeighbourSource> neighbourSources() {
    return find(GeneralOptions.CONTIGUOUS).orElse(List.of());
  }

  /** Reads the files of sites and distances. */
  public SideTables sideTables() {
    List<String> labels =
        Stream.of(
                GeneralOptions.ID_COLUMN,
                ConstraintOptions.PIN,
                ConstraintOptions.TOGETHER,
                ConstraintOptions.APART)
            .map(this::text)
            .toList();
    SideTables side =
        new SideTables(
            find(GeneralOptions.SITES).map(file -> SideFiles.sites(file, labels)),
            find(GeneralOptions.DISTANCES).map(SideFiles::distances));
    return find(GeneralOptions.SITES)
        .map(file -> side.withSitesFrom(String.valueOf(file.getFileName())))
        .orElse(side);
  }

  /** Refuses those files, for a door or a distance that cannot take them. */
  public void refuseSideTables(Message reason) {
    for (Option<Path> option : List.of(GeneralOptions.DISTANCES, GeneralOptions.SITES)) {
      if (has(option)) {
        throw new Refusal("%s cannot be used %s.", option, reason);
      }
    }
  }

  /** The files that the options name. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(GeneralOptions.LINKS, GeneralOptions.DISTANCES, GeneralOptions.SITES)
                .flatMap(option -> find(option).stream()),
            neighbourSources().stream().flatMap(source -> source.file().stream()))
        .toList();
  }

  /**
   * The general class on a map, which measures between the features' places unless it is told
   * otherwise. The globe has no means, so there the centres are features.
   *
   * @param location the names of the latitude and the longitude
   */
  public Settings onMap(List<String> location) {
    if (has(GeneralOptions.COLUMNS) || has(GeneralOptions.DISTANCES) || !objective().hasCentres()) {
      return this;
    }
    Map<String, String> texts = new HashMap<>(texts());
    texts.put(GeneralOptions.COLUMNS.name(), String.join(",", location));
    if (find(GeneralOptions.DISTANCE).orElse(Metric.Kind.GREAT_CIRCLE) == Metric.Kind.GREAT_CIRCLE
        && !has(GeneralOptions.SCALE)) {
      texts.put(GeneralOptions.DISTANCE.name(), Parsers.word(Metric.Kind.GREAT_CIRCLE));
      if (objective() == Objective.MEANS) {
        texts.put(GeneralOptions.OBJECTIVE.name(), Parsers.word(Objective.SQUARED));
      }
    }
    return new Settings(scheme, texts);
  }

  /** The same options with another number of clusters. */
  public Settings withClusters(int number) {
    Map<String, String> texts = new HashMap<>(texts());
    texts.put(Options.CLUSTERS.name(), String.valueOf(number));
    return new Settings(scheme, texts);
  }

  /** Those of -columns, -scale, -distance and -column-weights that were given. */
  public List<Option<?>> metricOptions() {
    return GeneralOptions.METRIC.stream().filter(this::has).toList();
  }

  /** The objective. Two released classes say means where their centres may be rows. */
  public Objective objective() {
    return switch (scheme) {
      case LOWER_BOUNDED_K_MEDIAN, LU_K_MEDIAN -> Objective.MEDIAN;
      case BOUNDED_K_MEANS -> Objective.MEANS;
      case PRIVATE_FAIR_K_CENTER, LU_K_CENTER -> Objective.RADIUS;
      case CONSTRAINED_CLUSTERER -> get(GeneralOptions.OBJECTIVE);
      case WEAK_LOWER_BOUND_K_MEANS, CONSTRAINED_K_SERVICE -> {
        boolean atRows =
            scheme == Scheme.CONSTRAINED_K_SERVICE
                || get(Options.SEARCH) == Effort.NONE
                || has(Options.MIN_SIZE_COLUMN);
        yield atRows && get(Options.OBJECTIVE) == Objective.MEANS
            ? Objective.SQUARED
            : get(Options.OBJECTIVE);
      }
    };
  }

  /** How the minimum size is relaxed, in the class that does so. */
  public Optional<OverlapRule> overlapRule() {
    return find(Options.OVERLAP)
        .map(
            mode ->
                new OverlapRule(
                    mode, find(Options.EPSILON).or(() -> find(Options.BETA)).orElse(0.5)));
  }

  /** The fairness that was chosen, or that naming a group column implies. */
  public Fairness fairness() {
    return find(Options.FAIRNESS)
        .orElse(
            scheme == Scheme.PRIVATE_FAIR_K_CENTER && has(Options.GROUP_COLUMN)
                ? Fairness.PROPORTIONAL
                : Fairness.NONE);
  }

  /** The weight of the distances against a target clustering. */
  public double alpha() {
    return find(Options.ALPHA).orElse(0.5);
  }

  /** Whether exactly the given number of clusters must form. */
  public boolean fixesClusterCount() {
    return scheme == Scheme.CONSTRAINED_CLUSTERER
        ? !has(GeneralOptions.AT_MOST)
        : has(Options.EQUAL_SIZES) || sizeLists().findAny().isPresent();
  }

  /** Whether rows may be borrowed to meet a minimum. */
  public boolean borrowsRows() {
    return overlapRule()
        .filter(overlapRule -> overlapRule.mode() != OverlapRule.Mode.NONE)
        .isPresent();
  }

  /** Whether the centres are means. Any option on sites ties them to rows. */
  public boolean centresAreMeans() {
    return objective() == Objective.MEANS
        && Stream.of(
                GeneralOptions.SITES,
                Options.SITE_COLUMN,
                Options.MIN_SIZE_COLUMN,
                Options.MAX_SIZE_COLUMN,
                Options.OPENING_COST_COLUMN)
            .noneMatch(this::has);
  }
}
