package cohort.bench;

import cohort.core.model.Objective;
import cohort.testing.planted.Limitations;
import cohort.testing.planted.PlantedRequest;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A request with rows as centres, as an integer program for OR-Tools. */
final class IntegerProgram {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** On so small a program, cuts, restarts and strong branching take longer than they save. */
  private static final String QUICK =
      """
      presolving/maxrounds = 0
      presolving/maxrestarts = 0
      separating/maxrounds = 0
      separating/maxroundsroot = 0
      branching/pscost/priority = 100000
      """;

  private final PlantedRequest request;
  private final Limitations limits;
  private final MPSolver solver;
  private final int rows;

  /** Clusters need numbers only if their limits differ. Without, the search has no symmetry. */
  private final int numbers;

  /** Whether a row is served by a site. */
  private final MPVariable[][] serves;

  /** Whether a site is the centre of the cluster with some number. */
  private final MPVariable[][] opens;

  private IntegerProgram(PlantedRequest request) {
    Loader.loadNativeLibraries();
    this.request = request;
    limits = request.limitations();
    solver = MPSolver.createSolver("SCIP");
    rows = request.points().length;
    boolean differ =
        limits.sums.stream()
            .flatMap(sum -> Stream.of(sum.least(), sum.most()))
            .anyMatch(ends -> Arrays.stream(ends).distinct().count() > 1);
    numbers = differ ? request.clusters() : 1;
    serves =
        Stream.generate(() -> solver.makeBoolVarArray(rows))
            .limit(rows)
            .toArray(MPVariable[][]::new);
    opens =
        Stream.generate(() -> solver.makeBoolVarArray(numbers))
            .limit(rows)
            .toArray(MPVariable[][]::new);
  }

  /** The least cost that was found, or infinity, and whether no clustering is cheaper. */
  record Best(double cost, boolean isOptimum) {}

  /** Infinite if the request is infeasible. */
  static double optimum(PlantedRequest request) {
    return best(request, -1).cost;
  }

  /** The search ends after so many nodes, or with -1 never. */
  static Best best(PlantedRequest request, int nodes) {
    IntegerProgram program = new IntegerProgram(request);
    program.addClusters();
    program.limits.sums.forEach(program::addSum);
    program.addLinks();
    program.addObjective();
    MPSolverParameters exactly = new MPSolverParameters();
    exactly.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    if (nodes >= 0) {
      program.solver.setSolverSpecificParametersAsString(QUICK + "limits/totalnodes = " + nodes);
    }
    MPSolver.ResultStatus status = program.solver.solve(exactly);
    boolean isOptimum =
        status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.INFEASIBLE;
    if (!isOptimum && nodes < 0) {
      throw new IllegalStateException("OR-Tools ended with " + status);
    }
    boolean found =
        status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    Best best = new Best(found ? program.solver.objective().value() : UNLIMITED, isOptimum);
    program.solver.delete();
    return best;
  }

  private MPConstraint sum(double least, double most, MPVariable... terms) {
    MPConstraint sum = solver.makeConstraint(least, most);
    Arrays.stream(terms).forEach(term -> sum.setCoefficient(term, 1));
    return sum;
  }

  private void addClusters() {
    for (int cluster = 0; cluster < numbers; cluster++) {
      int current = cluster;
      int each = request.clusters() / numbers;
      sum(each, each, Arrays.stream(opens).map(site -> site[current]).toArray(MPVariable[]::new));
    }
    sum(
        rows - limits.outliers,
        rows,
        Arrays.stream(serves).flatMap(Arrays::stream).toArray(MPVariable[]::new));
    for (int row = 0; row < rows; row++) {
      sum(0, 1, serves[row]);
      sum(0, 1, opens[row]);
      for (int site = 0; site < rows; site++) {
        sum(0, UNLIMITED, opens[site]).setCoefficient(serves[row][site], -1);
        serves[row][site].setUb(distance(row, site) <= limits.radius * (1 + 1e-12) ? 1 : 0);
      }
    }
    double[] ones = DoubleStream.generate(() -> 1).limit(rows).toArray();
    addEnd(ones, ones, 0, UNLIMITED);
  }

  private void addSum(Limitations.Sum sum) {
    addEnd(sum.amounts(), sum.least(), 0, UNLIMITED);
    addEnd(sum.amounts(), sum.most(), -UNLIMITED, 0);
  }

  /** At each site, the total less the limit of the cluster that opens there lies in the range. */
  private void addEnd(double[] amounts, double[] ends, double from, double to) {
    for (int site = 0; site < rows && Double.isFinite(ends[0]); site++) {
      MPConstraint total = sum(from, to);
      for (int row = 0; row < rows; row++) {
        total.setCoefficient(serves[row][site], amounts[row]);
      }
      for (int cluster = 0; cluster < numbers; cluster++) {
        total.setCoefficient(opens[site][cluster], -ends[cluster]);
      }
    }
  }

  private void addLinks() {
    for (int site = 0; site < rows; site++) {
      for (int[] pair : limits.apart) {
        sum(0, 1, serves[pair[0]][site], serves[pair[1]][site]);
      }
      for (int[] pair : limits.together) {
        if (pair[0] != pair[1]) {
          sum(0, 0, serves[pair[0]][site]).setCoefficient(serves[pair[1]][site], -1);
        }
      }
    }
  }

  private void addObjective() {
    MPVariable radius = solver.makeNumVar(0, UNLIMITED, "radius");
    solver.objective().setCoefficient(radius, 1);
    for (int row = 0; row < rows; row++) {
      MPConstraint within = sum(0, UNLIMITED, radius);
      for (int site = 0; site < rows; site++) {
        double distance = distance(row, site);
        if (request.objective() == Objective.RADIUS) {
          within.setCoefficient(serves[row][site], -distance);
        } else {
          solver
              .objective()
              .setCoefficient(
                  serves[row][site],
                  request.objective() == Objective.MEDIAN ? distance : distance * distance);
        }
      }
    }
  }

  private double distance(int row, int site) {
    double[][] points = request.points();
    return Math.hypot(points[row][0] - points[site][0], points[row][1] - points[site][1]);
  }
}
