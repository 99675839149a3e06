package cohort.anonymity;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** Round moments: the starts of minutes, hours, days, months, years and decades, in UTC. */
final class Periods {
  private static final List<Duration> WITHIN_A_DAY =
      Stream.of("1S", "10S", "1M", "10M", "1H", "6H", "24H")
          .map(length -> Duration.parse("PT" + length))
          .toList();

  /** In months. */
  private static final List<Integer> LONGER = List.of(1, 3, 12, 60, 120, 600, 1200);

  private static final double SHORTEST_MONTH = (double) Duration.ofDays(28).toMillis();

  /** A radius that asks for whole years. */
  static final double MONTHS_OF_A_YEAR = 11 * SHORTEST_MONTH;

  private Periods() {}

  /** The starts strictly before and after a moment, of periods that are longer than the radius. */
  static Notation.Range around(double moment, double radius) {
    for (Duration period : WITHIN_A_DAY) {
      double step = (double) period.toMillis();
      if (step > radius) {
        return new Notation.Range(
            step * (Math.ceil(moment / step) - 1), step * (Math.floor(moment / step) + 1));
      }
    }
    int months =
        LONGER.stream()
            .filter(count -> count * SHORTEST_MONTH > radius)
            .findFirst()
            .orElse(LONGER.get(LONGER.size() - 1));
    return new Notation.Range(start(moment - 1, months, 0), start(moment, months, 1));
  }

  /** The start of the period of so many months that holds the moment, or of a later one. */
  private static double start(double moment, int months, int later) {
    LocalDate day = LocalDate.ofInstant(Instant.ofEpochMilli((long) moment), ZoneOffset.UTC);
    long period = Math.floorDiv(12L * day.getYear() + day.getMonthValue() - 1, months) + later;
    LocalDate first = LocalDate.of(0, 1, 1).plusMonths(period * months);
    return (double) first.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
  }
}
