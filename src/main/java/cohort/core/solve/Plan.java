package cohort.core.solve;

import cohort.core.model.Solution;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The phases that take a model to a solution. {@link Planner} chooses them without running any. */
record Plan(List<Phase> phases) {
  /** What the phases so far have found: a valid solution, or a place to look for one. */
  record Progress(Optional<Solution> solution, Optional<Guide> guide) {
    static final Progress NONE = new Progress(Optional.empty(), Optional.empty());

    static Progress of(Optional<Solution> solution) {
      return new Progress(solution, Optional.empty());
    }
  }

  /** When a phase runs. */
  enum Need {
    /** While there is no solution. */
    SOLUTION,
    /** While there is neither a solution nor a guide. */
    GUIDE,
    /** Once there is a solution that is not proved optimal. */
    IMPROVEMENT;

    private boolean remainsAfter(Progress progress) {
      return switch (this) {
        case SOLUTION -> progress.solution.isEmpty();
        case GUIDE -> progress.solution.isEmpty() && progress.guide.isEmpty();
        case IMPROVEMENT -> progress.solution.filter(found -> found.gap() != 0).isPresent();
      };
    }
  }

  /** One step, with the name under which tests and debug output know it. */
  record Phase(String name, Need need, BiFunction<Progress, Run, Progress> step) {}

  /**
   * Empty if no phase finds a solution, or proves that there is none.
   *
   * @throws OutOfTime if the time ends before there is one
   */
  Optional<Solution> run(Optional<Guide> guide, Run run) {
    Progress progress = new Progress(Optional.empty(), guide);
    for (Phase phase : phases) {
      Progress before = progress;
      if (phase.need.remainsAfter(before)) {
        Optional<Progress> after = run.inTime(strand -> phase.step.apply(before, strand));
        progress =
            phase.need == Need.SOLUTION ? after.orElseThrow(OutOfTime::new) : after.orElse(before);
      }
    }
    return progress.solution;
  }

  @Override
  public String toString() {
    return phases.stream().map(Phase::name).collect(Collectors.joining(", then "));
  }
}
