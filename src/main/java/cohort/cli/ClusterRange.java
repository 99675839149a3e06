package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers of clusters that {@code -N 2..12} asks to compare. Both ends are included. */
record ClusterRange(int first, int last) {
  /** Each number is a whole run, so a longer range is more likely a slip than a wish. */
  private static final int MOST_NUMBERS = 200;

  /** These are about one clustering, and nothing says which of the range the user will want. */
  private static final List<Option<?>> FOR_ONE_NUMBER =
      List.of(
          CommandOptions.OUT, CommandOptions.SAVE, CommandOptions.OUTLINES, CommandOptions.PRICES);

  /** Empty if -N is no range. Refuses a faulty one, and the options that cannot go with one. */
  static Optional<ClusterRange> of(ParsedWords given) {
    String text = given.text(Options.CLUSTERS);
    if (!text.contains("..")) {
      return Optional.empty();
    }
    if (given.has(CommandOptions.PLAN)) {
      throw new Refusal(
          "A plan has one number of clusters, so -N cannot be a range; leave it out.");
    }
    int first = Numbers.whole(text.substring(0, text.indexOf(".."))).orElse(0);
    int last = Numbers.whole(text.substring(text.indexOf("..") + 2)).orElse(0);
    if (first < 1 || last < first) {
      throw new Refusal(
          "-N takes a range as two whole numbers from 1, the smaller first, such as 2..12; '%s' is"
              + " not one.",
          text);
    }
    if (last - first >= MOST_NUMBERS) {
      throw new Refusal(
          "-N %s would be %s runs; give a range of at most %s numbers.",
          text, last - first + 1, MOST_NUMBERS);
    }
    if (given.has(CommandOptions.STREAM)) {
      throw new Refusal(
          "A range for -N cannot be streamed, because each number would read the file several"
              + " times; compare the numbers on a sample of the rows, and stream the one that you"
              + " choose.");
    }
    for (Option<?> option : FOR_ONE_NUMBER) {
      if (given.has(option)) {
        throw new Refusal(
            "%s needs one clustering, but -N %s compares several; leave it out, and run again with"
                + " the number that you choose.",
            option, text);
      }
    }
    return Optional.of(new ClusterRange(first, last));
  }

  int[] numbers() {
    return IntStream.rangeClosed(first, last).toArray();
  }
}
