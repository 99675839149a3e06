package cohort.core.certify.means;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the cells and multipliers that make the {@link CellFormula} large. Each round halves
 * the cells whose offers are low only because they are wide, and then climbs the {@link
 * SmoothBound} of the cells with low offers. One number, the grain, says how much of an offer may
 * be lost to a cell's width and to the smoothing. It shrinks whenever a round gains little beside
 * it.
 */
final class CellSearch {
  /** The temperature, in grains. */
  private static final double TEMPERATURE = 0.12;

  /** Wide cells are halved if their offers lie up to so many grains above the least. */
  private static final double TO_HALVE = 1;

  /** Cells take part in a climb if their offers lie up to so many grains above the least. */
  private static final double TO_CLIMB = 3;

  /** An offer that lies more than so many times its slack down calls for other multipliers. */
  private static final double DEPTH = 3;

  /** The grain shrinks once a round gains less than this share of it for each cluster. */
  private static final double SETTLED = 0.3;

  /** It waits, too, while halving goes on and the open cells lose more than so many grains each. */
  private static final double NARROW = 1.3;

  private static final double SHRINKING = 0.6;

  /**
   * The blur, the margin of the lists and the reach of a climb, as shares of a row's multiplier.
   * Each loses in proportion to its square, so they shrink with the root of the grain.
   */
  private static final double BLUR = 0.5;

  private static final double MARGIN = 0.7;
  private static final double REACH = 20;

  /** After so many evaluations in one climb, new lists gain more than further steps. */
  private static final int EVALUATIONS = 25;

  /** The cells' lists may hold so many rows together, which take about 150 MB. */
  private static final long MOST_LISTED = 4_000_000;

  private static final int TASKS = 4;

  private final RelaxedMeans problem;
  private final Frame frame;
  private final Scale scale;
  private final Run run;
  private List<Leaf> leaves = new ArrayList<>();
  private double[] multipliers;
  private double grain;

  /** The least offer among the cells of the last climb. */
  private double level;

  /** About how much the open cells lose by their widths. */
  private double openSlack;

  private CellFormula.Certificate best;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private OpenCells openings = new OpenCells(List.of(), List.of(), new double[0]);

  /** The work of finding one cell's offer. */
  private long surveyWork;

  private boolean full;

  /** About what each row pays, the sum of that, and how many clusters share it. */
  record Scale(double[] ofRows, double cost, int clusters) {}

  /** A cell, with its last price, offer and choice. Only a cell with a low offer has a choice. */
  private static final class Leaf {
    final Cell cell;
    double price;
    double offer;
    double slack;
    @Nullable Knapsack choice;

    Leaf(Cell cell, double price) {
      this.cell = cell;
      this.price = price;
    }

    int listed() {
      return choice == null ? 0 : choice.rows().length;
    }
  }

  /** Starts from the one cell that holds every centre, with a grain of a whole cluster's cost. */
  CellSearch(RelaxedMeans problem, Frame frame, Scale scale, Cell whole, Run run) {
    this.problem = problem;
    this.frame = frame;
    this.scale = scale;
    this.run = run;
    multipliers = scale.ofRows;
    grain = scale.cost / scale.clusters;
    level = -grain;
    leaves.add(new Leaf(whole, 0));
    best = new CellFormula.Certificate(List.of(whole), new double[1], multipliers);
  }

  CellFormula.Certificate best() {
    return best;
  }

  /** About what the formula gives for the best certificate. */
  double bestValue() {
    return bestValue;
  }

  double grain() {
    return grain;
  }

  OpenCells openings() {
    return openings;
  }

  /** About the work of evaluating the formula for the present cells. */
  long formulaWork() {
    return surveyWork * leaves.size();
  }

  /** Whether the lists have no room for further cells. */
  boolean isFull() {
    return full;
  }

  /** One round, which ends early once it is told to. */
  void round(BooleanSupplier stop) {
    double grains = grain * scale.clusters;
    double share = Math.sqrt(grains / scale.cost);
    double[] blurs = scaled(BLUR * share);
    CandidateRows candidates = new CandidateRows(frame, multipliers, blurs, scaled(MARGIN * share));
    survey(candidates);
    int cells = leaves.size();
    refine(candidates, stop);
    double least = leaves.stream().mapToDouble(leaf -> leaf.offer).min().orElseThrow();
    double before = CellFormula.bound(problem, frame, multipliers, least);
    if (before > bestValue) {
      bestValue = before;
      best = certificate();
    }
    if (stop.getAsBoolean()) {
      return;
    }
    level = Math.max(level, least);
    List<Leaf> low = leaves.stream().filter(this::isLow).toList();
    open(low.stream().filter(leaf -> leaf.choice == null).toList(), candidates, true);
    double[] reaches = scaled(REACH * share);
    climb(low, new SmoothBound.Smoothing(TEMPERATURE * grain, blurs, multipliers, reaches), stop);
    double gain = CellFormula.bound(problem, frame, multipliers, level) - before;
    if (!(gain > SETTLED * grains) && (leaves.size() == cells || openSlack < NARROW * grains)) {
      grain *= SHRINKING;
    }
  }

