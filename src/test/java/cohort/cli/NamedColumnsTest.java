package cohort.cli;

import static cohort.cli.MarkedTable.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.cli.MarkedTable.Plan;
import cohort.settings.Option;
import cohort.settings.Scheme;
import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Fills the column of each option in rows that are clients, sites or both. A result must keep every
 * cell, as brute force reads it, or say that the cell does not count.
 */
class NamedColumnsTest {
  private static final int TABLES = Integer.getInteger("cohort.tables", 12);
  private static final double BROKEN = Double.POSITIVE_INFINITY;
  private static final List<String> LABELS = List.of("a", "b", "", "", "");
  private static final List<String> GROUPS = List.of("a", "b");
  private static final List<String> NUMBERS = List.of("1", "2", "3");

  @TempDir Path folder;

  /** The rows for which a column counts. */
  enum Counts {
    CLIENTS,
    SITES,
    ALL
  }

  /** Options that read column c, and what a plan costs under them. */
  record Rule(
      String options,
      List<String> values,
      Counts counts,
      ToDoubleBiFunction<MarkedTable, Plan> cost) {
    static Rule limit(
        String options, List<String> values, Counts counts, BiPredicate<MarkedTable, Plan> holds) {
      return new Rule(
          options,
          values,
          counts,
          (t, plan) -> holds.test(t, plan) ? t.paid(plan, row -> 1) : BROKEN);
    }

    @Override
    public String toString() {
      return options;
    }
  }

  private static boolean pairs(MarkedTable t, BiPredicate<Integer, Integer> holds) {
    IntPredicate filled = row -> !t.cells().get(row).isEmpty();
    return rows(filled).allMatch(a -> rows(filled).allMatch(b -> a == b || holds.test(a, b)));
  }

  private static boolean same(MarkedTable t, int a, int b) {
    return t.cells().get(a).equals(t.cells().get(b));
  }

  private static boolean meet(MarkedTable t, Plan plan, int a, int b) {
    return t.cluster(a, plan) >= 0 && t.cluster(a, plan) == t.cluster(b, plan);
  }

  private static boolean together(MarkedTable t, Plan plan) {
    return pairs(t, (a, b) -> !same(t, a, b) || meet(t, plan, a, b));
  }

  private static boolean apart(MarkedTable t, Plan plan) {
    return pairs(t, (a, b) -> !same(t, a, b) || !meet(t, plan, a, b));
  }

  private static boolean pinned(MarkedTable t, Plan plan) {
    return pairs(t, (a, b) -> same(t, a, b) == meet(t, plan, a, b));
  }

  private static boolean each(Plan plan, BiPredicate<int[], Integer> holds) {
    return IntStream.range(0, 2)
        .allMatch(
            c -> holds.test(rows(row -> plan.labels()[row] == c).toArray(), plan.centres()[c]));
  }

  private static long inGroupA(MarkedTable t, int[] members) {
    return Arrays.stream(members).filter(row -> t.cells().get(row).equals("a")).count();
  }

  private static double load(MarkedTable t, int[] members) {
    return Arrays.stream(members).mapToDouble(t::number).sum();
  }

  /** The better of the two pairings of a and b with the clusters that the sites' targets allow. */
  private static double targeted(MarkedTable t, Plan plan) {
    double best = BROKEN;
    for (List<String> homes : List.of(GROUPS, List.of("b", "a"))) {
      IntPredicate strays =
          row ->
              !t.cells().get(row).isEmpty()
                  && homes.indexOf(t.cells().get(row)) != t.cluster(row, plan);
      if (rows(strays).allMatch(t::isClient)) {
        best = Math.min(best, 0.1 * t.paid(plan, row -> 1) + 0.9 * rows(strays).count());
      }
    }
    return best;
  }

  private static double tolerant(MarkedTable t, Plan plan) {
    return rows(t::isClient)
        .mapToDouble(
            row ->
                Arrays.stream(plan.centres())
                    .mapToDouble(centre -> t.distance(row, centre))
                    .sorted()
                    .limit((int) t.number(row))
                    .sum())
        .sum();
  }

  private static double expected(MarkedTable t, Plan plan) {
    return together(t, plan)
        ? t.paid(plan, row -> 1.0 / rows(other -> same(t, row, other)).count())
        : BROKEN;
  }

