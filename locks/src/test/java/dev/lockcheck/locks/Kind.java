package dev.lockcheck.locks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.function.Function;
import java.util.stream.Stream;

/** A lock under test. Every suite takes its locks from here. */
record Kind(String name, Function<WaitPolicy, Lock> factory) {
  /** So close to overflow that almost every test wraps the tickets. */
  private static final long LATE_TICKET = Long.MAX_VALUE - 1;

  static List<Kind> mutexes() {
    return List.of(
        new Kind("TasLock", TasLock::new),
        new Kind("TtasLock", TtasLock::new),
        new Kind("BackoffLock", BackoffLock::new),
        new Kind("TicketLock", TicketLock::new),
        new Kind("TicketLock, 2 seats, wrapping", policy -> new TicketLock(policy, LATE_TICKET, 2)),
        new Kind("AndersonLock", AndersonLock::new),
        new Kind(
            "AndersonLock, 2 slots, 4 seats, wrapping",
            p -> new AndersonLock(p, 2, LATE_TICKET, 4)),
        new Kind("McsLock", McsLock::new),
        new Kind("K42Lock", K42Lock::new),
        new Kind("ClhLock", ClhLock::new),
        new Kind("TimeoutLock", TimeoutLock::new),
        new Kind("HybridLock", HybridLock::new),
        new Kind("PhaseFairLock, writing", policy -> new PhaseFairLock(policy).writeLock()));
  }

  static List<Kind> all() {
    return Stream.concat(mutexes().stream(), Stream.of(new Kind("Reentrant", Reentrant::new)))
        .toList();
  }

  static List<Kind> fair() {
    return mutexes().stream().filter(kind -> ((ExclusiveLock) kind.create()).isFair()).toList();
  }

  static Stream<Object[]> allWithEveryPolicy() {
    return all().stream()
        .flatMap(kind -> Arrays.stream(WaitPolicy.values()).map(p -> new Object[] {kind, p}));
  }

  Lock create() {
    return factory.apply(WaitPolicy.PARK);
  }

  @Override
  public String toString() {
    return name;
  }
}
