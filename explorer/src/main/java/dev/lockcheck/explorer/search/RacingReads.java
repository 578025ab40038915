package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Race;
import dev.lockcheck.explorer.state.Step;
import java.util.Arrays;
import java.util.List;

/**
 * Decides whether volatile accesses may keep the order of the search. They may while every read
 * synchronises, because then some schedule follows the volatile order. A racing read, such as of a
 * lock's owner, is harmless if reading a write that the thread already knew leaves the same state:
 * the rest of the execution can then follow that read in its place. The comparison must come before
 * the thread's next volatile access, whose choices the total order limits.
 */
final class RacingReads {
  private RacingReads() {}

  /** Drops the harmless steps, and asks for the partial order if any other step races. */
  static void judge(Successors successors, List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Race race = step.race;
      if (race == null || !race.raced) {
        continue;
      }
      if (!race.ordered
          && steps.stream().anyMatch(other -> isTwin(successors, other, step, race))) {
        steps.remove(i);
      } else if (!successors.precision.isOutdated()) {
        successors.precision.note(Precision.Feature.PARTIAL_ORDER);
      }
    }
  }

  /**
   * Whether the step cannot be dropped as idle, since another volatile order could end its spin.
   */
  static boolean mayHideAChoice(Step step) {
    return step.race != null && step.race.raced && step.race.ordered;
  }

  private static boolean isTwin(Successors successors, Step other, Step racing, Race race) {
    return other.race != null
        && !other.race.learned
        && !other.race.ordered
        && other.race.choicesBefore == race.choicesBefore
        && Arrays.equals(other.route, 0, race.choicesBefore, racing.route, 0, race.choicesBefore)
        && (other.guaranteed || !racing.guaranteed)
        && racing.failure == null
        && other.failure == null
        && other.outcomes.equals(racing.outcomes)
        && other.thread.isUnchangedFrom(racing.thread)
        && successors.keyOf(other).equals(successors.keyOf(racing));
  }
}
