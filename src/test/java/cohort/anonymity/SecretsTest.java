package cohort.anonymity;

import static cohort.anonymity.PlantedVisits.COLUMNS;
import static cohort.anonymity.PlantedVisits.pick;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.api.Anonymity;
import cohort.api.AnonymousTable;
import cohort.api.Dataset;
import cohort.api.Effort;
import cohort.api.InfeasibleException;
import cohort.core.model.Refusal;
import cohort.testing.Processes;
import cohort.testing.Tables;
import cohort.testing.Typed;
import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.Microaggregate;

/** Through every door, a release keeps its rules, and nothing that comes out holds a secret. */
class SecretsTest {
  private static final int TABLES = Integer.getInteger("cohort.tables", 30);

  @TempDir Path folder;

  /** What is asked, in the terms of any door. A diversity of 9 cannot be met. */
  private record Request(int minimum, String aggregate, int diversity, int outliers) {
    static Request draw(Random random) {
      return new Request(
          2 + random.nextInt(3),
          pick(List.of("mean", "median", "range", "range"), random),
          pick(List.of(1, 1, 2, 2, 9), random),
          pick(List.of(0, 0, 2), random));
    }

    String options() {
      return ("-identifiers name -columns age,town,pay,mail -keep key -group-attribute status"
              + " -search quick -min-size %d -aggregate %s -diversity %d -outliers %d")
          .formatted(minimum, aggregate, diversity, outliers);
    }
  }

  /** The released rows, which are none after a refusal; the file; and all else that came out. */
  private record Seen(List<List<String>> rows, String file, String beside) {
    static Seen refusal(String message) {
      return new Seen(List.of(), "", message);
    }
  }

  private interface Door {
    Seen release(PlantedVisits table, Request request, int seed) throws Exception;
  }

