package cohort.core.work;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One strand of a computation: its threads, its random numbers and its work budget. Work is counted
 * in row-centre pairs and never in seconds, so a seed fixes the result on any machine, unless the
 * user sets a time limit.
 */
public final class Run {
  /** After this share of its time, a descent must begin to turn its state into a result. */
  private static final double LATE = 0.6;

  private final Workers workers;
  private final SplittableRandom random;
  private final long allowance;
  private final @Nullable Run parent;
  private final AtomicLong spent = new AtomicLong();
  private double costScale = 1;
  private Deadline deadline = Deadline.NONE;

  /** A strand with no limit on its work. */
  public Run(Workers workers, long seed) {
    this(workers, new SplittableRandom(seed), Long.MAX_VALUE, null);
  }

  private Run(Workers workers, SplittableRandom random, long allowance, @Nullable Run parent) {
    this.workers = workers;
    this.random = random;
    this.allowance = allowance;
    this.parent = parent;
    if (parent != null) {
      costScale = parent.costScale;
      deadline = parent.deadline;
    }
  }

  /** A strand with its own random numbers and allowance, whose work also counts here. */
  public Run branch(long pairs) {
    return new Run(workers, random.split(), pairs, this);
  }

  /** This strand, with the same random numbers and budget, to be changed in one other way. */
  private Run same() {
    return new Run(workers, random, remaining(), this);
  }

  /** For a search whose costs must be multiplied to be the user's. */
  public Run withCostScale(double scale) {
    Run same = same();
    same.costScale *= scale;
    return same;
  }

  /** For a search whose costs are not the user's at all, and are never shown. */
  public Run withoutProgress() {
    return withCostScale(Double.NaN);
  }

  private Run until(Deadline other) {
    Run same = same();
    same.deadline = other;
    return same;
  }

  /** A strand that starts afresh, and has only the time limit of this one. */
  public Run reseeded(long seed) {
    return new Run(workers, seed).until(deadline);
  }

  /** With a time limit that begins now, unless one is running. It may be infinite. */
  public Run withTimeLimit(double seconds) {
    return until(deadline.equals(Deadline.NONE) ? Deadline.in(1e9 * seconds) : deadline);
  }

  /** For a step that must leave the rest of the time to those after it. */
  public Run withTimeShare(double share) {
    return until(deadline.share(share));
  }

  /** For the few passes that turn the best state into a result, which no limit may cut short. */
  public Run untimed() {
    return until(Deadline.NONE);
  }

  /** Whether the time limit is so near that loops should end with what they have. */
  public boolean isLate() {
    return deadline.isPast(LATE);
  }

  /** What a step gives, unless it reaches the time limit first. */
  public <T> Optional<T> inTime(Function<Run, T> step) {
    try {
      return Optional.of(step.apply(this));
    } catch (OutOfTime limit) {
      return Optional.empty();
    }
  }

  /** Reports a clustering of so many rows, for progress to show. */
  public void found(int rows, double cost) {
    if (!Double.isNaN(costScale)) {
      workers.found(rows, costScale * cost);
    }
  }

  /** Runs independent strands side by side, each with the given allowance. */
  public <T> List<T> inParallel(int strands, long pairsEach, BiFunction<Integer, Run, T> task) {
    List<Run> branches = Stream.generate(() -> branch(pairsEach)).limit(strands).toList();
    return workers.map(strands, Long.MAX_VALUE, index -> task.apply(index, branches.get(index)));
  }

  public Workers workers() {
    return workers;
  }

  public SplittableRandom random() {
    return random;
  }

  /** Counts work, and ends the run if it was interrupted or is {@link OutOfTime}. */
  public void spend(long pairs) {
    workers.checkStop();
    if (deadline.isPast(1)) {
      throw new OutOfTime();
    }
    for (Run run = this; run != null; run = run.parent) {
      run.spent.addAndGet(pairs);
    }
  }

  /** The work so far. */
  public long spent() {
    return spent.get();
  }

  public long remaining() {
    return Math.max(0, allowance - spent.get());
  }

  public boolean exhausted() {
    return remaining() == 0;
  }
}
