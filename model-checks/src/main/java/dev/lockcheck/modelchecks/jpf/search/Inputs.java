package dev.lockcheck.modelchecks.jpf.search;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The real clock and random numbers of one run. Equal arguments give equal runs. */
final class Inputs {
  /** A way out that takes longer than this is none. The scenarios' own timeout is a second. */
  static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);

  static final int NO_LEAP = Integer.MAX_VALUE;
  private static final long LEAP_NANOS = 1_000_000_000_000_000L;
  private static final long MILLISECOND = 1_000_000;

  Rolls rolls;
  int clockReadings;

  /** The time spent in timed waits. */
  long waited;

  /** Whether a wait of unknown length has turned out to be longer than {@link #PATIENCE_NANOS}. */
  boolean overslept;

  private final Pace pace;
  private final int leapAt;
  private final long seed;
  private @Nullable SplittableRandom random;
  private long now;

  enum Rolls {
    LOWEST,
    HIGHEST,
    SEEDED
  }

  private enum Pace {
    FAST,
    STEADY,
    UNEVEN
  }

  private Inputs(Pace pace, int leapAt, Rolls rolls, long seed) {
    this.pace = pace;
    this.leapAt = leapAt;
    this.rolls = rolls;
    now = pace == Pace.FAST ? 0 : MILLISECOND; // Past a set-up that ran on the fast clock.
    this.seed = seed;
  }

  /** A nanosecond a reading, with a leap past every deadline at reading {@code leapAt}, from 0. */
  static Inputs leaping(int leapAt, Rolls rolls) {
    return new Inputs(Pace.FAST, leapAt, rolls, 0);
  }

  /** A millisecond a reading. */
  static Inputs steady(int seed) {
    return new Inputs(Pace.STEADY, NO_LEAP, rollsFor(seed), seed);
  }

  /** Both tiny steps and stalls, so that a hang is not the doing of either. */
  static Inputs uneven(int seed) {
    return new Inputs(Pace.UNEVEN, NO_LEAP, rollsFor(seed), seed);
  }

  /** Inputs that go on as these would. A generator cannot be copied, so none may be in use. */
  Inputs copy() {
    if (random != null) {
      throw new IllegalStateException("seeded numbers have been drawn");
    }
    Inputs copy = new Inputs(pace, leapAt, rolls, seed);
    copy.clockReadings = clockReadings;
    copy.waited = waited;
    copy.overslept = overslept;
    copy.now = now;
    return copy;
  }

  long now() {
    return now;
  }

  long readClock() {
    now +=
        switch (pace) {
          case FAST -> clockReadings == leapAt ? LEAP_NANOS : 1;
          case STEADY -> MILLISECOND;
          case UNEVEN -> random().nextBoolean() ? 1 : random().nextLong(200 * MILLISECOND);
        };
    clockReadings++;
    return now;
  }

  /** A timed wait runs its course, except on the fast clock, where it ends early. */
  void waitFor(double nanos) {
    overslept |= nanos > PATIENCE_NANOS;
    if (pace != Pace.FAST && nanos > 0) {
      long passed = (long) Math.min(nanos, 2.0 * PATIENCE_NANOS);
      now += passed;
      waited += passed;
    }
  }

  long roll(long lowest, long highest) {
    if (rolls == Rolls.LOWEST || highest <= lowest) {
      return lowest;
    }
    if (rolls == Rolls.HIGHEST) {
      return highest;
    }
    return highest == Long.MAX_VALUE
        ? random().nextLong(lowest, highest)
        : random().nextLong(lowest, highest + 1);
  }

  private SplittableRandom random() {
    if (random == null) {
      random = new SplittableRandom(seed);
    }
    return random;
  }

  private static Rolls rollsFor(int seed) {
    return switch (seed % 6) {
      case 0 -> Rolls.LOWEST;
      case 1 -> Rolls.HIGHEST;
      default -> Rolls.SEEDED;
    };
  }
}
