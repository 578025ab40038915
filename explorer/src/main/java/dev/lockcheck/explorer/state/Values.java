package dev.lockcheck.explorer.state;

/**
 * Every value in a slot is one {@code long}, whose two low bits say what it is. Zero is both the
 * number 0 and null, so default values need no setting. Floating-point values are kept as bits.
 */
public final class Values {
  public static final long NULL = 0;

  /** No value: the thread must stop before this instruction, or an update writes nothing. */
  public static final long NONE = -1;

  /** Payloads above this one are interned ranges, or no values at all. */
  private static final int FIRST_VARIABLE = -3;

  static final int SMALL = 0;
  static final int REFERENCE = 1;
  static final int LARGE = 2;
  static final int UNKNOWN = 3;

  private Values() {}

  /** A number that fits in 62 bits; {@link Numbers} takes any. */
  public static long of(long small) {
    return small << 2;
  }

  public static long of(boolean truth) {
    return truth ? 4 : 0;
  }

  /** The small number, the object's id or the table index in a value. */
  public static int payload(long value) {
    return (int) (value >> 2);
  }

  /** Positive ids are in a state's heap, negative ones among the {@link Constants}. */
  public static long reference(int id) {
    return (long) id << 2 | REFERENCE;
  }

  public static boolean isReference(long value) {
    return (value & 3) == REFERENCE;
  }

  /** The value that means the state's variable with this id. */
  public static long variable(int id) {
    return (long) (FIRST_VARIABLE - id) << 2 | UNKNOWN;
  }

  public static boolean isVariable(long value) {
    return isUnknown(value) && payload(value) <= FIRST_VARIABLE;
  }

  public static int variableId(long value) {
    return FIRST_VARIABLE - payload(value);
  }

  /** A variable, or a havocked value: any number in a range, and another at each look. */
  public static boolean isUnknown(long value) {
    return (value & 3) == UNKNOWN;
  }
}
