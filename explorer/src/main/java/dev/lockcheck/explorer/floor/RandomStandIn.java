package dev.lockcheck.explorer.floor;

import dev.lockcheck.explorer.Ghost;

/** Stands in for {@link java.util.Random}: whatever the seed, any number may come. */
class RandomStandIn {
  /**
   * Whether a running thread gave it a seed, as a loop may do again and again with the same one.
   */
  @Ghost private boolean seeded;

  RandomStandIn() {}

  RandomStandIn(long seed) {
    seeded = Floor.isConcurrent();
  }

  public void setSeed(long seed) {
    seeded = Floor.isConcurrent();
  }

  public int nextInt() {
    return Floor.randomInt(Integer.MIN_VALUE, Integer.MAX_VALUE, !seeded);
  }

  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  public int nextInt(int origin, int bound) {
    checkBounds(origin, bound);
    return Floor.randomInt(origin, bound, !seeded);
  }

  public long nextLong() {
    return Floor.random(Long.MIN_VALUE, Long.MAX_VALUE, !seeded);
  }

  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  public long nextLong(long origin, long bound) {
    checkBounds(origin, bound);
    return Floor.random(origin, bound, !seeded);
  }

  public boolean nextBoolean() {
    return (seeded ? Floor.randomInt(0, 2, false) : Floor.choose(2)) == 1;
  }

  public double nextDouble() {
    return Floor.randomFraction(!seeded);
  }

  public double nextDouble(double bound) {
    return Floor.randomFraction(!seeded) * bound;
  }

  public float nextFloat() {
    return (float) Floor.randomFraction(!seeded);
  }

  private static void checkBounds(long origin, long bound) {
    if (bound <= origin) {
      throw new IllegalArgumentException("bound must be greater than origin");
    }
  }
}
