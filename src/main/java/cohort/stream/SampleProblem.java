package cohort.stream;

import cohort.core.model.Group;
import cohort.core.solve.Certify;
import cohort.core.space.Vectors;
import cohort.data.Table;
import cohort.io.Line;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Parsers;
import cohort.settings.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Chooses the centres in memory, on the samples, with the list algorithm and the search. */
final class SampleProblem {
  private final RoleCells roles;
  private final List<Line> rows;
  private final List<String> marks;
  private final Vectors space;
  private final double[] weights;

  /** Each near client stands for {@code standsFor} clients of the file, and has the weight 1. */
  SampleProblem(
      RoleCells roles,
      Encoder encoder,
      List<Line> near,
      List<FarSample.Far> far,
      List<Line> sites,
      double standsFor) {
    this.roles = roles;
    Map<Long, Line> all = new TreeMap<>();
    Map<Long, Double> clientWeights = new HashMap<>();
    sites.forEach(row -> all.put(row.number(), row));
    for (Line row : near) {
      all.put(row.number(), row);
      clientWeights.put(row.number(), 1.0);
    }
    for (FarSample.Far each : far) {
      Client client = each.client();
      // Given probabilities do not rise when an object is thinned, as equal ones do.
      double thinning =
          roles.has(Options.PROBABILITY_COLUMN) ? (double) client.size() / client.rows().size() : 1;
      for (Line row : client.rows()) {
        all.put(row.number(), row);
        clientWeights.put(row.number(), thinning * each.count() / standsFor);
      }
    }
    rows = List.copyOf(all.values());
    marks =
        rows.stream()
            .map(
                row ->
                    !clientWeights.containsKey(row.number())
                        ? "site"
                        : roles.isSite(row) ? "both" : "client")
            .toList();
    weights =
        rows.stream().mapToDouble(row -> clientWeights.getOrDefault(row.number(), 1.0)).toArray();
    space = encoder.vectors(rows);
  }

  int clients() {
    return (int) marks.stream().filter(mark -> !mark.equals("site")).count();
  }

  /** {@code changed} replaces options, to suit the sample's size. */
  SampleClusters solve(Settings settings, Map<String, String> changed, Consumer<String> progress) {
    Map<String, String> texts = new HashMap<>(settings.texts());
    texts.putAll(changed);
    texts.put(Options.CERTIFY.name(), Parsers.word(Certify.OFF));
    // The sample's table has one column for each role, which is called by the option.
    Options.ROLES.stream()
        .filter(role -> roles.has(role) || role.equals(Options.SITE_COLUMN))
        .forEach(role -> texts.put(role.name(), role.name()));
    Settings onSample = new Settings(settings.scheme(), texts);
    Outcome outcome = Pipeline.run(onSample.problem(List.of()), table(onSample), space, progress);
    List<Group> members =
        Arrays.stream(outcome.memberships().groups())
            .map(
                group ->
                    new Group(
                        group.rows(),
                        IntStream.range(0, group.rows().length)
                            .mapToDouble(i -> group.amounts()[i] * weights[group.rows()[i]])
                            .toArray()))
            .toList();
    return new SampleClusters(
        space,
        Arrays.stream(outcome.centreRows()).mapToObj(rows::get).toList(),
        members,
        settings.squaresDistances());
  }

  List<Line> sites() {
    return rows.stream().filter(roles::isSite).toList();
  }

  private Table table(Settings settings) {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    Options.ROLES.stream()
        .filter(settings::has)
        .forEach(role -> columns.put(role.name(), cells(role)));
    Table texts = Table.ofTexts(rows.size(), columns);
    return new Table(texts.columns(), texts.cells(), Optional.of(weights));
  }

  private List<String> cells(Option<String> role) {
    return role.equals(Options.SITE_COLUMN)
        ? marks
        : IntStream.range(0, rows.size()).mapToObj(row -> cell(row, role)).toList();
  }

  private String cell(int row, Option<String> role) {
    Line line = rows.get(row);
    if (role.equals(Options.PROBABILITY_COLUMN) && roles.isClient(line)) {
      return String.valueOf(roles.number(line, role, 0, 1, false));
    }
    // The price of leaving a target is not weighted, so a light row has its target only that often.
    if (role.equals(Options.TARGET_COLUMN) && Top.chance(0, line.number()) > weights[row]) {
      return "";
    }
    return roles.text(line, role);
  }
}