  static Stream<Rule> rules() {
    return Stream.of(
        Rule.limit("-together c", LABELS, Counts.ALL, NamedColumnsTest::together),
        Rule.limit("-apart c", LABELS, Counts.ALL, NamedColumnsTest::apart),
        Rule.limit("-pin c", LABELS, Counts.ALL, NamedColumnsTest::pinned),
        Rule.limit(
            "-pin c -contiguous @line.csv",
            LABELS,
            Counts.ALL,
            (t, plan) -> pinned(t, plan) && t.isContiguous(plan)),
        Rule.limit(
            "-apart c -contiguous @line.csv",
            LABELS,
            Counts.ALL,
            (t, plan) -> apart(t, plan) && t.isContiguous(plan)),
        Rule.limit(
            "-group-attribute c -chromatic",
            List.of("a", "b", "c", "d", "e"),
            Counts.ALL,
            NamedColumnsTest::apart),
        Rule.limit(
            "-links @links.csv -id-attribute x",
            LABELS,
            Counts.ALL,
            (t, plan) -> meet(t, plan, 0, 1) && !meet(t, plan, 0, 3)),
        new Rule("-target-attribute c -alpha 0.1", LABELS, Counts.ALL, NamedColumnsTest::targeted),
        new Rule(
            "-object-attribute c", List.of("a", "b", "c"), Counts.ALL, NamedColumnsTest::expected),
        new Rule(
            "-weight-attribute c", NUMBERS, Counts.CLIENTS, (t, plan) -> t.paid(plan, t::number)),
        new Rule(
            "-fault-tolerance-attribute c",
            List.of("1", "2"),
            Counts.CLIENTS,
            NamedColumnsTest::tolerant),
        Rule.limit(
            "-load c::6",
            NUMBERS,
            Counts.CLIENTS,
            (t, plan) -> each(plan, (members, centre) -> load(t, members) <= 6)),
        Rule.limit(
            "-load-attribute c -min-size 3",
            NUMBERS,
            Counts.CLIENTS,
            (t, plan) -> each(plan, (members, centre) -> load(t, members) >= 3)),
        Rule.limit(
            "-share c=a:30%:",
            GROUPS,
            Counts.CLIENTS,
            (t, plan) ->
                each(plan, (members, centre) -> inGroupA(t, members) >= 0.3 * members.length)),
        Rule.limit(
            "-group-attribute c -group-min-size a=1",
            GROUPS,
            Counts.CLIENTS,
            (t, plan) -> each(plan, (members, centre) -> inGroupA(t, members) >= 1)),
        Rule.limit(
            "-min-size-attribute c",
            NUMBERS,
            Counts.SITES,
            (t, plan) -> each(plan, (members, centre) -> members.length >= t.number(centre))),
        Rule.limit(
            "-max-size-attribute c",
            List.of("2", "3", "9"),
            Counts.SITES,
            (t, plan) -> each(plan, (members, centre) -> members.length <= t.number(centre))),
        new Rule(
            "-opening-cost-attribute c",
            List.of("1", "40"),
            Counts.SITES,
            (t, plan) -> t.paid(plan, row -> 1) + load(t, plan.centres())));
  }

  /** The probabilities, and the columns that name other rows, have tests of their own below. */
  @Test
  void everyOptionThatNamesAColumnHasARule() {
    List<String> tried =
        Stream.concat(
                rules().flatMap(rule -> Stream.of(rule.options.split(" "))),
                Stream.of(
                    "-site-attribute",
                    "-columns",
                    "-column-weights",
                    "-probability-attribute",
                    "-friends",
                    "-avoids"))
            .toList();
    assertThat(
            Scheme.CONSTRAINED_CLUSTERER.options().stream()
                .filter(
                    option -> option.placeholder().startsWith("column") || option.namesColumns())
                .map(Option::toString))
        .isSubsetOf(tried);
  }

  private Processes.Result cluster(String csv, String options) throws Exception {
    Files.writeString(folder.resolve("t.csv"), csv);
    return Typed.cohort(
        folder,
        "cluster @t.csv -N 2 -objective median -scale none -site-attribute role -o @o.csv -json"
            + " @r.json "
            + options);
  }

  private JsonObject json() throws Exception {
    return JsonParser.parseString(Files.readString(folder.resolve("r.json"))).getAsJsonObject();
  }

  private void writePairs(MarkedTable t) throws Exception {
    List<Integer> along =
        t.xs().stream()
            .filter(x -> t.isClient(t.xs().indexOf(x)))
            .sorted()
            .map(x -> t.xs().indexOf(x) + 1)
            .toList();
    StringBuilder line = new StringBuilder("a,b\n");
    IntStream.range(1, along.size())
        .forEach(i -> line.append(along.get(i - 1) + "," + along.get(i) + "\n"));
    Files.writeString(folder.resolve("line.csv"), line);
    Files.writeString(
        folder.resolve("links.csv"),
        "a,b,link\n%1$s,%2$s,together\n%1$s,%3$s,apart\n"
            .formatted(t.xs().get(0), t.xs().get(1), t.xs().get(3)));
  }

