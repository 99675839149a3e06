package cohort.core.improve.exact;

import cohort.core.improve.annealing.WishModel;
import cohort.core.improve.exact.Stages.Stage;
import cohort.core.improve.exact.Stages.Step;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best clustering of a few items, as the shortest path through their {@link Stages}.
 *
 * <p>A dynamic programme gives the least that the rest of a path adds to one measure, for each
 * stage and each set of items that are left, in 3^items steps a stage. The first wishes, as long as
 * each must reach its allowance, are binding: a best path has their least amounts from each of its
 * stages on, so the later measures count only such steps. If all wishes bind, the programme is
 * exact. Otherwise it bounds each measure by itself, and a branch and bound finds the best path.
 *
 * <p>Amounts that differ by less than their wish's {@link WishModel#quantum} count as equal. The
 * answers hold only if the run's budget has not ended.
 */
public final class ShortestPath {
  private static final double INVALID = Subsets.INVALID;

  /** Sums of the same prices in another order differ by less than this share. */
  private static final double ROUNDING = 1e-13;

  /** The first steps of a path, their measures, and a bound on the rank of any path from there. */
  private record Path(
      @Nullable Path before,
      Optional<Centre> centre,
      int set,
      Stage stage,
      int left,
      double[] measures,
      double[] bound) {}

  private record State(Stage stage, int left) {}

  private final GeneralModel general;
  private final List<WishModel> wishes;
  private final boolean optimises;
  private final Run run;
  private final Subsets subsets;
  private final Stage first;
  private final int all;

  /** The place of the cost among the measures. */
  private final int cost;

  /** The measures with which each state has been searched. */
  private final Map<State, List<double[]>> searched = new HashMap<>();

  private int binding;
  private @Nullable Path best;

  private ShortestPath(GeneralModel general, boolean optimises, Run run) {
    this.general = general;
    this.optimises = optimises;
    this.run = run;
    wishes =
        general.model.primitives().wishes().stream()
            .filter(wish -> optimises)
            .map(wish -> WishModel.of(wish, general))
            .toList();
    cost = wishes.size();
    all = (1 << general.itemCount()) - 1;
    subsets = new Subsets(general, wishes, run);
    first = new Stages(general, wishes, optimises, subsets, run).first();
  }

  /** Whether any clustering keeps the primitives. It ends at the first. */
  public static boolean exists(GeneralModel general, Run run) {
    ShortestPath paths = new ShortestPath(general, false, run);
    return paths.least(paths.cost, paths.first, paths.all) < INVALID;
  }

  /** The clustering that breaks the wishes least in their order, and then costs least. */
  public static Optional<Attempt> best(GeneralModel general, Run run) {
    return new ShortestPath(general, true, run).search();
  }

  private Optional<Attempt> search() {
    while (binding < cost && least(binding, first, all) >= wishes.get(binding).wish().allowance()) {
      binding++;
    }
    double[] none = new double[cost + 1];
    branch(new Path(null, Optional.empty(), 0, first, all, none, none));
    return Optional.ofNullable(best).map(this::attempt);
  }

  private double join(int measure, double one, double other) {
    return measure == cost && general.isRadius() ? Math.max(one, other) : one + other;
  }

  /** The least that a path from this stage adds to a measure, if it takes exactly these items. */
  private double least(int measure, Stage stage, int left) {
    if (left == 0 || Integer.bitCount(left) < stage.missing()) {
      return stage.missing() == 0 ? 0 : INVALID;
    }
    double[] notes = stage.notes(measure);
    if (Double.isNaN(notes[left])) {
      notes[left] = run.exhausted() ? INVALID : leastOfSteps(measure, stage, left);
    }
    return notes[left];
  }

  private double leastOfSteps(int measure, Stage stage, int left) {
    double least = INVALID;
    long work = 0;
    for (Step step : stage.steps()) {
      double[] prices = step.prices()[measure];
      double[] costs = step.prices()[cost];
      int forced = step.choice().forced(left);
      int free = step.choice().free(left);
      work += 4 + (1L << Integer.bitCount(free));
      for (int some = free; some >= 0; some = some == 0 ? -1 : (some - 1) & free) {
        int set = forced | some;
        // No price is negative.
        if (prices[set] < least && costs[set] < INVALID && keeps(measure, stage, left, step, set)) {
          double rest = least(measure, step.next(), left - set);
          least = Math.min(least, join(measure, prices[set], rest));
          if (!optimises && least < INVALID) {
            return least;
          }
        }
      }
    }
    run.spend(work);
    return least;
  }

