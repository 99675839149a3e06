package cohort.core.model;

/** A refusal for what a file or a cell holds, and not for what was asked of it. */
public final class BadData extends Refusal {
  private static final long serialVersionUID = 1L;

  /** Takes what {@link Message#of} takes. */
  public BadData(String template, Object... values) {
    super(template, values);
  }

  @Override
  public BadData saying(Message other) {
    return new BadData("%s", other);
  }
}