  private static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  private static void check(Door door) throws Exception {
    int released = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      Random random = random(seed);
      PlantedVisits table = PlantedVisits.draw(random);
      Request request = Request.draw(random);
      Seen seen = door.release(table, request, seed);
      assertThat(seen.file + seen.beside).as("seed %d", seed).doesNotContain(table.secrets());
      assertThat(door.release(table.renamed(), request, seed).file).isEqualTo(seen.file);
      if (!seen.rows.isEmpty()) {
        assertThat(seen.rows).hasSizeGreaterThanOrEqualTo(table.rows().size() - request.outliers);
        table.recount(seen.rows, request.minimum, request.diversity);
        released++;
      }
    }
    assertThat(released).isBetween(TABLES / 2, TABLES - 1);
  }

  private static List<String> lines(PlantedVisits table, String delimiter) {
    List<String> lines = new ArrayList<>(List.of(String.join(delimiter, COLUMNS)));
    table.rows().forEach(row -> lines.add(String.join(delimiter, row)));
    return lines;
  }

  private Seen command(String text, String options, String target) throws Exception {
    Files.writeString(folder.resolve("in.txt"), text);
    Processes.Result result =
        Typed.cohort(folder, "anonymize @in.txt -json @r.json -o @" + target + " " + options);
    if (result.status() != 0) {
      assertThat(result.err()).doesNotContain("internal");
      assertThat(folder.resolve(target)).doesNotExist();
      return Seen.refusal(result.out() + result.err());
    }
    String file = Files.readString(folder.resolve(target));
    Files.delete(folder.resolve(target));
    return new Seen(
        file.lines().skip(1).map(line -> List.of(line.replace("?", "").split("\t", -1))).toList(),
        file,
        result.out() + result.err() + Files.readString(folder.resolve("r.json")));
  }

  @Test
  void throughTheCommand() throws Exception {
    check(
        (table, request, seed) -> {
          String text = seed % 3 == 0 ? table.arff() : String.join("\n", lines(table, ","));
          Path page = Files.writeString(folder.resolve("page.html"), "");
          String options = request.options() + (seed % 6 == 1 ? " -report @page.html" : "");
          Seen seen = command(text, options, "out.tsv");
          String arff = command(text, request.options(), "out.arff").file;
          return new Seen(seen.rows, seen.file + arff, seen.beside + Files.readString(page));
        });
  }

  @Test
  void throughTheFilter() throws Exception {
    check(
        (table, request, seed) -> {
          Instances data = Tables.arff(table.arff());
          Microaggregate filter = new Microaggregate();
          Instances released;
          try {
            released = Tables.filter(filter, request.options(), data);
          } catch (Refusal refusal) {
            return Seen.refusal(refusal.getMessage());
          }
          return new Seen(
              released.stream().map(SecretsTest::cells).toList(),
              released.toString(),
              filter.getReport() + saved(filter, data) + Filter.useFilter(data, filter));
        });
  }

  private static List<String> cells(Instance row) {
    return IntStream.range(0, row.numAttributes())
        .mapToObj(column -> row.isMissing(column) ? "" : Utils.unquote(row.toString(column, 9)))
        .toList();
  }

  /** The saved filter as text. It must not hold the top pay or its deviation as a number either. */
  private static String saved(Microaggregate filter, Instances data) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(filter);
    }
    int pay = COLUMNS.indexOf("pay");
    double variance = data.variance(pay);
    for (double figure : List.of(data.attributeStats(pay).numericStats.max, Math.sqrt(variance))) {
      String raw = new String(ByteBuffer.allocate(8).putDouble(figure).array(), ISO_8859_1);
      assertThat(bytes.toString(ISO_8859_1).contains(raw)).as("%s is saved", figure).isFalse();
    }
    return bytes.toString(ISO_8859_1);
  }

  @Test
  void throughJava() throws Exception {
    check(
        (table, request, seed) -> {
          Dataset data = Dataset.ofRows(table.rows().size());
          for (String name : COLUMNS) {
            List<String> cells = table.column(name);
            data =
                PlantedVisits.NUMERIC.contains(name)
                    ? data.withNumbers(
                        name, cells.stream().mapToDouble(Double::parseDouble).toArray())
                    : data.withCategories(name, cells.toArray(String[]::new));
          }
          try {
            AnonymousTable release = anonymity(request).apply(data);
            List<List<String>> rows =
                IntStream.range(0, release.sourceRows().length)
                    .mapToObj(row -> COLUMNS.stream().map(name -> release.text(row, name)).toList())
                    .toList();
            assertThat(IntStream.of(release.sourceRows()).mapToObj(table.column("key")::get))
                .isEqualTo(rows.stream().map(row -> row.get(COLUMNS.indexOf("key"))).toList());
            return new Seen(rows, rows.toString(), release.report());
          } catch (InfeasibleException refusal) {
            return Seen.refusal(refusal.getMessage());
          }
        });
  }

  private static Anonymity anonymity(Request request) {
    Anonymity means =
        Anonymity.ofSize(request.minimum)
            .identifiers("name")
            .columns(PlantedVisits.CHOSEN.toArray(String[]::new))
            .keep("key")
            .sensitive("status")
            .diversity(request.diversity)
            .outliers(request.outliers)
            .effort(Effort.QUICK);
    return switch (request.aggregate) {
      case "range" -> means.ranges();
      case "median" -> means.medians();
      default -> means;
    };
  }

  @Test
  void aDamagedFileIsReleasedOrRefusedWithoutASecret() throws Exception {
    int released = 0;
    for (int seed = 0; seed < 2 * TABLES; seed++) {
      Random random = random(seed);
      PlantedVisits table = PlantedVisits.draw(random);
      String secret = table.secrets().get(0);
      String delimiter = pick(List.of(",", ";", "\t"), random);
      List<String> lines = lines(table, delimiter);
      switch (seed % 7) {
        case 0 -> lines.remove(0);
        case 1 -> lines.add(0, "Patients of " + secret + "\n");
        case 2 -> lines.set(0, String.join(delimiter, COLUMNS.subList(0, COLUMNS.size() - 1)));
        case 3 -> lines.set(5, "\"" + lines.get(5));
        case 4 -> lines.set(5, secret + delimiter + lines.get(5));
        case 5 -> lines.set(5, lines.get(5).replaceFirst("\\d+", secret));
        default -> lines.add("\n");
      }
      // By their numbers, the columns say nothing of which line is the header.
      Seen seen =
          command(
              String.join("\n", lines),
              "-identifiers 1 -columns 3,4,5,6 -keep 7 -search none",
              "out.tsv");
      assertThat(seen.file + seen.beside).as("seed %d", seed).doesNotContain(table.secrets());
      released += seen.rows.isEmpty() ? 0 : 1;
    }
    assertThat(released).isPositive();
  }
}
