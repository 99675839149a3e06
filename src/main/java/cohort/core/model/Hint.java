package cohort.core.model;

/** A part of a {@link Message} that differs between doors by more than the names of options. */
public enum Hint {
  ANY_DISTANCE("-objective median or LUKMedian, which take"),
  NO_CERTIFICATE("use -certify auto"),
  GIVE_CLUSTERS("give -N 1 or more"),
  SENSITIVE_EXAMPLE("-group-attribute diagnosis -distinct 2"),
  NO_SCALING(
      "turn scaling off with -scale none, or in a paper's class with -A"
          + " \"weka.core.EuclideanDistance -D\""),
  MAKE_NOMINAL(
      "make it nominal first, for example with the NumericToNominal filter, or -nominal in the"
          + " commands on files"),
  TABLE_OF_LABELS("A table of labels, such as Weka's Clustered Instances,"),
  SOURCE_OF_DISTANCES("or that a matrix file lists every pair"),
  HEAP_SETTING("-Xmx (in JAVA_OPTS for the launcher)"),
  /** A new row, whose number only the door knows. */
  NEW_ROW("A row");

  private final String words;

  Hint(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
