package dev.lockcheck.explorer.floor;

/** Stands in for {@link java.util.Random}: whatever the seed, any number may come. */
class RandomStandIn {
  RandomStandIn() {}

  RandomStandIn(long seed) {}

  public void setSeed(long seed) {}

  public int nextInt() {
    return Floor.randomInt(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  public int nextInt(int origin, int bound) {
    checkBounds(origin, bound);
    return Floor.randomInt(origin, bound);
  }

  public long nextLong() {
    return Floor.random(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  public long nextLong(long origin, long bound) {
    checkBounds(origin, bound);
    return Floor.random(origin, bound);
  }

  public boolean nextBoolean() {
    return Floor.choose(2) == 1;
  }

  public double nextDouble() {
    return Floor.randomFraction();
  }

  public double nextDouble(double bound) {
    return Floor.randomFraction() * bound;
  }

  public float nextFloat() {
    return (float) Floor.randomFraction();
  }

  private static void checkBounds(long origin, long bound) {
    if (bound <= origin) {
      throw new IllegalArgumentException("bound must be greater than origin");
    }
  }
}
