package cohort.weka;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;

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

  private final Replay.Cursor withClass;
  private final Replay.Cursor withoutClass;
  private final int[] textColumns;
  private final int classColumn;
  private final boolean classHasRole;
  private @Nullable Step last;

  Recogniser(SavedModel model, Replay withClass, Replay withoutClass) {
    this.withClass = withClass.new Cursor();
    this.withoutClass = withoutClass.new Cursor();
    textColumns = Fingerprint.textColumns(model.centres);
    classColumn = model.centres.classIndex();
    classHasRole = model.classFingerprints.length > 0;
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
