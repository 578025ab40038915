package dev.lockcheck.explorer;

/**
 * What a harness may ask of the explorer. These methods exist only in interpreted code, and none of
 * them orders memory unless it says so.
 */
public final class Model {
  private Model() {}

  /** Lets other threads run here. A loop around it waits for a {@link Ghost} condition. */
  public static native void pause();

  /** Returns each number from 0 to {@code options - 1}, in a run of its own. */
  public static native int choose(int options);

  /** Ends the search with a violation. */
  public static native void fail(String label, String message);

  /** Records that this outcome is reachable. */
  public static native void outcome(String label);

  /** The nanoseconds that have passed on a steady clock. Asking takes none. */
  public static native long elapsed();

  /** Says that a timed call begins or falls due, from which a steady clock counts its steps. */
  public static native void startTimer();

  /** Adds a line to the trace. */
  public static native void note(String text);

  /** Waits until every other thread has ended, and happens-after all of them. */
  public static native void awaitOthers();

  /** Waits until {@code thread} is blocked, or would come back to its state by running alone. */
  public static native void awaitStalled(Thread thread);

  /**
   * Every integer that {@code root} or a static field reaches, and a number for every reference, in
   * an order fixed by the shape of the heap.
   */
  public static native long[] numbers(Object root);

  /** Overwrites the integers that {@link #numbers} lists, narrowing each to its field's type. */
  public static native void setNumbers(Object root, long[] numbers);

  /** The integer constants in the checked methods that have run. */
  public static native long[] constants();
}
