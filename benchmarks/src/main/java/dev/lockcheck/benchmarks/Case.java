package dev.lockcheck.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** One lock under one load. */
record Case(Contender lock, Work work, int threads) {
  static final List<Integer> THREAD_COUNTS = List.of(1, 2, 8, 64);

  /** Every combination, with the locks of one load next to each other so that drift cancels. */
  static List<Case> grid(List<Contender> locks, List<Work> works, List<Integer> threadCounts) {
    List<Case> cases = new ArrayList<>();
    for (Work work : works) {
      for (int threads : threadCounts) {
        locks.forEach(lock -> cases.add(new Case(lock, work, threads)));
      }
    }
    return cases;
  }

  Case with(Contender other) {
    return new Case(other, work, threads);
  }

  @Override
  public String toString() {
    return lock.title
        + ", "
        + work.title
        + ", "
        + threads
        + (threads == 1 ? " thread" : " threads");
  }
}
