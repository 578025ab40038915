package dev.lockcheck.explorer.symbolic;

/**
 * The name of a variable that the explorer keeps for itself: a clock's latest reading, or what a
 * thread last compared at some place.
 *
 * @param thread the number of the thread that it belongs to, or {@link #NOBODY}
 */
public record Memo(int thread, long key) implements Comparable<Memo> {
  public static final int NOBODY = -1;

  public static Memo ofClock(Symbol.Kind unit) {
    return new Memo(NOBODY, unit.nanos);
  }

  @Override
  public int compareTo(Memo other) {
    return thread != other.thread
        ? Integer.compare(thread, other.thread)
        : Long.compare(key, other.key);
  }
}
