package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Visits in the order of their patients' names, with secrets, rare values and several rows for a
 * person. The raw column "key" lets a recount find each released row's source.
 *
 * @param secrets the texts that belong to fewer people than any minimum
 */
record PlantedVisits(List<List<String>> rows, List<String> secrets) {
  static final List<String> COLUMNS =
      List.of("name", "note", "age", "town", "pay", "mail", "status", "key");
  static final List<String> NUMERIC = List.of("age", "pay", "key");
  static final List<String> CHOSEN = List.of("age", "town", "pay", "mail");

  static PlantedVisits draw(Random random) {
    PlantedVisits table = new PlantedVisits(new ArrayList<>(), new ArrayList<>());
    List<Integer> keys = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
    Collections.shuffle(keys, random);
    for (int person = 10 + random.nextInt(20); person > 0; person--) {
      String name = table.word(random);
      String mail = table.word(random) + "@example.org";
      int age = 20 + random.nextInt(30);
      String town = person == 1 ? table.word(random) : pick(List.of("Bern", "Lyon"), random);
      String pay = String.valueOf(40_000 + 1000 * random.nextInt(9));
      if (person == 2) {
        pay = table.keep("12" + (1000 + random.nextInt(9000)) + "7");
      }
      for (int visit = random.nextInt(3) == 0 ? random.nextInt(6) : 0; visit >= 0; visit--) {
        table.rows.add(
            List.of(
                name,
                table.word(random),
                String.valueOf(age + visit / 3),
                town,
                pay,
                mail,
                pick(List.of("flu", "gout", "mumps", "well"), random),
                String.valueOf(keys.get(table.rows.size()))));
      }
    }
    table.rows.sort(Comparator.comparing(row -> row.get(0)));
    return table;
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String word(Random random) {
    StringBuilder word = new StringBuilder("Q");
    for (int syllable = 0; syllable < 4; syllable++) {
      word.append("aeiou".charAt(random.nextInt(5))).append("bdklmrvz".charAt(random.nextInt(8)));
    }
    return keep(word.toString());
  }

  private String keep(String secret) {
    secrets.add(secret);
    return secret;
  }

  /** The same visits with other values, in another order, in the two columns that are blanked. */
  PlantedVisits renamed() {
    UnaryOperator<String> other = word -> "Z" + new StringBuilder(word).reverse() + "x";
    List<List<String>> changed = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> copy = new ArrayList<>(row);
      copy.subList(0, 2).replaceAll(other);
      changed.add(copy);
    }
    return new PlantedVisits(changed, secrets);
  }

  List<String> column(String name) {
    return rows.stream().map(row -> cell(row, name)).toList();
  }

  private static String cell(List<String> row, String column) {
    return row.get(COLUMNS.indexOf(column));
  }

  /** The header declares the categories in the order of the rows, as converters do. */
  String arff() {
    StringBuilder text = new StringBuilder("% " + secrets.get(0) + "\n");
    text.append("@relation " + secrets.get(1) + "\n");
    for (String name : COLUMNS) {
      String categories =
          column(name).stream().distinct().collect(Collectors.joining(",", "{", "}"));
      text.append(
          "@attribute " + name + " " + (NUMERIC.contains(name) ? "numeric" : categories) + "\n");
    }
    text.append("@data\n");
    rows.forEach(row -> text.append(String.join(",", row)).append("\n"));
    return text.toString();
  }

  private static long people(List<List<String>> visits) {
    return visits.stream().map(row -> cell(row, "name")).distinct().count();
  }

  private long people(Predicate<List<String>> test) {
    return people(rows.stream().filter(test).toList());
  }

  private List<String> sourceOf(List<String> released) {
    return rows.get(column("key").indexOf(cell(released, "key")));
  }

  /** Checks released rows against the rules, by their cells and the source alone. */
  void recount(List<List<String>> released, int minimum, int diversity) {
    assertThat(released).isSortedAccordingTo(PlantedVisits::compareRows);
    assertThat(released)
        .allMatch(row -> cell(row, "name").isEmpty() && cell(row, "note").isEmpty());
    Map<List<String>, List<List<String>>> classes =
        released.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.subList(2, 6),
                    Collectors.mapping(this::sourceOf, Collectors.toList())));
    classes.forEach(
        (shown, visits) -> {
          assertThat(people(visits)).isGreaterThanOrEqualTo(minimum);
          checkVotes(visits, diversity);
          String town = shown.get(1);
          assertThat(
                  town.matches("\\*?") || people(row -> cell(row, "town").equals(town)) >= minimum)
              .isTrue();
          checkRange("age", shown.get(0), visits, minimum);
          checkRange("pay", shown.get(2), visits, minimum);
        });
  }

  private static void checkVotes(List<List<String>> visits, int diversity) {
    List<String> names = visits.stream().map(row -> cell(row, "name")).toList();
    Map<String, Double> votes =
        visits.stream()
            .collect(
                Collectors.groupingBy(
                    row -> cell(row, "status"),
                    Collectors.summingDouble(
                        row -> 1.0 / Collections.frequency(names, cell(row, "name")))));
    assertThat(Collections.max(votes.values()) * diversity).isLessThan(people(visits) + 1e-9);
  }

  private void checkRange(String column, String shown, List<List<String>> visits, int minimum) {
    if (!shown.startsWith("[")) {
      return;
    }
    String[] ends = shown.substring(1, shown.length() - 1).split(", ");
    for (int side = 0; side < 2; side++) {
      int sign = 2 * side - 1;
      int own =
          visits.stream()
              .mapToInt(row -> sign * Integer.parseInt(cell(row, column)))
              .max()
              .orElseThrow();
      long further = people(row -> sign * Integer.parseInt(cell(row, column)) >= own);
      long same = people(row -> sign * Integer.parseInt(cell(row, column)) == own);
      assertThat(ends[side].equals("*")).as(shown).isEqualTo(further < minimum);
      if (further >= minimum) {
        int end = sign * Integer.parseInt(ends[side]);
        assertThat(same >= minimum ? end == own : end > own && end % 5 == 0).as(shown).isTrue();
      }
    }
  }

  /** Numbers by their size, then texts, and blanks last. */
  private static int compareRows(List<String> first, List<String> second) {
    Comparator<String> cells =
        Comparator.comparing(String::isEmpty)
            .thenComparingDouble(
                cell -> cell.matches("[\\d.]+") ? Double.parseDouble(cell) : Double.NaN)
            .thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, first.size())
        .map(column -> cells.compare(first.get(column), second.get(column)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }
}
