package cohort.stream;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Bounds;
import cohort.data.Metric;
import cohort.io.Line;
import cohort.io.ReadOptions;
import cohort.io.TableFile;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folding two parts apart and merging them must give what one fold gives. */
class FoldsTest {
  private final List<Line> rows = new ArrayList<>();
  private RoleCells roles;
  private Encoder encoder;
  private Function<Line, double[]> costs;

  @BeforeEach
  void read(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    Path path =
        Files.write(
            folder.resolve("rows.csv"),
            Stream.concat(
                    Stream.of("x,t"),
                    Stream.generate(() -> random.nextInt(1_000) + ",t" + random.nextInt(3))
                        .limit(900))
                .toList());
    TableFile file = TableFile.open(path, ReadOptions.DETECTED);
    file.survey(List.of(), () -> rows::add);
    roles =
        new RoleCells(
            file, new Settings(Scheme.CONSTRAINED_K_SERVICE, Map.of("target-attribute", "t")));
    encoder =
        new Encoder(
            file,
            new Streaming.Distance(Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.NONE), List.of(0)),
            roles);
    costs = encoder.costsAt(rows.subList(0, 3), false);
  }

  private <F extends Fold<F>> void assertMerges(Supplier<F> empty, Function<F, Object> outcome) {
    F whole = empty.get();
    rows.forEach(whole::add);
    F late = empty.get();
    F early = empty.get();
    rows.subList(300, 900).forEach(late::add);
    rows.subList(0, 300).forEach(early::add);
    late.merge(early);
    assertThat(outcome.apply(late)).isEqualTo(outcome.apply(whole));
  }

  private List<Integer> labels(Placer placer) {
    List<Integer> labels = new ArrayList<>();
    rows.forEach(row -> placer.place(row, (line, cluster, cost) -> labels.add(cluster)));
    return labels;
  }

  @Test
  void everyPassCanBeMerged() {
    assertMerges(
        () -> new EvenSample(roles, 50, 1),
        sample -> List.of(sample.clients(), sample.clientCount()));
    Reach reach = new Reach(rows.subList(0, 3), costs, 10);
    assertMerges(
        () -> new FarSample(roles, encoder, reach, 8, 1),
        sample -> List.of(sample.far(), sample.nearCount()));
    assertMerges(() -> new NearestSites(roles, costs, 3, 4), NearestSites::sites);
    assertMerges(
        () -> new TargetTally(roles, costs, 0.5), tally -> labels(tally.placer(Runs.seeded(0))));
    int[] sizes = {297, 297, 297, 9};
    assertMerges(
        () -> new Census(roles, costs, new double[3], 100, 9),
        census -> labels(census.placer(new Bounds(sizes, sizes), Runs.seeded(0))));
  }
}
