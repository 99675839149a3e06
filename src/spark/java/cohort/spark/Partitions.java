package cohort.spark;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.passes.Fold;
import cohort.passes.Source;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/** An RDD as the source of passes. Its rows are cached in {@link Block}s until it is closed. */
final class Partitions implements Source, AutoCloseable {
  private static final String JOB_DESCRIPTION = "spark.job.description";

  /** A block, or the refusal that ended its partition. Like a block, it can be no record. */
  private static final class Packed implements Serializable {
    private static final long serialVersionUID = 1L;

    @Nullable Block block;
    String refusal = "";

    Block get() {
      if (block == null) {
        throw new BadData("%s", refusal);
      }
      return block;
    }
  }

  /** What the first pass finds in a partition. An empty one has the length 0. */
  private record Survey(int length, long[] checksums) implements Serializable {}

  private final JavaSparkContext context;
  private final RowLayout layout;
  private final JavaRDD<Packed> blocks;
  private final Broadcast<long[][]> checksums;
  private final int length;

  /** Reads the rows once, and refuses those that cannot be clustered. */
  Partitions(JavaRDD<Row> rows, RowLayout layout) {
    this.layout = layout;
    context = JavaSparkContext.fromSparkContext(rows.context());
    blocks = rows.mapPartitions(some -> pack(some, layout)).setName("Cohort's rows");
    blocks.persist(StorageLevel.MEMORY_AND_DISK());
    try {
      List<Survey> surveys =
          blocks.mapPartitions(some -> Results.of(() -> survey(some))).collect().stream()
              .map(bytes -> Results.read(bytes, Survey.class))
              .toList();
      int[] lengths = surveys.stream().mapToInt(Survey::length).filter(each -> each > 0).toArray();
      if (lengths.length == 0) {
        throw new BadData("The input has no rows; give it at least k.");
      }
      length = lengths[0];
      Arrays.stream(lengths).forEach(each -> Features.checkLength(each, lengths[0]));
      checksums = context.broadcast(surveys.stream().map(Survey::checksums).toArray(long[][]::new));
    } catch (Exception failure) {
      blocks.unpersist(false);
      throw failure;
    }
  }

  private static Iterator<Packed> pack(Iterator<Row> rows, RowLayout layout) {
    return new Iterator<>() {
      private boolean refused;

      @Override
      public boolean hasNext() {
        return !refused && rows.hasNext();
      }

      @Override
      public Packed next() {
        Packed packed = new Packed();
        try {
          packed.block = Block.read(rows, layout, row -> {});
        } catch (Refusal refusal) {
          packed.refusal = String.valueOf(refusal.getMessage());
          refused = true;
        }
        return packed;
      }
    };
  }

  private static Survey survey(Iterator<Packed> blocks) {
    LongStream.Builder checksums = LongStream.builder();
    int length = 0;
    while (blocks.hasNext()) {
      Block block = blocks.next().get();
      length = length == 0 ? block.length() : length;
      Features.checkLength(block.length(), length);
      checksums.add(block.checksum());
    }
    return new Survey(length, checksums.build().toArray());
  }

  /** How many features a row has. */
  int length() {
    return length;
  }

  /** For each partition, those of its blocks. They outlive the cache. */
  Broadcast<long[][]> checksums() {
    return checksums;
  }

  @Override
  public int parts() {
    return blocks.getNumPartitions();
  }

  @Override
  public <F extends Fold<F>> F fold(String purpose, F empty) {
    String description = context.getLocalProperty(JOB_DESCRIPTION);
    context.setJobDescription("Cohort: " + purpose);
    Broadcast<byte[]> start = context.broadcast(Bytes.of(empty));
    try {
      @SuppressWarnings("unchecked") // A fold's type is its own class.
      Class<F> type = (Class<F>) empty.getClass();
      return MergeTree.merge(folded(blocks, start, type, checksums, layout), type);
    } finally {
      start.destroy();
      context.setJobDescription(description);
    }
  }

  /** Static, so that the tasks take along only what they need. */
  private static <F extends Fold<F>> JavaRDD<byte[]> folded(
      JavaRDD<Packed> blocks,
      Broadcast<byte[]> start,
      Class<F> type,
      Broadcast<long[][]> checksums,
      RowLayout layout) {
    return blocks.mapPartitionsWithIndex(
        (part, some) ->
            Results.of(
                () -> {
                  F state = Bytes.read(start.value(), type);
                  Witness witness = new Witness(part, checksums.value()[part]);
                  while (some.hasNext()) {
                    Block block = some.next().get();
                    block.forEach(witness.admit(block), layout, state::add);
                  }
                  witness.end();
                  return state;
                }),
        false);
  }

  @Override
  public void close() {
    blocks.unpersist(false);
  }
}
