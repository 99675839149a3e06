package cohort.passes;

/** A table in parts. Every pass must find the same rows in each part, in the same order. */
public interface Source {
  int parts();

  /**
   * Makes a pass, and returns the merged state. The parts must be merged in a fixed order, or
   * rounding would change the labels from run to run.
   *
   * @param purpose a few words for progress to show
   */
  <F extends Fold<F>> F fold(String purpose, F empty);

  /** How many more passes may be made before the one that labels the rows. */
  default int passesLeft() {
    return Integer.MAX_VALUE;
  }
}
