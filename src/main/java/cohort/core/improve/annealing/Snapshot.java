package cohort.core.improve.annealing;

import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.work.Run;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A copy of a state at its best. An annealing takes one after many of its moves, so only the rows
 * that have moved since the last are copied.
 */
final class Snapshot {
  private final State state;
  private final int[] labels;
  private final int[] moved;
  private final boolean[] hasMoved;
  private final IntConsumer marker = this::mark;
  private int movedCount;
  private List<Centre> centres = List.of();
  private boolean centresMoved = true;
  private boolean isNew;

  Snapshot(State state) {
    this.state = state;
    labels = state.labels.clone();
    moved = new int[labels.length];
    hasMoved = new boolean[labels.length];
  }

  /** Must be called for every trial that is kept. */
  void track() {
    state.forEachMoved(marker);
    centresMoved |= state.hasMovedCentres();
  }

  private void mark(int row) {
    if (!hasMoved[row]) {
      hasMoved[row] = true;
      moved[movedCount++] = row;
    }
  }

  void take() {
    while (movedCount > 0) {
      int row = moved[--movedCount];
      labels[row] = state.labels[row];
      hasMoved[row] = false;
    }
    // Each stage begins by moving the centres, so its first snapshot always copies them.
    if (centresMoved || !isNew) {
      centres = state.centres();
    }
    centresMoved = false;
    isNew = true;
  }

  /** Whether one was taken since the last was appraised. */
  boolean isNew() {
    return isNew;
  }

  Attempt appraise(Run run) {
    isNew = false;
    return Appraisal.of(state.model, labels, centres, run);
  }
}
