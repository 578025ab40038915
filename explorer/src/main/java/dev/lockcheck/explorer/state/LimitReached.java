package dev.lockcheck.explorer.state;

/** The search ran out of time, memory or room of some other kind. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitReached(String reason) {
    super(reason, null, false, false);
  }
}
