package dev.lockcheck.modelchecks.jpf.guest;

/** Stands in for {@code Random}. Every number is unknown. */
class Dice {
  private static final long DOUBLE_STEPS = 1L << 53;

  Dice() {}

  Dice(long seed) {}

  int nextInt() {
    return (int) Probe.random(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  int nextInt(int bound) {
    return nextInt(0, bound);
  }

  int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  long nextLong() {
    return Probe.random(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  long nextLong(long bound) {
    return nextLong(0, bound);
  }

  long nextLong(long origin, long bound) {
    return Probe.random(origin, bound - 1);
  }

  boolean nextBoolean() {
    return Probe.choose(2) == 1;
  }

  double nextDouble() {
    return (double) nextLong(DOUBLE_STEPS) / DOUBLE_STEPS;
  }
}
