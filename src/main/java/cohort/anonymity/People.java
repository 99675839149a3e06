package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.work.Indices;
import cohort.data.Column;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who the rows are about, and how many people must stand behind a released value.
 *
 * @param identities the columns that each say who a row is about; if none, every row is another
 *     person
 */
record People(List<Identity> identities, int minimum) {
  /** Each row's person from 0, as one column names them. */
  record Identity(String column, int[] ofRow) {}

  static People of(Source source, ColumnRoles roles, Terms terms) {
    return new People(
        roles.people().stream()
            .map(index -> identity(source, source.table().columns().get(index), terms))
            .toList(),
        Math.max(1, terms.minimum().rows(source.table().rows(), RoundingMode.CEILING)));
  }

  /** A row that names nobody may be about someone who is counted already, or be a subtotal. */
  private static Identity identity(Source source, Column column, Terms terms) {
    int[] ofRow = Audit.personsOf(Texts.of(source.table(), column, text -> false).cells());
    int unnamed = Indices.find(ofRow, Texts.NONE);
    if (unnamed >= 0) {
      throw new BadData(
          "%s names no person in column '%s'; fill in the cell, or remove the row%s.",
          source.place().apply(unnamed),
          column.name(),
          terms.person().isPresent()
              ? ""
              : Message.of(
                  ". If another column says whom the rows are about, give it as"
                      + " -person-attribute"));
    }
    return new Identity(column.name(), ofRow);
  }

  /** Counts the people in more and more rows. Every column must see the number that is wanted. */
  final class Count {
    private final List<Set<Integer>> met =
        Stream.<Set<Integer>>generate(HashSet::new).limit(identities.size()).toList();
    private final int wanted;
    private int rows;

    Count(int wanted) {
      this.wanted = wanted;
    }

    /** Adds rows, and says whether enough people have been met. */
    boolean reaches(int[] more) {
      rows += more.length;
      boolean enough = rows >= wanted;
      for (int column = 0; column < met.size(); column++) {
        Set<Integer> persons = met.get(column);
        for (int i = 0; i < more.length && persons.size() < wanted; i++) {
          persons.add(identities.get(column).ofRow[more[i]]);
        }
        enough &= persons.size() >= wanted;
      }
      return enough;
    }
  }

  boolean areEnough(int[] rows) {
    return rows.length >= minimum && new Count(minimum).reaches(rows);
  }

  /** Whether a value that these rows have points to nobody in particular. */
  boolean areSeveral(int[] rows) {
    return new Count(Math.min(2, minimum)).reaches(rows);
  }

  /**
   * Each person's mean among these rows, rising, so that a frequent visitor's value cannot fill a
   * group's mean. Of several columns of people, the one that sees the fewest counts.
   */
  double[] votes(int[] rows, double[] values) {
    double[] votes = Indices.pick(values, rows);
    for (Identity identity : identities) {
      Map<Integer, Double> means =
          Arrays.stream(rows)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      row -> identity.ofRow[row], Collectors.averagingDouble(row -> values[row])));
      if (means.size() < votes.length) {
        votes = means.values().stream().mapToDouble(mean -> mean).toArray();
      }
    }
    Arrays.sort(votes);
    return votes;
  }

  /** The rows that have each of that many values. A negative value is none. */
  static int[][] holders(int[] valueOfRow, int values) {
    int[] shifted = Arrays.stream(valueOfRow).map(value -> value < 0 ? values : value).toArray();
    return Arrays.copyOf(Indices.groups(shifted, values + 1), values);
  }

  /** For each value, whether the minimum of people have it, so that it may be shown. */
  boolean[] common(int[][] holders) {
    boolean[] common = new boolean[holders.length];
    for (int value = 0; value < common.length; value++) {
      common[value] = areEnough(holders[value]);
    }
    return common;
  }
}
