package cohort.job;

import cohort.core.model.MeansProblem;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.model.SiteProblem;
import cohort.core.model.Solution;
import cohort.core.solve.Certifier;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.core.solve.MeansSolver;
import cohort.core.solve.MedianSolver;
import cohort.core.solve.RadiusSolver;
import cohort.core.solve.ServiceSolver;
import cohort.core.solve.WeakSolver;
import cohort.core.space.MappedSpace;
import cohort.core.space.Norm;
import cohort.core.space.Vectors;
import cohort.core.space.WeightedSpace;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.table.Table;
import java.util.function.Consumer;

/** Runs one class on one table. */
public final class Job {
  private final Settings settings;
  private final Table table;
  private final Roles roles;
  private final Effort effort;
  private final Run run;

  private Job(Settings settings, Table table, Run run) {
    this.settings = settings;
    this.table = table;
    this.run = run;
    roles = Roles.read(settings, table);
    effort = settings.get(Options.SEARCH);
  }

  /** Refuses a run that is wrong whatever the table holds. Hosts call this before reading it. */
  public static void precheck(Settings settings, int rows) {
    settings.checkCombination();
    if (rows == 0) {
      throw new Refusal("There are no training rows; supply a table with at least one row.");
    }
  }

  /**
   * Tells {@code progress} of each stage as it begins. Ends when the calling thread is interrupted.
   */
  public static Outcome run(Settings settings, Table table, Consumer<String> progress) {
    try (Workers workers = new Workers(settings.threads(), progress)) {
      workers.checkStop();
      Job job = new Job(settings, table, new Run(workers, settings.get(Options.SEED)));
      return LoadScale.read(settings, table, job.roles)
          .map(loads -> new LoadJob(settings, table, job.roles, loads, job.run).run())
          .orElseGet(job::byRows);
    }
  }

  private Outcome byRows() {
    return switch (settings.scheme()) {
      case LOWER_BOUNDED_K_MEDIAN, LU_K_MEDIAN -> median();
      case BOUNDED_K_MEANS -> means();
      case WEAK_LOWER_BOUND_K_MEANS -> weak();
      case PRIVATE_FAIR_K_CENTER, LU_K_CENTER -> center();
      case CONSTRAINED_K_SERVICE -> service();
    };
  }

  private SiteProblems problems() {
    return new SiteProblems(settings, table, roles);
  }

  private Outcome median() {
    Certifier certifier = certifier(settings, roles, run);
    SiteProblem problem = weighted(problems().build(run), table, roles);
    Solution solution =
        settings.scheme() == Scheme.LU_K_MEDIAN
            ? MedianSolver.bothBounded(problem, effort, run)
            : MedianSolver.lowerBounded(problem, effort, run);
    return Outcome.of(settings, roles, problem, certifier.certify(problem, solution));
  }

  private Outcome means() {
    Certifier certifier = certifier(settings, roles, run);
    SizeRules rules = new SizeRules(settings, table.rows(), table.rows());
    MeansProblem problem =
        new MeansProblem(
            squaredEuclidean(table, "LUKMedian"),
            rules.bounds(rules.clusters().most()),
            rules.clusters(),
            Rule.PLAIN,
            table.weights());
    return Outcome.of(
        settings,
        roles,
        problem.bounds(),
        certifier.certify(problem, MeansSolver.solve(problem, effort, run)));
  }

  private Outcome weak() {
    Certifier certifier = certifier(settings, roles, run);
    SiteProblem problem = problems().build(run);
    boolean free = settings.centresAreMeans();
    WeakSolver solver =
        new WeakSolver(
            free
                ? problem.withSpace(squaredEuclidean(table, "-objective median"))
                : squaredIfAsked(problem),
            settings.weakness().orElseThrow(),
            effort,
            run);
    return Outcome.of(
        settings, roles, problem, free ? solver.atMeans(certifier) : solver.atSites(certifier));
  }

  private Outcome center() {
    Rules rules = new Rules(settings, table, roles);
    SiteProblem problem = problems().build(rules.rule(), run);
    RadiusSolver solver = new RadiusSolver(problem, effort, run);
    Solution solution =
        settings.scheme() == Scheme.LU_K_CENTER ? solver.bothBounded() : solver.privateFair();
    return Outcome.of(
            settings,
            roles,
            problem,
            settings.get(Options.CERTIFY) == Certify.OFF
                ? solution.withLowerBound(Double.NaN)
                : solution)
        .with(rules.groups());
  }

  private Outcome service() {
    Certifier certifier = certifier(settings, roles, run);
    Rules rules = new Rules(settings, table, roles);
    SiteProblem problem =
        weighted(squaredIfAsked(problems().build(rules.rule(), run)), table, roles);
    return Outcome.of(
            settings,
            roles,
            problem,
            certifier.certify(
                problem,
                ServiceSolver.solve(problem, settings.find(Options.LIST_SIZE), effort, run)))
        .with(rules.groups());
  }

  private SiteProblem squaredIfAsked(SiteProblem problem) {
    return settings.squaresDistances()
        ? problem.withSpace(MappedSpace.squared(problem.space()))
        : problem;
  }

  static Certifier certifier(Settings settings, Roles roles, Run run) {
    return new Certifier(
        settings.get(Options.CERTIFY),
        (long) roles.clients().length * roles.sites().length,
        settings.get(Options.SEARCH),
        run);
  }

  static Vectors squaredEuclidean(Table table, String alternative) {
    if (table.space() instanceof Vectors vectors && vectors.norm() != Norm.MANHATTAN) {
      return vectors.under(Norm.SQUARED_EUCLIDEAN);
    }
    throw new Refusal(
        "A mean is the best centre only under the Euclidean distance, not under %s; use the"
            + " Euclidean distance, or %s, which takes any distance.",
        table.distanceName(), alternative);
  }

  static SiteProblem weighted(SiteProblem problem, Table table, Roles roles) {
    return table
        .weights()
        .map(
            weights ->
                problem.withSpace(
                    new WeightedSpace(problem.space(), Indices.pick(weights, roles.points()))))
        .orElse(problem);
  }
}
