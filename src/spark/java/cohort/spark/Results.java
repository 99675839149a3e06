package cohort.spark;

import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a task returns: a value or a refusal. Were a refusal thrown, Spark would try the task again
 * and then bury the message.
 */
final class Results {
  private Results() {}

  /** Does the work, and returns a partition of one result. */
  static Iterator<byte[]> of(Supplier<Serializable> work) {
    Serializable result;
    try {
      result = InternalFault.guard(work::get);
    } catch (Refusal refusal) {
      result = refusal;
    }
    return List.of(Bytes.of(result)).iterator();
  }

  /** Returns the value, or throws the refusal. */
  static <T> T read(byte[] bytes, Class<T> type) {
    Object result = Bytes.read(bytes, Object.class);
    if (result instanceof Refusal refusal) {
      throw refusal;
    }
    return type.cast(result);
  }
}
