package cohort.anonymity.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers different things from 0, in the order in which they are first seen. */
final class Numbering<T> {
  private final Map<T, Integer> codes = new HashMap<>();
  private final List<T> seen = new ArrayList<>();

  int of(T thing) {
    Integer code = codes.get(thing);
    if (code == null) {
      code = seen.size();
      codes.put(thing, code);
      seen.add(thing);
    }
    return code;
  }

  /** The things, each at the place of its code. */
  List<T> seen() {
    return seen;
  }

  int count() {
    return seen.size();
  }
}
