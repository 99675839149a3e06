package cohort.api;

import java.util.List;

/**
 * No clustering keeps the constraints, or the search found none. The message gives the reason and a
 * way out.
 */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean proved;
  private final String[] constraints;

  InfeasibleException(String message, boolean proved, List<String> constraints) {
    super(message);
    this.proved = proved;
    this.constraints = constraints.toArray(String[]::new);
  }

  /** Whether no clustering exists. If not, more {@link Effort} or another seed may find one. */
  public boolean isProved() {
    return proved;
  }

  /**
   * The constraints that conflict or that stayed broken, in words such as "the size". It is empty
   * if the number of clusters alone is at fault.
   */
  public List<String> constraints() {
    return List.of(constraints);
  }
}
