package cohort.passes;

import cohort.constraint.Constraint;
import cohort.constraint.Quantity;
import cohort.constraint.Role;
import cohort.constraint.TotalLimits;
import cohort.core.model.ClusterCount;
import cohort.core.model.Group;
import cohort.core.model.Infeasible;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.solve.Search;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Hands some of the table's rows to the solver that works in memory. */
final class SampleProblem {
  /**
   * Under a radius a mean is fitted with this much of it, since the table's mean lies elsewhere.
   */
  private static final double RADIUS_FOR_MEANS = 0.97;

  /** The sample's own column of clients and sites. No column of a table has an empty name. */
  private static final Role MARKS = new Role("", RoleColumns.SITES);

  private final Request request;
  private final RoleColumns roles;
  private final List<Row> rows;
  private final List<Row> sites;

  /** The weights of the clients, by their ids. The other rows are only sites. */
  private final Map<Long, Double> weights = new HashMap<>();

  /** Each near client stands for {@code standsFor} clients of the table, and has the weight 1. */
  SampleProblem(
      Request request, List<Row> near, List<FarSample.Far> far, List<Row> sites, double standsFor) {
    this.request = request;
    roles = request.roles();
    Map<Long, Row> all = new TreeMap<>();
    sites.forEach(row -> all.put(row.id(), row));
    for (FarSample.Far each : far) {
      Client client = each.client();
      // Given probabilities do not rise when an object is thinned, as equal ones do.
      double thinning =
          roles.has(RoleColumns.PROBABILITIES) ? (double) client.size() / client.rows().size() : 1;
      for (Row row : client.rows()) {
        all.put(row.id(), row);
        weights.put(row.id(), thinning * (double) each.count() / standsFor);
      }
    }
    for (Row row : near) {
      all.put(row.id(), row);
      weights.put(row.id(), 1.0);
    }
    this.sites = all.values().stream().filter(roles::isSite).toList();
    boolean hasSites = request.objective() != Objective.MEANS;
    rows = all.values().stream().filter(row -> hasSites || isClient(row)).toList();
  }

  List<Row> sites() {
    return sites;
  }

  private boolean isClient(Row row) {
    return weights.containsKey(row.id());
  }

  /** Solves the problem as it was asked, for rows that are the whole table. */
  Outcome solveWhole(Consumer<String> progress) {
    return run(request.problem().constraints(), request.problem().count(), progress);
  }

  /**
   * Chooses centres under the table's limits, scaled to the sample. If those cannot be kept here,
   * the sizes and the radius alone guide the centres, and the passes must see to the rest.
   */
  SampleClusters solve(int outliers, Consumer<String> progress) {
    TotalLimits all = request.limits();
    List<TotalLimits.OnTotal> sizes =
        all.totals().stream().filter(limit -> limit.quantity().equals(Quantity.ROWS)).toList();
    double tight = all.radius() * (request.objective() == Objective.MEANS ? RADIUS_FOR_MEANS : 1);
    List<TotalLimits> attempts =
        Stream.of(
                new TotalLimits(all.rows(), all.totals(), all.shares(), tight, outliers),
                new TotalLimits(all.rows(), all.totals(), all.shares(), all.radius(), outliers),
                new TotalLimits(all.rows(), sizes, List.of(), all.radius(), outliers))
            .distinct()
            .toList();
    for (int attempt = 0; ; attempt++) {
      try {
        return clusters(solve(attempts.get(attempt), progress));
      } catch (Infeasible failure) {
        if (attempt == attempts.size() - 1) {
          throw all.limitsRadius() ? noCover(failure) : failure;
        }
      }
    }
  }

  /** What holds for a sample's few sites need not hold for all of the table's. */
  private Infeasible noCover(Infeasible failure) {
    return Infeasible.notFound(
        failure.constraints(),
        "No centres were found that keep a sample of the rows within -max-radius %s, but the"
            + " request is not proved impossible; raise -max-radius or -N, or allow -outliers.",
        Numbers.format(request.limits().radius()));
  }

  private Outcome solve(TotalLimits limits, Consumer<String> progress) {
    List<Row> clients = rows.stream().filter(this::isClient).toList();
    List<Constraint> constraints = new ArrayList<>();
    request.problem().constraints().stream()
        .filter(constraint -> constraint.byTotals().isEmpty())
        .forEach(constraints::add);
    constraints.add(new SampleLimits(clients, roles, limits, request.table()));
    ClusterCount count = request.clusters();
    return run(
        constraints, new Problem.Count(count.most(), count.least() < count.most()), progress);
  }

  private Outcome run(
      List<Constraint> constraints, Problem.Count count, Consumer<String> progress) {
    Problem asked = request.problem();
    Search search = asked.search();
    Problem problem =
        new Problem(
            asked.cost(),
            count,
            request.objective() == Objective.MEANS ? Optional.empty() : Optional.of(MARKS),
            constraints,
            List.of(),
            search.withoutProof(),
            asked.seed(),
            asked.threads());
    return Pipeline.run(problem, table(), request.geometry().space(Row.positions(rows)), progress);
  }

  List<Row> centres(Outcome outcome) {
    return Stream.concat(
            Arrays.stream(outcome.centreRows()).mapToObj(rows::get),
            outcome.means().stream().map(Row::at))
        .toList();
  }

  private SampleClusters clusters(Outcome outcome) {
    List<Group> members = new ArrayList<>();
    for (Group group : outcome.memberships().groups()) {
      double[] amounts = group.amounts().clone();
      for (int place = 0; place < amounts.length; place++) {
        Row row = rows.get(group.rows()[place]);
        amounts[place] *= weight(row) * request.weight(row);
      }
      members.add(new Group(group.rows(), amounts));
    }
    return new SampleClusters(
        request.geometry().vectors(Row.positions(rows)), centres(outcome), members);
  }

  private double weight(Row row) {
    return weights.getOrDefault(row.id(), 1.0);
  }

  /** A table of the columns that have a role. */
  private Table table() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (int each = 0; each < roles.numbers().size(); each++) {
      int place = each;
      columns.put(
          roles.numbers().get(place).column(),
          rows.stream().map(row -> String.valueOf(row.numbers()[place])).toList());
    }
    for (int each = 0; each < roles.labels().size(); each++) {
      int place = each;
      columns.put(
          roles.labels().get(place).column(), rows.stream().map(row -> label(row, place)).toList());
    }
    columns.put(MARKS.column(), rows.stream().map(this::mark).toList());
    Table texts = Table.ofTexts(rows.size(), columns);
    return new Table(
        texts.columns(),
        texts.cells(),
        Optional.of(rows.stream().mapToDouble(this::weight).toArray()));
  }

  private String mark(Row row) {
    return !isClient(row) ? "site" : roles.isSite(row) ? "both" : "client";
  }

  private String label(Row row, int place) {
    String option = roles.labels().get(place).option();
    // The price of leaving a target is not weighted, so a light row has its target only that often.
    boolean dropped = option.equals(RoleColumns.TARGETS) && Top.chance(0, row.id()) > weight(row);
    return dropped ? "" : row.labels()[place];
  }
}
