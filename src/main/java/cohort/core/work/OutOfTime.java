package cohort.core.work;

/** Ends the work in hand at a time limit. Whoever holds a valid result catches it and goes on. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutOfTime() {
    super("The time limit was reached.", null, false, false);
  }
}
