package dev.lockcheck.benchmarks;

import static dev.lockcheck.benchmarks.Contender.BACKOFF;
import static dev.lockcheck.benchmarks.Contender.HYBRID;
import static dev.lockcheck.benchmarks.Contender.JDK;
import static dev.lockcheck.benchmarks.Contender.JDK_FAIR;
import static dev.lockcheck.benchmarks.Contender.TAS;
import static dev.lockcheck.benchmarks.Contender.TICKET;
import static dev.lockcheck.benchmarks.Contender.TTAS;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A floor that every one of some cases must reach.
 *
 * @param peer the lock whose throughput is the unit, or null if the floor is on the least share
 */
record Target(String title, List<Case> cases, @Nullable Contender peer, double floor) {
  static final List<Target> ALL = all();

  Optional<Double> score(Results results, Case subject) {
    return peer == null
        ? results.of(subject).map(Measurement::leastShare)
        : results.ratio(subject, peer);
  }

  List<Case> misses(Results results) {
    return cases.stream()
        .filter(each -> score(results, each).filter(score -> !(score >= floor)).isPresent())
        .toList();
  }

  boolean needs(Case subject) {
    return cases.stream()
        .anyMatch(
            each -> each.equals(subject) || (peer != null && each.with(peer).equals(subject)));
  }

  private static List<Target> all() {
    List<Work> empty = List.of(Work.NONE);
    List<Work> contended = List.of(Work.NONE, Work.INSIDE, Work.BOTH);
    List<Contender> fifo =
        Contender.Family.FIFO.members().stream().filter(lock -> lock != JDK_FAIR).toList();
    List<Case> hybrid = Case.grid(List.of(HYBRID), List.of(Work.values()), Case.THREAD_COUNTS);
    List<Case> hybridEmpty = Case.grid(List.of(HYBRID), empty, List.of(1, 2, 8));
    List<Case> hybridRest = hybrid.stream().filter(each -> !hybridEmpty.contains(each)).toList();
    return List.of(
        new Target(
            "TAS, TTAS, backoff, ticket; uncontended",
            Case.grid(List.of(TAS, TTAS, BACKOFF, TICKET), empty, List.of(1)),
            JDK,
            1.6),
        new Target("HybridLock; empty section; 1, 2 and 8 threads", hybridEmpty, JDK, 1.5),
        new Target("HybridLock; every other case", hybridRest, JDK, 0.9),
        new Target("HybridLock; every case", hybrid, null, 0.5),
        new Target(
            "FIFO locks; 2 threads; all loads but the next",
            Case.grid(fifo, contended, List.of(2)),
            JDK_FAIR,
            2),
        // Two threads seldom meet here, so the peer already runs at the speed of the work.
        new Target(
            "FIFO locks; 2 threads; empty section, 1 µs outside",
            Case.grid(fifo, List.of(Work.OUTSIDE), List.of(2)),
            JDK_FAIR,
            0.8),
        new Target(
            "FIFO locks; 8 threads",
            Case.grid(fifo, List.of(Work.values()), List.of(8)),
            JDK_FAIR,
            0.8));
  }
}
