package cohort.core.model;

/** A refusal of a sound request that does not fit in Java's heap. */
public final class TooLarge extends Refusal {
  private static final long serialVersionUID = 1L;

  /** Takes what {@link Message#of} takes. */
  public TooLarge(String template, Object... values) {
    super(template, values);
  }

  @Override
  public TooLarge saying(Message other) {
    return new TooLarge("%s", other);
  }
}
