package cohort.core.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A limit on a total: one for all clusters, a list with one for each, or one for each site. */
public record Limits(Scope scope, List<BigDecimal> values) implements Serializable {
  /** What a value belongs to. */
  public enum Scope {
    ALL,
    BY_CLUSTER,
    BY_SITE
  }

  public static Limits of(BigDecimal value) {
    return new Limits(Scope.ALL, List.of(value));
  }

  /** The limit of a cluster that has this entry of the lists, and its centre at this site. */
  public BigDecimal at(int entry, int site) {
    return values.get(place(entry, site));
  }

  /** The place of that limit among the values. */
  public int place(int entry, int site) {
    return switch (scope) {
      case ALL -> 0;
      case BY_CLUSTER -> entry;
      case BY_SITE -> site;
    };
  }

  public BigDecimal smallest() {
    return Collections.min(values);
  }

  public BigDecimal largest() {
    return Collections.max(values);
  }

  public Limits map(UnaryOperator<BigDecimal> change) {
    return new Limits(scope, values.stream().map(change).toList());
  }

  /** The limits of that many clusters or sites, each converted to whole units. */
  public long[] inUnits(int count, ToLongFunction<BigDecimal> convert) {
    long[] units = values.stream().mapToLong(convert).toArray();
    return IntStream.range(0, count).mapToLong(place -> units[place % units.length]).toArray();
  }

  Limits atSites(int[] sites) {
    return scope == Scope.BY_SITE
        ? new Limits(scope, Arrays.stream(sites).mapToObj(values::get).toList())
        : this;
  }
}