  private boolean isLow(Leaf leaf) {
    return !(leaf.offer > level + TO_CLIMB * grain);
  }

  private double[] scaled(double times) {
    return Arrays.stream(scale.ofRows).map(size -> times * size).toArray();
  }

  private CellFormula.Certificate certificate() {
    return new CellFormula.Certificate(
        leaves.stream().map(leaf -> leaf.cell).toList(),
        leaves.stream().mapToDouble(leaf -> leaf.price).toArray(),
        multipliers);
  }

  /** Finds all offers at the old prices, which is quick, and new prices for the low ones. */
  private void survey(CandidateRows candidates) {
    Run counted = run.branch(Long.MAX_VALUE);
    double[] offers = CellFormula.offers(problem, frame, certificate(), counted);
    surveyWork = (Long.MAX_VALUE - counted.remaining()) / offers.length;
    for (int i = 0; i < offers.length; i++) {
      leaves.get(i).offer = offers[i];
      leaves.get(i).choice = null;
    }
    open(leaves.stream().filter(this::isLow).toList(), candidates, false);
  }

  /** Lists the cells' rows. Unless all lists are wanted, only those of low cells are kept. */
  private void open(List<Leaf> some, CandidateRows candidates, boolean keepsAll) {
    run.workers()
        .forEach(
            Math.min(TASKS, some.size()),
            (long) some.size() * frame.rows(),
            task -> {
              CandidateRows.Scratch scratch = new CandidateRows.Scratch(frame.rows());
              for (int i = task; i < some.size(); i += TASKS) {
                Leaf leaf = some.get(i);
                Knapsack choice = candidates.open(leaf.cell, leaf.price, scratch, run);
                leaf.price = choice.price();
                leaf.offer = problem.openingCost() + choice.exactValue();
                leaf.slack = leaf.cell.slack() * choice.weigh(frame.weights());
                leaf.choice = keepsAll || isLow(leaf) ? choice : null;
                run.spend(choice.work());
              }
            });
  }

  private void refine(CandidateRows candidates, BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      List<Leaf> kept = new ArrayList<>();
      List<Leaf> halves = new ArrayList<>();
      long listed = leaves.stream().mapToLong(Leaf::listed).sum();
      for (Leaf leaf : leaves) {
        full |= listed > MOST_LISTED;
        // The passes double in size, so the last is cut short of what the run can still pay.
        if (isTooWide(leaf) && !full && 4L * halves.size() * surveyWork < run.remaining()) {
          listed += leaf.listed();
          leaf.cell.halves().forEach(half -> halves.add(new Leaf(half, leaf.price)));
        } else {
          kept.add(leaf);
        }
      }
      if (halves.isEmpty()) {
        return;
      }
      run.spend(10L * leaves.size());
      long before = run.remaining();
      open(halves, candidates, false);
      // Smaller cells look at fewer rows, and an offer takes at most a third of the work of a list.
      surveyWork = Math.min(surveyWork, (before - run.remaining()) / halves.size() / 3);
      kept.addAll(halves);
      leaves = kept;
    }
  }

  private boolean isTooWide(Leaf leaf) {
    double depth = level + TO_HALVE * grain - leaf.offer;
    return depth > 0 && leaf.slack > Math.max(grain, depth / DEPTH);
  }

  private void climb(List<Leaf> low, SmoothBound.Smoothing smoothing, BooleanSupplier stop) {
    List<Knapsack> choices = low.stream().map(leaf -> Objects.requireNonNull(leaf.choice)).toList();
    SmoothBound bound = new SmoothBound(problem, frame, choices, smoothing, run);
    multipliers = QuasiNewton.climb(bound, multipliers, smoothing.blurs(), EVALUATIONS, stop);
    bound.at(multipliers, new double[multipliers.length]);
    level = Double.POSITIVE_INFINITY;
    for (int i = 0; i < low.size(); i++) {
      low.get(i).price = choices.get(i).price();
      level = Math.min(level, problem.openingCost() + choices.get(i).exactValue());
    }
    openSlack =
        VectorMath.dot(bound.openings(), low.stream().mapToDouble(leaf -> leaf.slack).toArray());
    int[] open = IntStream.range(0, low.size()).filter(i -> bound.openings()[i] > 0).toArray();
    openings =
        new OpenCells(
            Arrays.stream(open).mapToObj(i -> low.get(i).cell).toList(),
            Arrays.stream(open).mapToObj(choices::get).toList(),
            Indices.pick(bound.openings(), open));
  }
}
