package cohort.core.model;

import java.util.List;

/** A request whose constraints were not met: either none can meet them, or none was found. */
public final class Infeasible extends Refusal {
  private static final long serialVersionUID = 1L;

  private enum Kind {
    NOT_FOUND,
    PROVED,
    EXPLAINED
  }

  private final Kind kind;
  private final String[] constraints;

  private Infeasible(Kind kind, List<String> constraints, String message, Object... values) {
    super(message, values);
    this.kind = kind;
    this.constraints = constraints.stream().distinct().toArray(String[]::new);
  }

  /** The reason completes "Impossible, because", and ends with the way out. */
  public static Infeasible because(List<Label> conflicting, String reason, Object... values) {
    return new Infeasible(
        Kind.EXPLAINED,
        conflicting.stream().map(Label::name).toList(),
        "Impossible, because " + reason,
        values);
  }

  /** A proof that has not yet found out which constraints conflict. */
  public static Infeasible unexplained() {
    return new Infeasible(
        Kind.PROVED,
        List.of(),
        "Impossible, because every way to divide the rows breaks a rule; relax one.");
  }

  /** The search ended without a clustering, which proves nothing. */
  public static Infeasible notFound(List<String> broken, String message, Object... values) {
    return new Infeasible(Kind.NOT_FOUND, broken, message, values);
  }

  /** The same with a further sentence. */
  public Infeasible followedBy(Message advice) {
    // Lines that are to be copied into a file must end where they did.
    boolean hasLines = message().toString().contains("\n");
    return new Infeasible(kind, constraints(), hasLines ? "%s\n\n%s" : "%s %s", this, advice);
  }

  /** Whether it is certain that no clustering exists. */
  public boolean isProved() {
    return kind != Kind.NOT_FOUND;
  }

  /** Whether it is proved, and says why. */
  public boolean isExplained() {
    return kind == Kind.EXPLAINED;
  }

  /** The names of the constraints that conflict, or that stayed broken. */
  public List<String> constraints() {
    return List.of(constraints);
  }

  @Override
  public Infeasible saying(Message other) {
    return new Infeasible(kind, constraints(), "%s", other);
  }
}