  /** Whether a step keeps the least amounts of the binding wishes before a measure. */
  private boolean keeps(int measure, Stage stage, int left, Step step, int set) {
    for (int wish = 0; wish < Math.min(measure, binding); wish++) {
      double most = least(wish, stage, left) + wishes.get(wish).quantum() / 2;
      double price = step.prices()[wish][set];
      if (price > most || price + least(wish, step.next(), left - set) > most) {
        return false;
      }
    }
    return true;
  }

  private void branch(Path path) {
    if (path.left == 0) {
      best = path;
    } else if (!run.exhausted() && isUndominated(path)) {
      for (Path longer : extensions(path)) {
        if (isPromising(longer.bound)) {
          branch(longer);
        }
      }
    }
  }

  private boolean isUndominated(Path path) {
    List<double[]> earlier =
        searched.computeIfAbsent(new State(path.stage, path.left), state -> new ArrayList<>());
    run.spend(GeneralBudgets.ENUMERATION_CELL * (16 + earlier.size()));
    return earlier.stream()
            .noneMatch(
                other -> IntStream.rangeClosed(0, cost).allMatch(i -> other[i] <= path.measures[i]))
        && earlier.add(path.measures);
  }

  /** The promising paths with one more step, the best bound first. */
  private List<Path> extensions(Path path) {
    List<Path> longer = new ArrayList<>();
    for (Step step : path.stage.steps()) {
      int forced = step.choice().forced(path.left);
      int free = step.choice().free(path.left);
      run.spend((4L * (cost + 1)) << Integer.bitCount(free));
      for (int some = free; some >= 0; some = some == 0 ? -1 : (some - 1) & free) {
        int set = forced | some;
        if (step.prices()[cost][set] < INVALID && keeps(cost, path.stage, path.left, step, set)) {
          Path next = extended(path, step, set);
          if (isPromising(next.bound)) {
            longer.add(next);
          }
        }
      }
    }
    longer.sort(Comparator.comparing(Path::bound, Arrays::compare));
    return longer;
  }

  private Path extended(Path path, Step step, int set) {
    int left = path.left - set;
    double[] measures = new double[cost + 1];
    double[] bound = new double[cost + 1];
    for (int measure = 0; measure <= cost; measure++) {
      measures[measure] = join(measure, path.measures[measure], step.prices()[measure][set]);
      double total = join(measure, measures[measure], least(measure, step.next(), left));
      // All steps that are tried are equal in the binding wishes, whatever the rounding says.
      bound[measure] =
          measure == cost ? total : measure < binding ? 0 : wishes.get(measure).excess(total);
    }
    return new Path(path, step.centre(), set, step.next(), left, measures, bound);
  }

  private boolean isPromising(double[] bound) {
    if (bound[cost] == INVALID || best == null) {
      return bound[cost] < INVALID;
    }
    int order = Arrays.compare(bound, 0, cost, best.bound, 0, cost);
    return order < 0 || (order == 0 && bound[cost] < best.bound[cost] * (1 - ROUNDING));
  }

  private Attempt attempt(Path end) {
    List<Centre> centres = new ArrayList<>();
    List<Integer> clusters = new ArrayList<>();
    for (Path path = end; path != null; path = path.before) {
      if (path.centre.isPresent()) {
        centres.add(subsets.centre(path.centre.get(), subsets.rows(path.set)));
        clusters.add(path.set);
      }
    }
    int[] labels = Indices.filled(general.itemCount(), clusters.size());
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int item = 0; item < labels.length; item++) {
        labels[item] = Subsets.has(clusters.get(cluster), item) ? cluster : labels[item];
      }
    }
    double[] excesses = new double[cost];
    Arrays.setAll(excesses, wish -> wishes.get(wish).excess(end.measures[wish]));
    return new Attempt(
        centres,
        labels,
        new double[0][],
        new double[0],
        end.measures[cost],
        0,
        excesses,
        List.of());
  }
}
