package dev.lockcheck.explorer.symbolic;

/** The kinds of unknown number that a value was computed from. */
public record Taint(boolean clock, boolean random, boolean counter) {
  public static final Taint NONE = new Taint(false, false, false);
  public static final Taint CLOCK = new Taint(true, false, false);
  public static final Taint RANDOM = new Taint(false, true, false);
  public static final Taint COUNTER = new Taint(false, false, true);

  public Taint or(Taint other) {
    return other.isWithin(this)
        ? this
        : new Taint(clock || other.clock, random || other.random, counter || other.counter);
  }

  public boolean isWithin(Taint other) {
    return (!clock || other.clock) && (!random || other.random) && (!counter || other.counter);
  }
}
