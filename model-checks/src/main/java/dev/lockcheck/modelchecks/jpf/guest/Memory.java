package dev.lockcheck.modelchecks.jpf.guest;

import org.jspecify.annotations.Nullable;

/**
 * Every {@code VarHandle} and {@code Unsafe} access, as one atomic step. The access modes are all
 * the same under sequential consistency.
 */
public final class Memory {
  public static final int GET = 0;
  public static final int SET = 1;
  public static final int SWAP = 2;
  public static final int CAS = 3;
  public static final int WEAK_CAS = 4;
  public static final int EXCHANGE = 5;
  public static final int ADD = 6;
  public static final int OR = 7;
  public static final int AND = 8;
  public static final int XOR = 9;

  /** Not an operation, but the effect of a {@link #CAS} that stored nothing. */
  public static final int FAILED_CAS = 10;

  private Memory() {}

  /** Returns what was found; for a compare-and-set, 1 if it succeeded and 0 if not. */
  static long primitive(
      @Nullable Object holder, long slot, long expected, long value, int operation, int types) {
    long found = Probe.loadPrimitive(holder, slot, types);
    if (operation == CAS || operation == WEAK_CAS || operation == EXCHANGE) {
      boolean stores = succeeds(found == expected, operation);
      Probe.commitPrimitive(holder, slot, value, stores ? CAS : FAILED_CAS);
      if (operation == EXCHANGE) {
        return found;
      }
      return stores ? 1 : 0;
    }
    long next =
        switch (operation) {
          case ADD -> found + value;
          case OR -> found | value;
          case AND -> found & value;
          case XOR -> found ^ value;
          default -> value;
        };
    Probe.commitPrimitive(holder, slot, next, operation);
    return found;
  }

  static @Nullable Object reference(
      @Nullable Object holder,
      long slot,
      @Nullable Object expected,
      @Nullable Object value,
      int operation,
      int types) {
    Object found = Probe.loadReference(holder, slot, types);
    int comparison = found == expected ? CAS : FAILED_CAS;
    Probe.commitReference(holder, slot, value, operation == EXCHANGE ? comparison : operation);
    return found;
  }

  static boolean compareAndSet(
      @Nullable Object holder,
      long slot,
      @Nullable Object expected,
      @Nullable Object value,
      int operation,
      int types) {
    boolean stores = succeeds(Probe.loadReference(holder, slot, types) == expected, operation);
    Probe.commitReference(holder, slot, value, stores ? CAS : FAILED_CAS);
    return stores;
  }

  private static boolean succeeds(boolean matches, int operation) {
    return matches && !(operation == WEAK_CAS && Probe.spuriously());
  }
}
