package dev.lockcheck.explorer.multiprocessor;

/** The simulated machine. The times are round numbers, in nanoseconds, and of no real CPU. */
public final class Costs {
  public static final int LINE_BYTES = 64;
  public static final int HIT = 1;
  public static final int MISS = 50;
  public static final int SPIN_HINT = 20;
  public static final int YIELD = 500;

  /** From an {@code unpark} until the thread runs. */
  public static final int WAKE_UP = 5_000;

  private Costs() {}
}
