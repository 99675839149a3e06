package cohort.core.work;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run. Callers cut work into tasks by the size of the data alone and combine the
 * results in task order, so the number of threads never changes a result.
 */
public final class Workers implements AutoCloseable {
  /** Below this many row-centre pairs, waking a thread costs more than it saves. */
  private static final long WORTH_SHARING = 100_000;

  private static final long POLL_MILLIS = 50;

  private final Thread owner = Thread.currentThread();
  private final ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);
  private final Semaphore idleHelpers;
  private final Consumer<String> progress;
  private final BooleanSupplier cancelled;

  /** Interrupting the thread that calls this constructor stops the run. */
  public Workers(int threads, Consumer<String> progress) {
    this(threads, progress, () -> false);
  }

  /** The run also stops once {@code cancelled}, which any thread may ask, says so. */
  public Workers(int threads, Consumer<String> progress, BooleanSupplier cancelled) {
    this.progress = progress;
    this.cancelled = cancelled;
    idleHelpers = new Semaphore(threads - 1);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "cohort-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Tells the host what the run is about to do. */
  public void announce(String stage) {
    progress.accept(stage);
  }

  /** Tells a host that shows costs of a clustering of so many rows. */
  public void found(int rows, double cost) {
    if (progress instanceof CostListener listener) {
      listener.found(rows, cost);
    }
  }

  /** Throws {@link Stopped} once the run is interrupted. Every long loop calls it. */
  public void checkStop() {
    if (owner.isInterrupted() || cancelled.getAsBoolean()) {
      throw new Stopped();
    }
  }

  /** Runs tasks 0 to count - 1, which together visit about that many pairs. Calls may nest. */
  public void forEach(int count, long pairs, IntConsumer task) {
    Tasks tasks = new Tasks(count, pairs >= WORTH_SHARING, task);
    tasks.drain();
    if (!tasks.finished.tryAcquire(count)) {
      // While this thread waits, its place is free for the nested calls of the last tasks.
      idleHelpers.release();
      tasks.finished.acquireUninterruptibly(count);
      idleHelpers.acquireUninterruptibly();
    }
    Throwable thrown = tasks.failure.get();
    if (thrown != null) {
      throw unchecked(thrown);
    }
  }

  /** Like {@link #forEach}, with one task for each {@code size} of the numbers below the count. */
  public void forEachRange(int count, int size, long pairs, RangeTask task) {
    forEach(
        (count + size - 1) / size,
        pairs,
        index -> task.run(index * size, Math.min(count, (index + 1) * size)));
  }

  /** Work on the numbers from {@code first} up to, but without, {@code end}. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int first, int end);
  }

  /** Runs a library call that cannot be interrupted. A stopped run leaves it to end by itself. */
  public <T> T abandonOnStop(long pairs, Supplier<T> call) {
    if (pairs < WORTH_SHARING) {
      return call.get();
    }
    Future<T> result = pool.submit(call::get);
    while (true) {
      try {
        return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // The caller may be a helper, which the interrupt does not reach.
        checkStop();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Stopped();
      } catch (ExecutionException e) {
        throw unchecked(Objects.requireNonNull(e.getCause()));
      }
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }

  /** Like {@link #forEach}, and returns the results in task order. */
  public <T> List<T> map(int count, long pairs, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, pairs, index -> results.set(index, task.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  /** The tasks of one call, which threads take in turn. */
  private final class Tasks {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Semaphore finished = new Semaphore(0);
    private final int count;
    private final boolean shared;
    private final IntConsumer task;

    Tasks(int count, boolean shared, IntConsumer task) {
      this.count = count;
      this.shared = shared;
      this.task = task;
    }

    void drain() {
      for (int index; (index = next.getAndIncrement()) < count; finished.release()) {
        try {
          if (failure.get() == null) {
            checkStop();
            recruit();
            task.accept(index);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
      }
    }

    /** Asked before each task, as a thread may have come free since the last. */
    private void recruit() {
      if (shared && next.get() < count && idleHelpers.tryAcquire()) {
        try {
          pool.execute(
              () -> {
                drain();
                idleHelpers.release();
              });
        } catch (RuntimeException | Error e) {
          idleHelpers.release();
          throw e;
        }
      }
    }
  }
}
