package dev.lockcheck.explorer.multiprocessor;

/** What a harness may ask of a {@link Multiprocessor}. These exist only in interpreted code. */
public final class Cpu {
  private Cpu() {}

  /** Is busy for this long without touching shared memory, while the other CPUs run. */
  public static native void work(int nanos);

  /** A seeded random number from 0 up to {@code bound}. */
  public static native int random(int bound);

  /** Counts one operation as done. */
  public static native void count();
}
