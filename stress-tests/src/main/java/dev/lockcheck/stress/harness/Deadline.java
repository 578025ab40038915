package dev.lockcheck.stress.harness;

import java.time.Duration;

/** A moment on the monotonic clock. */
public record Deadline(long nanoTime) {
  private static final Duration NEVER = Duration.ofDays(3650);

  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + (time.compareTo(NEVER) < 0 ? time : NEVER).toNanos());
  }

  public boolean passed() {
    return left().isZero();
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(0, nanoTime - System.nanoTime()));
  }

  /** The end of the first of so many equal parts of the time that is left. */
  public Deadline share(int parts) {
    return after(left().dividedBy(parts));
  }
}
