package cohort.core.model;

/** What is proved about a cost, whatever the data. */
public sealed interface Guarantee {
  /** The cost is at most this many times the optimum. */
  record Factor(double times) implements Guarantee {}

  /** No factor applies, for a reason that completes "none, because". */
  record None(String reason) implements Guarantee {}
}
