package cohort.anonymity;

import cohort.core.model.Advice;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.work.Indices;
import cohort.data.Cells;
import cohort.data.Column;
import cohort.io.HostClock;
import cohort.io.MissingWords;
import cohort.io.NumberStyle;
import cohort.io.UnitSigns;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the chosen columns as numbers, dates, codes or categories. */
final class ColumnReader {
  /** Names under which whole numbers label places or things, and do not measure them. */
  private static final Pattern CODE_NAME =
      Pattern.compile(
          "(?iu)(^|[^a-z])(zip\\d?|zipcode|post(al)?code|postal|postnummer|plz|postleitzahl|cep|npa"
              + "|pincode|fips|tract|codes?|c[oó]digo|codice|ags|insee|istat|nuts|naics)($|[^a-z])"
              + "|^cap($|[^a-z])|(schl(ü|ue|u)ssel|kennziffer|leitzahl|vorwahl)($|[^a-z])"
              + "|[ _.](id|no|nr)\\.?$");

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Pattern LEADING_ZERO = Pattern.compile("0\\d{2,}");

  private final Source source;
  private final ColumnRoles roles;
  private final Terms terms;
  private final People people;

  ColumnReader(Source source, ColumnRoles roles, Terms terms, People people) {
    this.source = source;
    this.roles = roles;
    this.terms = terms;
    this.people = people;
  }

  Fate read(Column column) {
    if (!roles.chosen().contains(column.index())) {
      return roles.unchosen(column.index());
    }
    if (roles.hierarchies().containsKey(column.index())) {
      return underHierarchy(column, HierarchyReader.read(roles.hierarchies().get(column.index())));
    }
    boolean asCategories =
        source.nominal().contains(column.index()) || source.holdsCategories(column);
    boolean withFillers = !asCategories && hasFillersAmongQuantities(column);
    // A declared category such as "NA" is a value like any other.
    Texts texts =
        Texts.of(
            source.table(),
            column,
            text ->
                asCategories
                    ? text.equals("?")
                    : NumberStyle.isMissing(text) || (withFillers && MissingWords.isFiller(text)));
    if (texts.values().isEmpty()) {
      return new Fate.Blanked("has no values");
    }
    Optional<QuasiIdentifier> ordered =
        source.nominal().contains(column.index())
            ? Optional.empty()
            : quantities(column, texts).map(QuasiIdentifier.class::cast);
    return new Fate.Replaced(
        ordered.orElseGet(() -> categories(column, texts.ofRow(), Hierarchy.flat(texts.values()))));
  }

  /** Whether the column has fillers such as a dash, and otherwise only numbers or only dates. */
  private boolean hasFillersAmongQuantities(Column column) {
    if (column.values().stream().map(String::strip).noneMatch(MissingWords::isFiller)) {
      return false;
    }
    Texts rest =
        Texts.of(
            source.table(),
            column,
            text -> NumberStyle.isMissing(text) || MissingWords.isFiller(text));
    return !rest.values().isEmpty()
        && (rest.values().stream().noneMatch(text -> Double.isNaN(source.numbers().parse(text)))
            || readsAll(DateNotation.detect(rest.values()), rest));
  }

  private static boolean readsAll(Optional<DateNotation> dates, Texts texts) {
    return dates.isPresent()
        && texts.values().stream().noneMatch(text -> Double.isNaN(dates.get().parse(text)));
  }

  private Categories categories(Column column, int[] ofRow, Hierarchy tree) {
    Cells cells = source.table().cells();
    return new Categories(
        ofRow, tree, row -> cells.value(row, column.index()), people, terms.aggregate());
  }

  private Fate underHierarchy(Column column, Hierarchy hierarchy) {
    Map<String, Integer> nodes = new HashMap<>();
    hierarchy.categories().forEach(category -> nodes.put(category, nodes.size()));
    Texts texts =
        Texts.of(
            source.table(),
            column,
            text -> NumberStyle.isMissing(text) && !nodes.containsKey(text));
    int[] nodeOfValue =
        texts.values().stream().mapToInt(text -> nodes.getOrDefault(text, Texts.NONE)).toArray();
    refuseFirst(
        column,
        texts,
        value -> nodeOfValue[value] == Texts.NONE,
        Message.of(
            "that its hierarchy lacks; add a line for it to the hierarchy, or spell it as it is"
                + " there"));
    int[] ofRow =
        Arrays.stream(texts.ofRow())
            .map(value -> value == Texts.NONE ? value : nodeOfValue[value])
            .toArray();
    return new Fate.Replaced(categories(column, ofRow, hierarchy));
  }

