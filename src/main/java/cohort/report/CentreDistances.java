package cohort.report;

import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * How far the rows lie from their centres, in a unit that people know. A row counts in a mean with
 * its weight, and not at all if a table of distances lacks its pair.
 *
 * @param unit such as "km"; may be blank
 */
public record CentreDistances(String unit, Span overall, List<Span> byCluster) {
  private static final int DIGITS = 3;

  /** The mean is NaN if the rows have no weight. */
  public record Span(double mean, double longest) {}

  /** Empty if the distances have no such unit. */
  static Optional<CentreDistances> of(Outcome outcome, Measurement measured) {
    return measured.unit().map(unit -> of(outcome, unit));
  }

  private static CentreDistances of(Outcome outcome, String unit) {
    int[] labels = outcome.solution().labels();
    // The last entry is that of all rows.
    int all = outcome.solution().clusters();
    double[] sums = new double[all + 1];
    double[] weights = new double[all + 1];
    double[] longest = new double[all + 1];
    for (int row = 0; row < labels.length; row++) {
      double distance = labels[row] < 0 ? Double.NaN : outcome.distances().applyAsDouble(row);
      if (Double.isFinite(distance)) {
        double weight = outcome.model().points().weight(row);
        for (int entry : new int[] {labels[row], all}) {
          sums[entry] += weight * distance;
          weights[entry] += weight;
          longest[entry] = Math.max(longest[entry], distance);
        }
      }
    }
    List<Span> spans =
        IntStream.rangeClosed(0, all)
            .mapToObj(entry -> new Span(sums[entry] / weights[entry], longest[entry]))
            .toList();
    return new CentreDistances(unit, spans.get(all), spans.subList(0, all));
  }

  /** Such as "12.5 km on average, and 40 km at most". */
  public String words(Span span) {
    String after = unit.isBlank() ? "" : " " + unit;
    return (Double.isNaN(span.mean) ? "" : figure(span.mean) + after + " on average, and ")
        + figure(span.longest)
        + after
        + " at most";
  }

  /** Hands over two columns of a table: a heading, and a cell for each cluster and for all rows. */
  public void columns(BiConsumer<String, List<String>> table) {
    List<Span> spans = new ArrayList<>(byCluster);
    spans.add(overall);
    String noun = unit.isBlank() ? "distance" : unit;
    table.accept("Mean " + noun, spans.stream().map(each -> figure(each.mean)).toList());
    table.accept("Longest " + noun, spans.stream().map(each -> figure(each.longest)).toList());
  }

  private static String figure(double distance) {
    return Double.isNaN(distance) ? "-" : Figures.of(distance, DIGITS);
  }
}
