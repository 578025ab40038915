package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * What progress may count on, among one thread's steps from a state. A guess goes whichever way is
 * worse, so the steps on both of its sides are only good together.
 */
final class Guarantees {
  private static final int MAX_FORKS = 64;
  private static final Fork STAY = new Fork(List.of(), true);

  private Guarantees() {}

  /**
   * Steps of which the thread can be made to take one.
   *
   * @param mayStay whether it may instead be blocked, or spin in place
   */
  record Fork(List<Step> steps, boolean mayStay) {}

  static List<Fork> among(List<Step> steps) {
    return steps.isEmpty() ? List.of() : below(steps, 0);
  }

  /** The steps are leaves of one tree of choices, in order, and share their first few. */
  private static List<Fork> below(List<Step> steps, int depth) {
    Step first = steps.get(0);
    if (first.route.length == depth) {
      return first.guaranteed ? List.of(new Fork(List.of(first), false)) : List.of();
    }
    List<List<Fork>> branches = new ArrayList<>();
    for (int from = 0, to = 0; from < steps.size(); from = to) {
      while (to < steps.size() && steps.get(to).route[depth] == steps.get(from).route[depth]) {
        to++;
      }
      branches.add(below(steps.subList(from, to), depth + 1));
    }
    branches.removeIf(List::isEmpty);
    if (Choices.isAdverse(first.route[depth]) && !branches.isEmpty()) {
      return both(branches.get(0), branches.size() < 2 ? List.of(STAY) : branches.get(1));
    }
    List<Fork> any = new ArrayList<>();
    branches.forEach(any::addAll);
    return any;
  }

  /** Leaving forks out can only make a state look stuck. */
  private static List<Fork> both(List<Fork> left, List<Fork> right) {
    List<Fork> forks = new ArrayList<>();
    for (Fork one : left) {
      for (int i = 0; i < right.size() && forks.size() < MAX_FORKS; i++) {
        List<Step> steps = new ArrayList<>(one.steps);
        steps.addAll(right.get(i).steps);
        forks.add(new Fork(steps, one.mayStay || right.get(i).mayStay));
      }
    }
    return forks;
  }
}
