package cohort.stream;

import cohort.io.Line;
import java.util.function.ObjIntConsumer;

/** Gives clients their clusters in the last pass, one after another. */
interface Placer {
  /** Takes what a line adds to the cost in its cluster. */
  @FunctionalInterface
  interface Till {
    void pay(Line line, int cluster, double cost);
  }

  /** Hands over the line with its cluster, or -1. It may hold the line back until a later call. */
  void place(Line line, ObjIntConsumer<Line> receiver);

  /** Hands over whatever is held back. */
  default void flush(ObjIntConsumer<Line> receiver) {}
}
