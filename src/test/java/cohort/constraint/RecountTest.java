package cohort.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Memberships;
import cohort.core.model.OverlapRule;
import cohort.core.work.Indices;
import cohort.data.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hands each constraint's recount a clustering that keeps it, and one that breaks it. */
class RecountTest {
  private static final Table TABLE =
      Table.ofTexts(
          6,
          Map.of(
              "g", List.of("a", "b", "a", "b", "a", "b"),
              "kg", List.of("0.1", "0.2", "0.3", "0.1", "0.1", "0.1"),
              "cap", List.of("4", "1", "3", "3", "3", "3"),
              "family", List.of("x", "x", "", "", "y", "y")));
  private static final Rows ROWS = Rows.read(TABLE, Optional.empty()).asked(2, 0);
  private static final int[] SITES = {0, 5};

  private static Role role(String column) {
    return new Role(column, "-option");
  }

  private static Limit given(String text) {
    return Limit.Given.parse(text).orElseThrow();
  }

  private static Pairs pair(boolean together) {
    return new Pairs(List.of(new Pairs.Pair("2", "3", together, "line 2")), Optional.empty());
  }

  private static Contiguity chain() {
    List<Neighbours.Pair> pairs =
        IntStream.range(1, 6)
            .mapToObj(row -> new Neighbours.Pair("" + row, "" + (row + 1), "a line"))
            .toList();
    return new Contiguity(
        List.of(new Neighbours.Listed("a file", pairs)), Optional.empty(), List.of());
  }

  /** A constraint with labels that keep it, and labels that do not. A dash is an outlier. */
  record Case(Constraint constraint, String kept, String broken) {}

  static List<Case> cases() {
    BigDecimal half = BigDecimal.valueOf(50);
    return List.of(
        new Case(Total.ofRows(given("3"), Limit.NONE), "000111", "001111"),
        new Case(Total.ofRows(Limit.NONE, given("50%")), "000111", "001111"),
        new Case(Total.ofRows(Limit.NONE, given("2,4")), "001111", "000011"),
        new Case(Total.ofRows(Limit.NONE, new Limit.BySite(role("cap"))), "000011", "001111"),
        new Case(Total.equalSizes(), "010101", "001111"),
        new Case(Total.ofLoad("kg", Limit.NONE, given("0.3,0.6")), "001111", "001011"),
        new Case(Total.ofLoad("kg", given("0.3"), Limit.NONE), "001111", "011011"),
        new Case(new FairShares(role("g"), true, 0), "001111", "000111"),
        new Case(new FairShares(role("g"), false, 0), "000111", "010111"),
        new Case(new Diversity(role("g"), 2), "001111", "000111"),
        new Case(new GroupMinimums(List.of(role("g")), 1, Map.of()), "000111", "011111"),
        new Case(new GroupShare("g", "a", half, BigDecimal.valueOf(100)), "001111", "000111"),
        new Case(new GroupShare("g", "a", BigDecimal.ZERO, half), "001111", "000111"),
        new Case(new OutlierLimit(new Amount(BigDecimal.ONE, false)), "00-111", "0--111"),
        new Case(new Together(role("family")), "000111", "010111"),
        new Case(new Together(role("family")), "--0111", "0-0111"),
        new Case(new Apart(role("family"), false), "010001", "010011"),
        new Case(new Apart(role("family"), true), "010101", "010001"),
        new Case(new Pins(role("family")), "000111", "001100"),
        new Case(new Pins(role("family")), "000111", "000110"),
        new Case(new MaxRadius(4), "00011-", "000111"),
        new Case(chain(), "00-111", "001100"),
        new Case(chain(), "-00111", "0-0111"),
        new Case(pair(true), "000111", "001111"),
        new Case(pair(false), "001111", "000111"));
  }

  private static Clusters clusters(Memberships memberships, int[] sites) {
    return new Clusters(
        memberships, Indices.upTo(sites.length), sites, row -> row, memberships.labels(), 1);
  }

  private static Memberships labelled(String labels) {
    return Memberships.of(
        2, labels.chars().map(label -> label == '-' ? -1 : label - '0').toArray());
  }

  private static boolean holds(Constraint constraint, Memberships memberships) {
    return constraint.recount(ROWS, clusters(memberships, SITES)).stream().allMatch(Tally::holds);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRecountTellsKeptFromBroken(Case example) {
    assertThat(holds(example.constraint, labelled(example.kept))).isTrue();
    assertThat(holds(example.constraint, labelled(example.broken))).isFalse();
  }

  /** Every row has these amounts in the two clusters. */
  private static Memberships shared(double... amounts) {
    return Memberships.ofShares(
        2,
        6,
        row ->
            IntStream.range(0, amounts.length)
                .mapToObj(cluster -> new Memberships.Share(row, cluster, amounts[cluster]))
                .toList());
  }

  @Test
  void overuseUnderuseAndAShortfallOfBorrowedRowsAreCaught() {
    Constraint weak =
        new WeakMinimum(
            Total.ofRows(given("3"), Limit.NONE),
            new OverlapRule(OverlapRule.Mode.FRACTIONAL, 0.5));
    assertThat(holds(weak, shared(1, 0.5))).isTrue();
    assertThat(List.of(shared(1, 1), shared(0.5, 0.4), shared(1, 0.4), shared(1.5)))
        .noneMatch(broken -> holds(weak, broken));
  }

  @Test
  void aRowThatLacksACentreOrPaysAnotherWeightIsCaught() {
    assertThat(holds(SeveralCentres.faultTolerant(2), shared(1, 1))).isTrue();
    assertThat(holds(SeveralCentres.faultTolerant(2), labelled("000111"))).isFalse();
    assertThat(holds(SeveralCentres.ordered(2, 1), shared(2, 1))).isTrue();
    assertThat(holds(SeveralCentres.ordered(2, 1), shared(1, 1))).isFalse();
  }

  @Test
  void aTornObjectOrAWrongProbabilityIsCaught() {
    Constraint objects = new UncertainObjects(role("g"), Optional.empty());
    BiFunction<Integer, Double, Memberships> byPeriod =
        (period, amount) ->
            Memberships.ofShares(
                2, 6, row -> List.of(new Memberships.Share(row, row / period % 2, amount)));
    assertThat(holds(objects, byPeriod.apply(1, 1 / 3.0))).isTrue();
    assertThat(holds(objects, byPeriod.apply(3, 1 / 3.0))).isFalse();
    assertThat(holds(objects, byPeriod.apply(1, 0.3))).isFalse();
  }

  @Test
  void aRequiredSiteThatIsClosedIsCaught() {
    Table table = Table.ofTexts(3, Map.of("mark", List.of("both", "both", "required")));
    Rows rows = Rows.read(table, Optional.of(role("mark")));
    Function<int[], Tally> recount =
        sites -> new RequiredSites().recount(rows, clusters(labelled("01"), sites)).get(0);
    assertThat(recount.apply(new int[] {0, 2}).holds()).isTrue();
    assertThat(recount.apply(new int[] {0, 1}).holds()).isFalse();
  }

  @Test
  void aLimitBindsWhenItKeepsARowFromItsNearestCentre() {
    Clusters displaced =
        new Clusters(
            labelled("001111"),
            new int[] {0, 1},
            SITES,
            row -> row,
            labelled("000111").labels(),
            1);
    Function<String, Boolean> binds =
        most -> Total.ofLoad("kg", Limit.NONE, given(most)).recount(ROWS, displaced).get(0).binds();
    assertThat(binds.apply("0.5,0.8")).isTrue();
    assertThat(binds.apply("0.7,0.8")).isFalse();
  }
}
