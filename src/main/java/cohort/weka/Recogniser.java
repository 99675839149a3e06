package cohort.weka;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Finds the training row that a presented row stands for, in one pass over rows. */
final class Recogniser {
  /** The two things that a caller can ask about a row. */
  enum Question {
    LABEL,
    DISTRIBUTION
  }

  /** A question that took a step. It is part of a series if the one before it was the same. */
  private record Step(
      Instance row, Fingerprint fingerprint, Question question, boolean inSeries, int answer) {}

  private final Replay replayWithClass;
  private final Replay replayWithoutClass;
  private final Replay.Cursor withClass;
  private final Replay.Cursor withoutClass;
  private final int[] textColumns;
  private final int classColumn;
  private final boolean classHasRole;
  private @Nullable Step last;

  Recogniser(Instances header, KnownRows rows) {
    this(
        new Replay(rows.exactWithClass(), rows.roundedWithClass()),
        new Replay(rows.exact(), rows.rounded()),
        Fingerprint.textColumns(header),
        header.classIndex(),
        rows.exactWithClass().length > 0);
  }

  private Recogniser(
      Replay withClass,
      Replay withoutClass,
      int[] textColumns,
      int classColumn,
      boolean classHasRole) {
    replayWithClass = withClass;
    replayWithoutClass = withoutClass;
    this.withClass = withClass.new Cursor();
    this.withoutClass = withoutClass.new Cursor();
    this.textColumns = textColumns;
    this.classColumn = classColumn;
    this.classHasRole = classHasRole;
  }

  /** One for the same rows, in a pass of its own. */
  Recogniser anew() {
    return new Recogniser(
        replayWithClass, replayWithoutClass, textColumns, classColumn, classHasRole);
  }

  /**
   * The training row, or empty for a new row. Each call steps to the next copy of a repeated row,
   * except that both questions about one row share a step, so that their answers agree.
   */
  OptionalInt find(Instance row, Question question) {
    Fingerprint fingerprint =
        Fingerprint.of(row, textColumns, classHasRole ? Fingerprint.NO_COLUMN : classColumn);
    Step before = last;
    last = null;
    if (before != null && completes(before, row, fingerprint, question)) {
      return OptionalInt.of(before.answer());
    }
    OptionalInt found = (classHasRole ? withClass : withoutClass).next(fingerprint);
    if (found.isEmpty() && classHasRole) {
      // A caller may hide the class of a row that it presents.
      found = withoutClass.next(Fingerprint.of(row, textColumns, classColumn));
    }
    if (found.isPresent()) {
      boolean inSeries = before != null && before.question() == question;
      last = new Step(row, fingerprint, question, inSeries, found.getAsInt());
    }
    return found;
  }

  /**
   * After a series of one question, an equal row may be the start of a new pass with the other
   * question. Only the very same object then counts as the same row.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean completes(
      Step before, Instance row, Fingerprint fingerprint, Question question) {
    return before.question() != question
        && before.fingerprint().equals(fingerprint)
        && (before.row() == row || !before.inSeries());
  }
}
