package dev.lockcheck.modelchecks.jpf.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What one guess saw on successive laps of a loop, and whether that shows the loop to end. */
final class Series {
  /** A linear loop on fewer variables than this that keeps its step for so long keeps it always. */
  static final int LEAST_LAPS = 8;

  private static final int RETURNS = 3;
  private static final int MOST_DRAWS = 4096;
  private static final int LAPS_TO_TURN = 1024;
  private static final double FARTHEST_BOUND = 1 << 30;

  private final int exit;
  private final List<Sample> samples = new ArrayList<>();
  private int returns;

  enum Proof {
    /** The gap closes steadily. */
    RANKING,
    /** The way out opens again and again. */
    RECURRENCE,
    /** None yet. */
    OPEN,
    /** More laps would bring none. */
    NONE
  }

  private record Sample(Guess guess, long now, long waited) {}

  Series(int exit) {
    this.exit = exit;
  }

  /** Takes the guess with the time, and the part of that which was spent in waits. */
  Proof add(Guess guess, long now, long waited) {
    int laps = samples.size();
    if (laps > 0 && guess.choice() == exit && samples.get(laps - 1).guess().choice() != exit) {
      returns++;
    }
    samples.add(new Sample(guess, now, waited));
    if (returns >= RETURNS) {
      long between = (waited - samples.get(0).waited()) / RETURNS;
      return between <= Inputs.PATIENCE_NANOS ? Proof.RECURRENCE : Proof.NONE;
    }
    if (laps > MOST_DRAWS && guess.origins() == Unknown.RANDOM) {
      return Proof.NONE;
    }
    if (laps < LEAST_LAPS
        || Integer.bitCount(laps) > 1
        || !samples.stream().allMatch(sample -> sample.guess().linear())) {
      return Proof.OPEN;
    }
    if (guess.whenHigh() == Guess.NEITHER) {
      return keepsItsStep() && closed(0, 1) != 0 ? Proof.NONE : Proof.OPEN;
    }
    return guess.dependsOn(Unknown.CLOCK) && now > samples.get(0).now()
        ? byClock(laps)
        : byCounter(laps);
  }

  /** The laps that a counter needs to get from the first sample to the exit, if it is steady. */
  OptionalDouble lapsToExit() {
    boolean steady =
        samples.size() >= LEAST_LAPS
            && keepsItsStep()
            && closed(0, 1) > 0
            && samples.stream()
                .map(Sample::guess)
                .allMatch(
                    g ->
                        g.linear()
                            && g.whenHigh() != Guess.NEITHER
                            && !g.dependsOn(Unknown.SOURCES));
    return steady ? OptionalDouble.of(distance(0) / closed(0, 1)) : OptionalDouble.empty();
  }

  int size() {
    return samples.size();
  }

  private boolean keepsItsStep() {
    return IntStream.range(1, samples.size() - 1)
        .allMatch(lap -> closed(lap, lap + 1) == closed(0, 1));
  }

  private Proof byCounter(int laps) {
    if (!keepsItsStep()) {
      return Proof.OPEN;
    }
    double step = closed(0, 1);
    if (step == 0 && samples.get(0).guess().dependsOn(Unknown.RANDOM)) {
      return Proof.OPEN; // Equal draws may be chance.
    }
    double waitEachLap = (double) (samples.get(laps).waited() - samples.get(0).waited()) / laps;
    return step > 0
            && distance(0) <= FARTHEST_BOUND
            && distance(0) / step * waitEachLap <= Inputs.PATIENCE_NANOS
        ? Proof.RANKING
        : Proof.NONE;
  }

  /** A coarse clock may stand still for many laps, so it is the rate in each half that counts. */
  private Proof byClock(int laps) {
    for (int lap = 0; lap < laps; lap++) {
      if (closed(lap, lap + 1) < 0) {
        return laps < LAPS_TO_TURN || returns > 0 ? Proof.OPEN : Proof.NONE;
      }
    }
    double early = rate(0, laps / 2);
    double late = rate(laps / 2, laps);
    if (!(early > 0 && late > 0.9 * early)) {
      return Proof.OPEN;
    }
    return distance(0) / late <= Inputs.PATIENCE_NANOS ? Proof.RANKING : Proof.NONE;
  }

  private double rate(int from, int to) {
    return closed(from, to) / Math.max(1, samples.get(to).now() - samples.get(from).now());
  }

  private double closed(int from, int to) {
    return distance(from) - distance(to);
  }

  private double distance(int lap) {
    return samples.get(lap).guess().distanceTo(exit);
  }
}
