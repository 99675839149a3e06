package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.api.Cohort;
import cohort.core.model.BadData;
import cohort.core.model.InternalFault;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import weka.clusterers.LUKMedian;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Range;
import weka.core.converters.ConverterUtils.DataSource;

/** This class is among Cohort's, so the failures that it plants count as Cohort's bugs. */
class InternalErrorTest {
  private static <T> T bug() {
    return Optional.<T>empty().orElseThrow();
  }

  private static Processes.Result own(Exit.Command command) {
    return Typed.capturing(
        () ->
            Exit.statusOf(
                    () -> {
                      command.run();
                      return Status.DONE;
                    })
                .code());
  }

  private static Processes.Result hosted(Exit.Command command) {
    return Typed.capturing(() -> Exit.statusOfHost(command).code());
  }

  private static Exit.Command throwing(Exception failure) {
    return () -> {
      throw failure;
    };
  }

  @Test
  void aCommandSaysThatItIsABugAndHowToGetTheDetails() {
    for (Processes.Result result :
        List.of(
            own(InternalErrorTest::bug),
            hosted(InternalErrorTest::bug),
            hosted(throwing(new Exception("Weka's words", new NoSuchElementException()))))) {
      assertThat(result.err())
          .startsWith("cohort: Internal error")
          .contains("-Dcohort.debug=true", "NoSuchElementException at InternalErrorTest.java")
          .hasLineCount(1);
      assertThat(result.status()).isEqualTo(5);
    }
  }

  @Test
  void anErrorIsABugToo() {
    Exit.Command overflow =
        () -> {
          throw new StackOverflowError();
        };
    assertThat(own(overflow).status()).isEqualTo(5);
  }

  @Test
  void aLibrarysMessageIsWithheldAsItMayQuoteACell() {
    assertThat(own(() -> Integer.parseInt("Ann Smith")).err())
        .contains("NumberFormatException")
        .doesNotContain("Ann");
  }

  @Test
  void otherFailuresAreNotCalledBugs() {
    assertThat(own(throwing(new BadData("Line 3 is bad."))).status()).isEqualTo(4);
    assertThat(own(throwing(new UncheckedIOException(new IOException("Full")))).status()).isOne();
    Processes.Result ofWeka = hosted(() -> new Range("9").setUpper(1));
    assertThat(ofWeka.err()).contains("Invalid range");
    assertThat(ofWeka.status()).isOne();
  }

  /** A distance with a bug. */
  public static class Faulty extends EuclideanDistance {
    private static final long serialVersionUID = 1L;

    @Override
    public double distance(Instance first, Instance second) {
      return InternalErrorTest.<Double>bug();
    }
  }

  @Test
  void wekasClassesAndTheJavaApiSayItInTheirException() throws Exception {
    LUKMedian clusterer = new LUKMedian();
    clusterer.setDistanceFunction(new Faulty());
    Instances iris = DataSource.read("datasets/iris.arff");
    Cohort request = Cohort.kMeans(2).onProgress(stage -> bug());
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> clusterer.buildClusterer(iris),
            () -> request.fit(new double[][] {{1}, {2}, {4}}))) {
      assertThatThrownBy(call)
          .isInstanceOf(InternalFault.class)
          .hasMessageContainingAll("Internal error", "stack trace")
          .hasCauseInstanceOf(NoSuchElementException.class);
    }
  }
}
