package dev.lockcheck.stress.harness;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What one thread is doing with the lock, and how often that has changed. The thread writes it with
 * plain stores, which order nothing and so cannot hide a fault of the lock.
 */
final class Pulse {
  /** Where a thread is. */
  enum Phase {
    OUTSIDE,
    ACQUIRING,
    TRYING,
    HOLDING,
    RELEASING
  }

  private static final Phase[] PHASES = Phase.values();
  private static final int PHASE_BITS = 3;
  private static final Set<Pulse> ALL = ConcurrentHashMap.newKeySet();
  private static final ThreadLocal<Pulse> MINE = ThreadLocal.withInitial(Pulse::register);
  private static final AtomicReference<@Nullable Throwable> THROWN = new AtomicReference<>();

  final Thread thread = Thread.currentThread();
  private final AtomicLong beat = new AtomicLong();

  static Pulse mine() {
    return MINE.get();
  }

  static List<Pulse> all() {
    return List.copyOf(ALL);
  }

  /** Each scenario has new threads. Those that an earlier one left behind prove nothing. */
  static void forgetAll() {
    ALL.clear();
    THROWN.set(null);
  }

  static void noteThrow(Throwable thrown) {
    THROWN.compareAndSet(null, thrown);
  }

  static Optional<Sampled> firstThrow() {
    return Optional.ofNullable(THROWN.get())
        .map(
            thrown ->
                Sampled.threw(
                    thrown, List.of(Steps.at(0, thrown.getStackTrace(), "throws " + thrown))));
  }

  @SuppressWarnings("EnumOrdinal") // Packed with a count, so that one read gives both.
  void enter(Phase phase) {
    beat.setPlain((((beat.getPlain() >> PHASE_BITS) + 1) << PHASE_BITS) | phase.ordinal());
  }

  /** A value that differs after every change of phase. */
  long beat() {
    return beat.getOpaque();
  }

  static Phase phaseOf(long beat) {
    return PHASES[(int) (beat & ((1 << PHASE_BITS) - 1))];
  }

  private static Pulse register() {
    ALL.removeIf(other -> !other.thread.isAlive());
    Pulse pulse = new Pulse();
    ALL.add(pulse);
    return pulse;
  }
}
