package cohort.weka;

import weka.core.Instances;

/**
 * Two words of a {@link Fingerprint} for each training row. Whoever has them can read the rows back
 * by guessing, so they stay in memory.
 *
 * @param exact without the class
 * @param rounded the same for the rows as a saved file holds them
 * @param exactWithClass empty unless an option names the class, and so is the last
 */
record KnownRows(long[] exact, long[] rounded, long[] exactWithClass, long[] roundedWithClass) {
  static KnownRows of(Instances data, int classColumn, boolean classHasRole) {
    return new KnownRows(
        Fingerprint.ofRows(data, classColumn),
        Fingerprint.ofRoundedRows(data, classColumn),
        classHasRole ? Fingerprint.ofRows(data, Fingerprint.NO_COLUMN) : new long[0],
        classHasRole ? Fingerprint.ofRoundedRows(data, Fingerprint.NO_COLUMN) : new long[0]);
  }

  int count() {
    return exact.length / 2;
  }
}
