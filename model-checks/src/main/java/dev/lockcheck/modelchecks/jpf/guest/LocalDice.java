package dev.lockcheck.modelchecks.jpf.guest;

/** Stands in for {@code ThreadLocalRandom}. */
final class LocalDice extends Dice {
  static LocalDice current() {
    return new LocalDice();
  }
}
