package dev.lockcheck.benchmarks;

import dev.lockcheck.locks.AndersonLock;
import dev.lockcheck.locks.BackoffLock;
import dev.lockcheck.locks.ClhLock;
import dev.lockcheck.locks.HybridLock;
import dev.lockcheck.locks.K42Lock;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.locks.PhaseFairLock;
import dev.lockcheck.locks.Reentrant;
import dev.lockcheck.locks.TasLock;
import dev.lockcheck.locks.TicketLock;
import dev.lockcheck.locks.TimeoutLock;
import dev.lockcheck.locks.TtasLock;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;

/** A lock to measure, with its default waiting policy. */
public enum Contender {
  JDK("ReentrantLock", Family.UNFAIR, ReentrantLock::new),
  SYNCHRONIZED("synchronized", Family.UNFAIR, Object::new),
  HYBRID("HybridLock", Family.UNFAIR, HybridLock::new),
  REENTRANT("Reentrant", Family.UNFAIR, Reentrant::new),
  TAS("TasLock", Family.UNFAIR, TasLock::new),
  TTAS("TtasLock", Family.UNFAIR, TtasLock::new),
  BACKOFF("BackoffLock", Family.UNFAIR, BackoffLock::new),
  JDK_FAIR("fair ReentrantLock", Family.FIFO, () -> new ReentrantLock(true)),
  TICKET("TicketLock", Family.FIFO, TicketLock::new),
  ANDERSON("AndersonLock", Family.FIFO, AndersonLock::new),
  MCS("McsLock", Family.FIFO, McsLock::new),
  K42("K42Lock", Family.FIFO, K42Lock::new),
  CLH("ClhLock", Family.FIFO, ClhLock::new),
  TIMEOUT("TimeoutLock", Family.FIFO, TimeoutLock::new),
  JDK_READ_WRITE("ReentrantReadWriteLock", Family.READ_WRITE, ReentrantReadWriteLock::new),
  JDK_FAIR_READ_WRITE(
      "fair ReentrantReadWriteLock", Family.READ_WRITE, () -> new ReentrantReadWriteLock(true)),
  STAMPED("StampedLock", Family.READ_WRITE, () -> new StampedLock().asReadWriteLock()),
  PHASE_FAIR("PhaseFairLock", Family.READ_WRITE, PhaseFairLock::new);

  /** Locks that promise the same, and so are compared with the same lock of the JDK. */
  enum Family {
    UNFAIR,
    FIFO,
    READ_WRITE;

    List<Contender> members() {
      return Arrays.stream(Contender.values()).filter(lock -> lock.family == this).toList();
    }

    Contender peer() {
      return members().get(0);
    }
  }

  final String title;
  final Family family;

  @SuppressWarnings("ImmutableEnumChecker") // Constructors have no state.
  final Supplier<Object> factory;

  Contender(String title, Family family, Supplier<Object> factory) {
    this.title = title;
    this.family = family;
    this.factory = factory;
  }

  boolean isFromJdk() {
    return this == family.peer()
        || this == SYNCHRONIZED
        || this == STAMPED
        || this == JDK_FAIR_READ_WRITE;
  }

  /** The locks to compare this one with. Fairness has a price, so a fair peer is shown too. */
  List<Contender> peers() {
    if (this == family.peer()) {
      return List.of();
    }
    return this == PHASE_FAIR
        ? List.of(family.peer(), JDK_FAIR_READ_WRITE)
        : List.of(family.peer());
  }

  /** The method of {@link LockBenchmark} that drives this lock. */
  String benchmarkMethod() {
    if (this == SYNCHRONIZED) {
      return "monitor";
    }
    return family == Family.READ_WRITE ? "mostlyRead" : "mutex";
  }
}
