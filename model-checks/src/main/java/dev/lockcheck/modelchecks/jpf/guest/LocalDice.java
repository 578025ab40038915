package dev.lockcheck.modelchecks.jpf.guest;

/** Stands in for {@code ThreadLocalRandom}. */
final class LocalDice extends Dice {
  static LocalDice current() {
    return new LocalDice();
  }

  /** The JDK spreads contended counters by this; all threads collide, which is the hardest case. */
  static int getProbe() {
    return 1;
  }

  static int advanceProbe(int probe) {
    return probe;
  }
}
