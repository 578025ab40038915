package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.modelchecks.race.McsRace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One run of a schedule with real values for the clock and for random numbers. */
final class Replay {
  static final int STEADY_CLOCK = Integer.MAX_VALUE;
  private static final long LEAP_NANOS = 1_000_000_000_000_000L;

  final List<TraceStep> trace = new ArrayList<>();
  final Set<McsRace> races = EnumSet.noneOf(McsRace.class);

  /** Whether every random number is the highest possible, and not the lowest. */
  final boolean rollsHigh;

  /** The origins of a value that would have sent a branch the other way; 0 if there is none. */
  long contradicted;

  /** The transitions taken before any contradiction. */
  int agreed;

  int clockReadings;
  private final int leapAt;

  /** The clock leaps past every deadline at reading number {@code leapAt}, from 0. */
  Replay(int leapAt, boolean rollsHigh) {
    this.leapAt = leapAt;
    this.rollsHigh = rollsHigh;
  }

  long readClock() {
    int reading = clockReadings++;
    return reading < leapAt ? reading : LEAP_NANOS + reading;
  }
}
