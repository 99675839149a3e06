package cohort.core.model;

/** A request that cannot be served. Its {@link Message} gives the cause and the fix. */
public sealed class Refusal extends IllegalArgumentException implements Message.Part
    permits BadData, Infeasible, TooLarge {
  private static final long serialVersionUID = 2L;

  private final Message message;

  /** Takes what {@link Message#of} takes. */
  public Refusal(String template, Object... values) {
    this(Message.of(template, values));
  }

  private Refusal(Message message) {
    super(message.toString());
    this.message = message;
  }

  @Override
  public Message message() {
    return message;
  }

  /** The same kind of refusal in other words. */
  public Refusal saying(Message other) {
    return new Refusal(other);
  }
}
