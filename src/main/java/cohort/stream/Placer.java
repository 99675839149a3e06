package cohort.stream;

import cohort.io.Line;

/** Gives clients their clusters in the last pass, one after another. */
interface Placer {
  /** Receives a row, its cluster or -1, and what it adds to the cost. */
  @FunctionalInterface
  interface Sink {
    void accept(Line row, int cluster, double cost);
  }

  /** May hold the row back until a later call. */
  void place(Line row, Sink sink);

  /** Hands over whatever is held back. */
  default void flush(Sink sink) {}
}
