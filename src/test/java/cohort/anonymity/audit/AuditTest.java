package cohort.anonymity.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.io.NumberStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuditTest {
  private record Row(String a, String b, String person, String secret) {}

  private static Audit audit(String classes, String secrets) {
    return Audit.of(
        List.of("q"),
        Audit.classesOf(List.of(List.of(classes.split(",", -1)))),
        List.of(),
        List.of(SensitiveValues.of("s", List.of(secrets.split(",", -1)), NumberStyle.POINT)));
  }

  private static Requirements closeness(String limit) {
    return new Requirements(0, 0, 0, Optional.of(new BigDecimal(limit)));
  }

  @Test
  void agreesWithANaiveRecount() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      boolean ordered = random.nextBoolean();
      boolean people = random.nextBoolean();
      List<Row> rows = draw(random, ordered ? "" : "v");
      List<String> secrets = rows.stream().map(Row::secret).toList();
      Audit audit =
          Audit.of(
              List.of("a", "b"),
              Audit.classesOf(
                  List.of(rows.stream().map(Row::a).toList(), rows.stream().map(Row::b).toList())),
              people
                  ? List.of(Audit.personsOf(rows.stream().map(Row::person).toList()))
                  : List.of(),
              List.of(SensitiveValues.of("s", secrets, NumberStyle.POINT)));
      Collection<List<Row>> classes =
          rows.stream().collect(Collectors.groupingBy(row -> List.of(row.a(), row.b()))).values();
      checkSizes(audit, classes, members -> people ? people(members) : members.size());
      checkSecrets(audit, classes, votes(rows, people), ordered, people);
    }
  }

  private static List<Row> draw(Random random, String prefix) {
    int kinds = 1 + random.nextInt(4);
    int values = 1 + random.nextInt(30);
    List<Row> rows = new ArrayList<>();
    for (int left = 1 + random.nextInt(90); left > 0; left--) {
      rows.add(
          new Row(
              "1".repeat(random.nextInt(kinds)),
              "1".repeat(random.nextInt(2)),
              random.nextInt(6) == 0 ? "" : "p" + random.nextInt(12),
              left > 1 && random.nextInt(6) == 0 ? "" : prefix + (100 + random.nextInt(values))));
    }
    return rows;
  }

  private static long people(List<Row> rows) {
    return Math.max(1, rows.stream().map(Row::person).filter(p -> !p.isEmpty()).distinct().count());
  }

  /** The values of each person, or of each row. Rows without a name are one person's. */
  private static List<List<String>> votes(List<Row> rows, boolean people) {
    Map<Object, List<String>> votes = new HashMap<>();
    for (Row row : rows) {
      if (!row.secret().isEmpty()) {
        votes
            .computeIfAbsent(people ? row.person() : votes.size(), who -> new ArrayList<>())
            .add(row.secret());
      }
    }
    return List.copyOf(votes.values());
  }

  private static List<String> values(List<List<String>> votes) {
    return votes.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  /** By Hall's theorem: all people, less the most by which some of them outnumber their values. */
  private static long voices(List<List<String>> votes) {
    List<String> values = values(votes);
    long[] ofPerson =
        votes.stream()
            .mapToLong(
                own ->
                    own.stream().mapToLong(v -> 1L << values.indexOf(v)).reduce(0, (a, b) -> a | b))
            .toArray();
    long[] ofSet = new long[1 << votes.size()];
    int surplus = 0;
    for (int set = 1; set < ofSet.length; set++) {
      ofSet[set] = ofSet[set & (set - 1)] | ofPerson[Integer.numberOfTrailingZeros(set)];
      surplus = Math.max(surplus, Integer.bitCount(set) - Long.bitCount(ofSet[set]));
    }
    return votes.size() - surplus;
  }

  private static void checkSizes(
      Audit audit, Collection<List<Row>> classes, ToLongFunction<List<Row>> size) {
    List<Long> ofRows =
        classes.stream().flatMap(rows -> rows.stream().map(row -> size.applyAsLong(rows))).toList();
    assertThat(audit.classes()).isEqualTo(classes.size());
    assertThat((long) audit.smallestClass()).isEqualTo(Collections.min(ofRows));
    assertThat(audit.uniqueRows()).isEqualTo(Collections.frequency(ofRows, 1L));
    assertThat(audit.highestRisk()).isEqualTo(1.0 / Collections.min(ofRows));
    assertThat(audit.meanRisk())
        .isCloseTo(ofRows.stream().mapToDouble(s -> 1.0 / s).sum() / ofRows.size(), within(1e-12));
    assertThat(audit.failingRows(new Requirements(4, 0, 0, Optional.empty())).count())
        .isEqualTo(ofRows.stream().filter(s -> s < 4).count());
  }

  private static void checkSecrets(
      Audit audit,
      Collection<List<Row>> classes,
      List<List<String>> all,
      boolean ordered,
      boolean people) {
    long distinct = Long.MAX_VALUE;
    double share = 0;
    double farthest = 0;
    long failing = 0;
    for (List<Row> rows : classes) {
      List<List<String>> own = votes(rows, people);
      double distance = own.isEmpty() ? 1 : distance(own, all, ordered);
      distinct = Math.min(distinct, people ? voices(own) : values(own).size());
      share = Math.max(share, values(own).stream().mapToDouble(v -> share(own, v)).max().orElse(1));
      farthest = Math.max(farthest, distance);
      failing += distance > 0.25 + 1e-12 ? rows.size() : 0;
    }
    Disclosure column = audit.sensitive().get(0);
    assertThat(column.distinct()).isEqualTo(distinct);
    assertThat(column.largestShare()).isCloseTo(share, within(1e-12));
    assertThat(column.diversity()).isEqualTo(distinct == 0 ? 0 : (int) (1 / share + 1e-9));
    assertThat(column.closeness()).isCloseTo(farthest, within(1e-12));
    assertThat(audit.failingRows(closeness("0.25")).count()).isEqualTo(failing);
  }

  private static double share(List<List<String>> votes, String value) {
    return votes.stream()
        .mapToDouble(own -> (double) Collections.frequency(own, value) / own.size())
        .average()
        .orElseThrow();
  }

  private static double distance(List<List<String>> own, List<List<String>> all, boolean ordered) {
    List<String> values = values(all);
    double carried = 0;
    double sum = 0;
    for (String value : values) {
      double extra = share(own, value) - share(all, value);
      carried += extra;
      sum += Math.abs(ordered ? carried : extra);
    }
    return sum / (ordered ? Math.max(1, values.size() - 1) : 2);
  }

  /** The salaries with which Li, Li and Venkatasubramanian explain t-closeness. */
  @Test
  void lowSalariesAreFartherFromTheTableThanSpreadOnes() {
    ClassDistances distances = new ClassDistances(oneEach(IntStream.range(0, 9)), true);
    assertThat(distances.of(oneEach(IntStream.of(0, 1, 2)))).isEqualTo(0.375);
    assertThat(distances.of(oneEach(IntStream.of(3, 5, 8)))).isEqualTo(1.0 / 6);
  }

  private static Votes oneEach(IntStream values) {
    int[] valueOfRow = values.toArray();
    int[] rows = IntStream.range(0, valueOfRow.length).toArray();
    return new Votes(rows, valueOfRow, rows);
  }

  @Test
  void everyWayToTellPeopleApartMustPass() {
    Audit audit =
        Audit.of(
            List.of("q"),
            new int[4],
            List.of(new int[] {0, 1, 2, 3}, new int[] {0, 0, 0, 1}),
            List.of(new SensitiveValues("s", new int[] {0, 1, 2, 2}, 3, false)));
    assertThat(audit.smallestClass()).isEqualTo(2);
    assertThat(audit.sensitive().get(0).distinct()).isEqualTo(2);
    assertThat(audit.sensitive().get(0).largestShare()).isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void onlyRowsOfStarsAreSuppressedAndNeverAllRows() {
    List<String> empty = List.of("", "", "", "");
    assertThat(
            Audit.classesUnlessStarred(
                List.of(List.of("*", "*", " * ", "*"), List.of("12**", "", "****", "*"), empty)))
        .containsExactly(0, 1, -1, -1);
    assertThat(Audit.classesUnlessStarred(List.of(List.of("*", "*")))).containsExactly(0, 0);
  }

  @Test
  void exactlyTheLimitPasses() {
    // The shares are 8/10 and 5/10, whose difference in floating point is above 0.3.
    Audit audit =
        audit("a,".repeat(10) + "b,".repeat(9) + "b", "x,".repeat(8) + "y,".repeat(10) + "x,x");
    assertThat(audit.failures(closeness("0.3"))).isEmpty();
    assertThat(audit.failures(closeness("0.299999999")))
        .map(String::valueOf)
        .containsExactly(
            "2 classes with 20 rows have values of 's' farther than 0.299999999 from"
                + " those of the whole table (-closeness).");
  }

  @Test
  void classWithoutAValueFailsEverySensitiveRequirement() {
    Audit audit = audit("a,a,b,b", "x,y,,unknown");
    assertThat(audit.failures(Requirements.NONE)).isEmpty();
    assertThat(audit.failures(new Requirements(2, 1, 1, Optional.of(BigDecimal.ONE))))
        .hasSize(3)
        .map(String::valueOf)
        .allMatch(sentence -> sentence.startsWith("1 class with 2 rows has "));
    assertThat(audit("a,a", ",").failures(closeness("0"))).isEmpty();
  }

  @Test
  void cellsAreComparedAsWrittenAndBlanksMatchOnlyBlanks() {
    assertThat(Audit.classesOf(List.of(List.of("a", " a ", "A", "", "*", "1", "1.0", " "))))
        .containsExactly(0, 0, 1, 2, 3, 4, 5, 2);
  }

  @Test
  void spellingsOfANameAreOnePersonAndLongNumbersStayApart() {
    assertThat(Audit.personsOf(List.of("Ann Lee", "ann  lee.", "?", "007", "7.0")))
        .containsExactly(0, 0, -1, 1, 1);
    assertThat(Audit.personsOf(List.of("12345678901234567890", "12345678901234567891")))
        .containsExactly(0, 1);
  }

  @Test
  void manyDifferentNumbersNeitherOverflowNorTakeQuadraticTime() {
    int rows = 1_000_000;
    ClassDistances distances = new ClassDistances(oneEach(IntStream.range(0, rows)), true);
    // Each value of the lower half moves, on average, a quarter of the way.
    assertThat(distances.of(oneEach(IntStream.range(0, rows / 2)))).isCloseTo(0.25, within(1e-6));
    for (int value = 0; value < 20_000; value++) {
      assertThat(distances.of(oneEach(IntStream.of(value)))).isLessThan(0.5 + 1e-9);
    }
  }
}
