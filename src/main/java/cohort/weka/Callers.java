package cohort.weka;

import java.util.List;

/**
 * The parts of Weka that are calling. Weka passes a clusterer nothing but rows, so only the stack
 * tells whether they may have been shuffled, or whether the caller can do without a label.
 */
public final class Callers {
  private Callers() {}

  /** Each as its class and method, such as {@code weka.filters.Filter.useFilter}. */
  static List<String> inWeka() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                    .filter(name -> name.startsWith("weka."))
                    .toList());
  }

  public static boolean include(String partOfName) {
    return inWeka().stream().anyMatch(name -> name.contains(partOfName));
  }
}
