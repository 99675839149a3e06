package cohort.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.settings.Option;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;

/**
 * Stands in for AssertJ in the tests of the Java API and of ELKI, to check of every refusal there
 * that it shows no option of the command.
 */
public final class Refused {
  private static final List<String> OPTIONS =
      Arrays.stream(Scheme.values())
          .flatMap(scheme -> scheme.options().stream())
          .map(Option::toString)
          .toList();

  private Refused() {}

  public static AbstractThrowableAssert<?, ? extends Throwable> assertThatThrownBy(
      ThrowingCallable call) {
    return Assertions.assertThatThrownBy(call).satisfies(Refused::checkWords);
  }

  public static <T extends Throwable> ThrowableAssertAlternative<T> assertRefusedAs(
      Class<T> type, ThrowingCallable call) {
    return Assertions.assertThatExceptionOfType(type)
        .isThrownBy(call)
        .satisfies(Refused::checkWords);
  }

  private static void checkWords(Throwable refusal) {
    String message = String.valueOf(refusal.getMessage());
    assertThat(message.split("[\\s(),;:.]+")).as(message).doesNotContainAnyElementsOf(OPTIONS);
  }
}
