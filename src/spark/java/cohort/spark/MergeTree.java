package cohort.spark;

import cohort.passes.Fold;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Merges the partitions' states on the executors, neighbours first and always in their order.
 * Spark's own tree merges them as they arrive, which would round sums differently in every run.
 */
final class MergeTree {
  /** How many states one task merges. */
  private static final int BRANCHES = 8;

  /** The driver receives at most so many, since each may take tens of megabytes. */
  private static final int MOST_COLLECTED = 4;

  private MergeTree() {}

  /** Each partition holds one of the {@link Results}. */
  static <F extends Fold<F>> F merge(JavaRDD<byte[]> states, Class<F> type) {
    JavaRDD<byte[]> level = states;
    while (level.getNumPartitions() > MOST_COLLECTED) {
      JavaRDD<Tuple2<Integer, byte[]>> numbered =
          level.mapPartitionsWithIndex(
              (part, state) -> List.of(new Tuple2<>(part, state.next())).iterator(), false);
      level =
          JavaPairRDD.fromJavaRDD(numbered)
              .repartitionAndSortWithinPartitions(new Neighbours(level.getNumPartitions()))
              .values()
              .mapPartitions(some -> Results.of(() -> inOrder(some, type)));
    }
    return inOrder(level.collect().iterator(), type);
  }

  private static <F extends Fold<F>> F inOrder(Iterator<byte[]> states, Class<F> type) {
    F merged = Results.read(states.next(), type);
    states.forEachRemaining(state -> merged.merge(Results.read(state, type)));
    return merged;
  }

  private static final class Neighbours extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final int states;

    Neighbours(int states) {
      this.states = states;
    }

    @Override
    public int numPartitions() {
      return getPartition(states - 1) + 1;
    }

    @Override
    public int getPartition(Object part) {
      return (Integer) part / BRANCHES;
    }
  }
}
