package cohort.spark;

/**
 * Holds one computation of a partition to the first. The quotas that meet the limits were counted
 * on those rows in that order, and would silently break the limits on any others.
 */
final class Witness {
  private final int part;
  private final long[] checksums;
  private int blocks;
  private long rows;

  /** Takes the checksums of the partition's blocks, as they first were. */
  Witness(int part, long[] checksums) {
    this.part = part;
    this.checksums = checksums;
  }

  /** Checks the next block, and returns the id of its first row. */
  long admit(Block block) {
    if (blocks == checksums.length || checksums[blocks] != block.checksum()) {
      throw Refusals.unsteadyInput();
    }
    blocks++;
    rows += block.rows();
    return cohort.passes.Row.id(part, rows - block.rows());
  }

  /** Checks that no block is missing. */
  void end() {
    if (blocks < checksums.length) {
      throw Refusals.unsteadyInput();
    }
  }
}
