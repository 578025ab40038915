package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * What progress may count on, among one thread's steps from a state. A branch on a blurred counter
 * goes whichever way is worse, so the steps on both of its sides are only good together.
 */
final class Guarantees {
  private static final int MAX_SETS = 64;

  private Guarantees() {}

  /** Sets of steps, such that from each set the thread can be made to take one. */
  static List<List<Step>> among(List<Step> steps) {
    return steps.isEmpty() ? List.of() : below(steps, 0);
  }

  /** The steps are leaves of one tree of choices, in order, and share their first few. */
  private static List<List<Step>> below(List<Step> steps, int depth) {
    Step first = steps.get(0);
    if (first.route.length == depth) {
      return first.guaranteed ? List.of(List.of(first)) : List.of();
    }
    List<List<List<Step>>> branches = new ArrayList<>();
    for (int from = 0, to = 0; from < steps.size(); from = to) {
      while (to < steps.size() && steps.get(to).route[depth] == steps.get(from).route[depth]) {
        to++;
      }
      branches.add(below(steps.subList(from, to), depth + 1));
    }
    if (Choices.isAdverse(first.route[depth])) {
      // A side with no step is one on which the thread only spins in place.
      return branches.size() < 2 ? List.of() : both(branches.get(0), branches.get(1));
    }
    List<List<Step>> any = new ArrayList<>();
    branches.forEach(any::addAll);
    return any;
  }

  /** Leaving sets out can only make a state look stuck, and it is then searched without blur. */
  private static List<List<Step>> both(List<List<Step>> left, List<List<Step>> right) {
    List<List<Step>> sets = new ArrayList<>();
    for (List<Step> one : left) {
      for (int i = 0; i < right.size() && sets.size() < MAX_SETS; i++) {
        List<Step> set = new ArrayList<>(one);
        set.addAll(right.get(i));
        sets.add(set);
      }
    }
    return sets;
  }
}
