package cohort.core.work;

/** A span of time that began at a reading of {@link System#nanoTime}. */
record Deadline(long start, double nanos) {
  static final Deadline NONE = new Deadline(0, Double.POSITIVE_INFINITY);

  static Deadline in(double nanos) {
    return new Deadline(System.nanoTime(), nanos);
  }

  /** Whether that share of the span has gone by. Without a limit, the clock is never read. */
  boolean isPast(double share) {
    return nanos < Double.POSITIVE_INFINITY
        && (double) (System.nanoTime() - start) >= share * nanos;
  }

  /** The first part of the time that is left. */
  Deadline share(double share) {
    return nanos < Double.POSITIVE_INFINITY
        ? in(share * (nanos - (double) (System.nanoTime() - start)))
        : this;
  }
}
