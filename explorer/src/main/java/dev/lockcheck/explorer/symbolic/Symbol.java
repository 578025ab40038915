package dev.lockcheck.explorer.symbolic;

/** An integer that is independent of all others. Values are related by sharing symbols. */
public record Symbol(Kind kind, Interval bounds) {
  /** What a symbol stands for. */
  public enum Kind {
    /** The time between two readings of {@code nanoTime}, which cannot be zero for ever. */
    NANOS(1),
    /** The same for {@code currentTimeMillis}. */
    MILLIS(1_000_000),
    /** What one division dropped. */
    REMAINDER(0),
    OTHER(0);

    /** The nanoseconds in its unit; 0 unless it is a delay. */
    public final long nanos;

    Kind(long nanos) {
      this.nanos = nanos;
    }

    public boolean isDelay() {
      return nanos != 0;
    }
  }
}