  private Plan written(MarkedTable t) throws Exception {
    return new Plan(
        Files.readAllLines(folder.resolve("o.csv")).stream()
            .skip(1)
            .map(line -> line.substring(line.lastIndexOf(',') + 1))
            .mapToInt(label -> label.isEmpty() ? -1 : Integer.parseInt(label))
            .toArray(),
        json().getAsJsonArray("clusters").asList().stream()
            .mapToInt(
                c ->
                    t.xs()
                        .indexOf(c.getAsJsonObject().getAsJsonObject("centre").get("x").getAsInt()))
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aCellIsKeptOrRefusedOrNamedAsNotCounted(Rule rule) throws Exception {
    int solved = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      MarkedTable t =
          MarkedTable.draw(new Random(7919L * seed), rule.values, !rule.options.contains("fault"));
      if (seed % 2 == 1 && rule.options.matches("-(object|target).*")) {
        // These refuse most cells on sites, so every other table has them only where they are kept.
        String kept = rule.options.startsWith("-target") ? "client|both|required" : "client|both";
        rows(row -> !t.marks().get(row).matches(kept)).forEach(row -> t.cells().set(row, ""));
      }
      writePairs(t);
      Processes.Result result = cluster(t.csv(), "-columns x " + rule.options);
      String shown = t.csv() + result.out() + result.err();
      double best =
          t.plans().stream()
              .mapToDouble(plan -> rule.cost.applyAsDouble(t, plan))
              .min()
              .orElse(BROKEN);
      if (result.status() != 0) {
        assertThat(
                best == BROKEN
                    || result.err().matches("(?s).* sites?,? .*column 'c' .-(target|object).*"))
            .as(shown)
            .isTrue();
        assertThat(result.status()).as(shown).isIn(1, 2, 4);
        continue;
      }
      solved++;
      assertThat(json().get("cost").getAsDouble())
          .as(shown)
          .isCloseTo(rule.cost.applyAsDouble(t, written(t)), within(1e-9))
          .isCloseTo(best, within(1e-9));
      assertThat(result.out().contains("Not counted:"))
          .as(shown)
          .isEqualTo(rule.counts != Counts.ALL);
    }
    assertThat(solved).isGreaterThan(TABLES / 4);
  }

  private static final String HOMES =
      "x,y,role,rep\n"
          + "0,0,required,Ann\n"
          + "10,0,required,Bob\n"
          + "9,0,client,Ann\n"
          + "9,1,client,Ann\n"
          + "1,0,client,Bob\n"
          + "1,1,client,Bob\n";

  @Test
  void aPinnedSiteIsTheCentreOfItsCluster() throws Exception {
    assertThat(cluster(HOMES, "-pin rep").out()).containsPattern("Cost: +36.11077");
    JsonObject first = json().getAsJsonArray("clusters").get(0).getAsJsonObject();
    assertThat(first.get("name").getAsString()).isEqualTo("Ann");
    assertThat(first.getAsJsonObject("centre").get("x").getAsInt()).isZero();
    assertThat(cluster(HOMES, "-target-attribute rep -alpha 0.01").out())
        .containsPattern("Cost: +0.3611077");
  }

  @Test
  void aRowThatIsTiedToTwoSitesIsRefusedWithBothLinks() throws Exception {
    Files.writeString(folder.resolve("links.csv"), "a,b,link\n2,3,together\n");
    assertThat(cluster(HOMES, "-pin rep -links @links.csv").err())
        .contains("Impossible", "value 'Ann'", "line 2");
  }

  @Test
  void aSiteMayBeAvoidedButIsNobodysFriend() throws Exception {
    String table = "id,x,role,c\nA,0,site,\nB,10,site,\nd,1,client,A\ne,2,client,\nf,9,client,\n";
    assertThat(cluster(table, "-id-attribute id -friends c").err()).contains("only a site");
    assertThat(cluster(table, "-id-attribute id -avoids c").out()).containsPattern("Cost: +12\n");
  }

  @Test
  void aMisspeltPinIsNamedByItsRow() throws Exception {
    String table = "x,role,rep\n0,site,Ann\n9,site,Bob\n1,client,Ann\n8,client,bob\n";
    assertThat(cluster(table, "-pin rep").err()).contains("every site is ruled out for row 4");
  }

  @Test
  void passesRefuseATargetOnASiteAndNameWhatTheyDoNotCount() throws Exception {
    String table = "x,role,c,p\n0,site,,0.5\n9,site,,0\n1,client,a,1\n8,client,b,1\n";
    for (String way : List.of("", " -stream")) {
      assertThat(cluster(table, "-object-attribute c -probability-attribute p" + way).out())
          .containsPattern("Not counted: +1 value of column 'p'");
      assertThat(cluster(table.replace("0,site,", "0,site,a"), "-target-attribute c" + way).err())
          .contains("site", "-target-attribute", "empty that cell");
    }
  }

  @Test
  void aLimitThatCannotBindIsReportedWithWhatItCounts() throws Exception {
    String table = "x,role,demand,capacity\n0,site,,100\n5,site,,100\n0,client,80,\n1,client,80,\n";
    String report =
        cluster(table, "-at-most -max-size-attribute capacity -weight-attribute demand").out();
    assertThat(report.replaceAll("\\s+", " "))
        .contains(
            "from column 'capacity', counted in rows", "add -load-attribute demand", " 100 no");
    assertThat(cluster(table, "-max-size 50 -columns x -stream").out()).containsPattern(" 50 +no");
  }
}