  /** The column as dates or numbers; empty if it holds neither. */
  private Optional<Quantities> quantities(Column column, Texts texts) {
    if (source.isDeclared(column, Column.Kind.DATE)) {
      return Optional.of(declaredDates(column, texts));
    }
    // Weka's own loader takes amounts of money and most dates for categories, each used once.
    boolean declaredCategory = source.holdsCategories(column);
    if (declaredCategory && 2L * texts.values().size() <= texts.present()) {
      return Optional.empty();
    }
    Optional<DateNotation> dates = DateNotation.detect(texts.values());
    if (dates.isPresent()) {
      return Optional.of(dates(column, texts, dates.get()));
    }
    double[] ofValue = texts.values().stream().mapToDouble(source.numbers()::parse).toArray();
    boolean mostlyNumbers =
        2 * texts.count(value -> !Double.isNaN(ofValue[value])) >= texts.present();
    boolean declaredWords = declaredCategory || source.isDeclared(column, Column.Kind.TEXT);
    boolean amounts =
        Arrays.stream(ofValue).noneMatch(Double::isNaN)
            && texts.values().stream().anyMatch(text -> Numbers.decimal(text).isEmpty());
    return (declaredWords
            ? amounts
            : mostlyNumbers || source.isDeclared(column, Column.Kind.NUMBER))
        ? Optional.of(numbers(column, texts, ofValue))
        : Optional.empty();
  }

  private Quantities declaredDates(Column column, Texts texts) {
    String pattern = source.declared().get(column.index()).datePattern();
    if (column.isCoded()) {
      return dates(column, texts, DateNotation.ofTexts(pattern));
    }
    HostClock clock = HostClock.of(pattern);
    double[] moments = source.table().numbers(column, Indices.upTo(source.table().rows()));
    return new Quantities(
        Arrays.stream(moments).map(clock::toShown).toArray(),
        DateNotation.ofTexts(pattern),
        clock::toMoment,
        people,
        terms.aggregate());
  }

  private Quantities dates(Column column, Texts texts, DateNotation pattern) {
    DateNotation notation = pattern.withCenturies(texts.values());
    double[] ofValue = texts.values().stream().mapToDouble(notation::parse).toArray();
    refuseFirst(
        column,
        texts,
        value -> Double.isNaN(ofValue[value]),
        Message.of(
            "that is no date of the form %s; correct it, empty the cell, or leave the column out"
                + " of -columns",
            notation.format().toPattern()));
    return new Quantities(
        texts.byRow(ofValue),
        notation,
        moment -> column.isCoded() ? Double.NaN : Double.parseDouble(notation.write(moment)),
        people,
        terms.aggregate());
  }

  private Quantities numbers(Column column, Texts texts, double[] ofValue) {
    List<String> values = texts.values();
    refuseFirst(
        column,
        texts,
        value -> !Double.isFinite(ofValue[value]),
        Message.of(
            "that is no finite number, among numbers; correct it, %s",
            new Advice(
                "name it in -missing if it stands for no value, check -decimal, or read the column"
                    + " as categories with -nominal",
                "or empty the cell if it stands for no value")));
    DoubleSummaryStatistics range = Arrays.stream(ofValue).summaryStatistics();
    if (!Double.isFinite(range.getMax() - range.getMin())) {
      throw new BadData(
          "The numbers in column '%s' are too far apart to compute with; give them in a larger"
              + " unit.",
          column.name());
    }
    NumberNotation notation = NumberNotation.of(values, ofValue, source.numbers(), terms.round());
    Set<String> currencies = new HashSet<>(List.of("", notation.currency()));
    refuseFirst(
        column,
        texts,
        value -> !currencies.contains(UnitSigns.currency(values.get(value))),
        Message.of("in another currency than the first ones; convert them all to one"));
    return new Quantities(
        texts.byRow(ofValue),
        areCodes(column, values, ofValue) ? CodeNotation.of(values, ofValue) : notation,
        value -> column.isCoded() ? Double.NaN : value,
        people,
        terms.aggregate());
  }

  private static boolean areCodes(Column column, List<String> texts, double[] values) {
    return Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
        && (CODE_NAME.matcher(CAMEL_HUMP.matcher(column.name()).replaceAll(" ")).find()
            || texts.stream().anyMatch(LEADING_ZERO.asMatchPredicate()));
  }

  private void refuseFirst(Column column, Texts texts, IntPredicate faulty, Message fault) {
    if (IntStream.range(0, texts.values().size()).anyMatch(faulty)) {
      throw new BadData(
          "%s has a value in column '%s' %s.",
          source.place().apply(texts.first(faulty).orElseThrow()), column.name(), fault);
    }
  }
}
