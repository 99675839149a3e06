package cohort.api;

import cohort.anonymity.Publication;
import cohort.anonymity.ReleaseFile;
import cohort.anonymity.Source;
import cohort.anonymity.Terms;
import cohort.core.work.Stopped;
import cohort.data.ColumnWeights;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.ReadOptions;
import cohort.io.SafeFile;
import cohort.settings.Aggregate;
import cohort.settings.AnonymityOptions;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import cohort.settings.Options;
import cohort.settings.Parsers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Makes a table k-anonymous. Rows form groups of a minimum size, and in the chosen columns every
 * row shows its group's values.
 *
 * <pre>{@code
 * AnonymousTable release =
 *     Anonymity.ofSize(5).person("patient").columns("age", "town").keep("cost").apply(visits);
 * }</pre>
 *
 * <p>Each method returns a new request and leaves this one as it is. It must say whom the rows are
 * about, by {@link #person}, {@link #identifiers} or {@link #onePersonPerRow}. No message or report
 * quotes a record.
 */
public final class Anonymity {
  /** The command's options by name, so that both doors check and mean the same. */
  private final Map<String, String> options;

  /** The lists of columns by option, since a name may hold a comma. */
  private final Map<String, List<String>> lists;

  private final Map<String, Path> hierarchies;
  private final ColumnWeights weights;

  private Anonymity(
      Map<String, String> options,
      Map<String, List<String>> lists,
      Map<String, Path> hierarchies,
      ColumnWeights weights) {
    this.weights = weights;
    this.options = options;
    this.lists = lists;
    this.hierarchies = hierarchies;
  }

  /** Every released combination of the chosen columns is shared by at least k people. */
  public static Anonymity ofSize(int k) {
    return new Anonymity(Map.of(), Map.of(), Map.of(), ColumnWeights.NONE)
        .with(AnonymityOptions.MIN_SIZE, Arguments.atLeast(1, k, "The minimum size"));
  }

  private Anonymity with(Option<?> option, Object value) {
    Map<String, String> changed = new HashMap<>(options);
    changed.put(
        option.name(), value instanceof Enum<?> word ? Parsers.word(word) : value.toString());
    return new Anonymity(changed, lists, hierarchies, weights);
  }

  private Anonymity naming(Option<?> option, String... names) {
    Map<String, List<String>> changed = new HashMap<>(lists);
    changed.put(option.name(), Arrays.stream(names).map(Arguments::column).toList());
    return new Anonymity(options, changed, hierarchies, weights);
  }

  private List<String> named(Option<?> option) {
    return lists.getOrDefault(option.name(), List.of());
  }

  /** The columns that could identify someone in combination. By default all without a role. */
  public Anonymity columns(String... names) {
    return naming(AnonymityOptions.COLUMNS, names);
  }

  /** Columns to release raw. A column that {@link #columns} leaves out is otherwise blanked. */
  public Anonymity keep(String... names) {
    return naming(AnonymityOptions.KEEP, names);
  }

  /** Columns to blank. Unless people are stated otherwise, each says whom a row is about. */
  public Anonymity identifiers(String... names) {
    return naming(AnonymityOptions.IDENTIFIERS, names);
  }

  /** Says that every row is about another person. */
  public Anonymity onePersonPerRow() {
    return with(AnonymityOptions.PERSON_COLUMN, AnonymityOptions.NO_PERSON);
  }

  /** The column that says whom each row is about. It is blanked. */
  public Anonymity person(String column) {
    return with(AnonymityOptions.PERSON_COLUMN, Arguments.column(column));
  }

  /** No group mixes values of this column. */
  public Anonymity strata(String column) {
    return with(AnonymityOptions.STRATA_COLUMN, Arguments.column(column));
  }

  /**
   * Columns that stay raw, and that {@link #distinct}, {@link #diversity} and {@link #closeness}
   * protect.
   */
  public Anonymity sensitive(String... names) {
    return naming(AnonymityOptions.SENSITIVE_COLUMNS, names);
  }

  /** Every group has at least l different values of each sensitive column. */
  public Anonymity distinct(int l) {
    return with(AnonymityOptions.DISTINCT, Arguments.atLeast(1, l, "The number of values"));
  }

  /** No sensitive value fills more than 1/l of a group. */
  public Anonymity diversity(int l) {
    return with(AnonymityOptions.DIVERSITY, Arguments.atLeast(1, l, "The diversity"));
  }

  /** Each group's sensitive values are within this earth mover's distance of the whole table's. */
  public Anonymity closeness(double t) {
    return with(AnonymityOptions.CLOSENESS, Arguments.fraction(t, "The closeness"));
  }

  /** Groups show medians in place of means. */
  public Anonymity medians() {
    return with(AnonymityOptions.AGGREGATE, Aggregate.MEDIAN);
  }

  /** Groups show ranges such as [30, 39], and their categories' lowest common ancestor. */
  public Anonymity ranges() {
    return with(AnonymityOptions.AGGREGATE, Aggregate.RANGE);
  }

  /** Multiplies a chosen column's loss, so that with more weight it is blurred less. */
  public Anonymity columnWeight(String column, double weight) {
    return new Anonymity(
        options,
        lists,
        hierarchies,
        Wording.ofAnonymity(() -> weights.with(Arguments.column(column), weight)));
  }

  /** Means and medians keep as many decimals as their column has. */
  public Anonymity round() {
    return with(AnonymityOptions.ROUND, true);
  }

  /**
   * For {@link #ranges}, a column's hierarchy in ARX's format: a line for each value, from it to
   * the root.
   */
  public Anonymity hierarchy(String column, Path file) {
    Map<String, Path> more = new LinkedHashMap<>(hierarchies);
    more.put(Arguments.column(column), Objects.requireNonNull(file, "The file is null."));
    return new Anonymity(options, lists, more, weights);
  }

  /** Up to so many rows may be left out, to meet the rest or to lower the loss. */
  public Anonymity outliers(int rows) {
    return with(AnonymityOptions.OUTLIERS, Arguments.atLeast(0, rows, "The number of outliers"));
  }

  /** How hard to look for a lower loss. */
  public Anonymity effort(Effort effort) {
    return with(Options.SEARCH, Objects.requireNonNull(effort, "The effort is null."));
  }

  /** The seed of the search. */
  public Anonymity seed(int seed) {
    return with(Options.SEED, seed);
  }

  /** How many threads to use; 0 for all. The result does not depend on it. */
  public Anonymity threads(int threads) {
    return with(Options.THREADS, Arguments.atLeast(0, threads, "The number of threads"));
  }

  private Terms terms() {
    return Terms.of(new OptionValues(AnonymityOptions.ALL, options))
        .naming(
            named(AnonymityOptions.COLUMNS),
            weights,
            named(AnonymityOptions.IDENTIFIERS),
            named(AnonymityOptions.KEEP),
            named(AnonymityOptions.SENSITIVE_COLUMNS),
            hierarchies);
  }

  /**
   * Releases a table in memory.
   *
   * @throws InfeasibleException if no grouping keeps the request
   * @throws CancellationException if the thread is interrupted
   */
  public AnonymousTable apply(Dataset data) {
    Table table = data.table();
    List<Declaration> declared = table.columns().stream().map(Declaration::of).toList();
    Source source = Source.typed(table, declared, OptionalInt.empty());
    try {
      return new AnonymousTable(Wording.ofAnonymity(() -> Publication.inMemory(source, terms())));
    } catch (Stopped stopped) {
      throw new CancellationException(stopped.getMessage());
    }
  }

  /**
   * Writes an anonymous copy of a CSV or ARFF file, as the command does. Unlike a {@link Dataset},
   * this keeps the style of amounts, dates and codes. Nothing is written unless it passes its
   * audit.
   *
   * @throws InfeasibleException if no grouping keeps the request
   * @throws CancellationException if the thread is interrupted
   */
  public AnonymousTable copy(Path source, Path target) throws IOException {
    try {
      return new AnonymousTable(Wording.ofAnonymity(() -> write(source, target)));
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    } catch (Stopped stopped) {
      throw new CancellationException(stopped.getMessage());
    }
  }

  private Publication write(Path source, Path target) {
    try {
      Terms terms = terms();
      SafeFile.check(
          target, Stream.concat(Stream.of(source), hierarchies.values().stream()).toList());
      return ReleaseFile.write(
          ReleaseFile.open(source, ReadOptions.DETECTED, terms), terms, target, stage -> {});
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
