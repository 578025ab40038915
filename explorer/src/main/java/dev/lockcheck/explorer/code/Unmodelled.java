package dev.lockcheck.explorer.code;

/** The program did something that the explorer cannot follow, so no verdict is possible. */
public final class Unmodelled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean located;

  public Unmodelled(String reason) {
    this(reason, false);
  }

  private Unmodelled(String reason, boolean located) {
    super(reason, null, false, false);
    this.located = located;
  }

  /** This failure with the place in the checked code that led to it, unless it has one. */
  public Unmodelled at(String place) {
    return located ? this : new Unmodelled(getMessage() + " (" + place + ")", true);
  }
}
