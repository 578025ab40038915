package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.AccessMode;
import java.util.List;
import java.util.Locale;

/**
 * One statement of a concurrent program. What it reads goes into a register of its own.
 *
 * @param value what it writes or adds
 * @param expected what a compare-and-set expects
 * @param guard the index of an earlier statement that must have read other than 0, or -1
 */
record Operation(Kind kind, int location, AccessMode mode, int value, int expected, int guard) {
  enum Kind {
    LOAD,
    STORE,
    SWAP,
    ADD,
    CAS,
    /** Its register tells whether it succeeded. */
    WEAK_CAS,
    FENCE,
    /** Spins until it loads other than 0. */
    AWAIT,
    /** Spins until a compare-and-set succeeds. */
    CAS_LOOP,
    // The kinds from here on have no axioms.
    /** Spins until a swap returns 0. */
    SWAP_LOOP,
    /** As {@link #AWAIT}, with a full fence in the loop. */
    FENCED_AWAIT,
    /** Fills a new object, and stores a reference to it. */
    PUBLISH,
    /** Loads the reference, and then its object's field. */
    FOLLOW,
    /** Loads the reference, and stores to its object's field. */
    OVERWRITE,
    /** Increments a location inside a monitor. */
    LOCKED_ADD,
    /** Stores its value, takes it back weakly, and stores it again. */
    FLICKER,
    /** Stores its value and takes it back weakly, until the next location is other than 0. */
    RETRY,
    /** As {@link #AWAIT}, but from its 300th turn on it gives up, hangs or stores. */
    COUNTED_AWAIT;

    boolean fillsRegister() {
      return this != FLICKER
          && this != STORE
          && this != FENCE
          && this != PUBLISH
          && this != OVERWRITE;
    }
  }

  static Operation load(int location, AccessMode mode) {
    return new Operation(Kind.LOAD, location, mode, 0, 0, -1);
  }

  static Operation store(int location, AccessMode mode, int value) {
    return new Operation(Kind.STORE, location, mode, value, 0, -1);
  }

  /** The statement in Java, for the register with this index. */
  String source(int index) {
    String register = "r" + index;
    char field = Program.LOCATIONS.charAt(location);
    String handle = Character.toUpperCase(field) + ".";
    String load = "(int) " + handle + "get" + accessSuffix() + "(this)";
    String swap = "(int) " + handle + "getAndSet" + updateSuffix() + "(this, " + value + ")";
    String operands = "(this, " + expected + ", " + value + ")";
    String exchange = "(int) " + handle + "compareAndExchange" + updateSuffix() + operands;
    String follow = "Box box = (Box) BOX.get" + accessSuffix() + "(this); if (box != null) ";
    String store = handle + "set" + accessSuffix() + "(this, " + value + ");";
    String takeBack = handle + "setOpaque(this, 0);";
    char next = Program.LOCATIONS.toUpperCase(Locale.ROOT).charAt(location == 0 ? 1 : 0);
    String statement =
        switch (kind) {
          case LOAD -> register + " = " + (mode == AccessMode.PLAIN ? field : load) + ";";
          case STORE -> store;
          case SWAP -> register + " = " + swap + ";";
          case ADD ->
              "%s = (int) %sgetAndAdd%s(this, %d);"
                  .formatted(register, handle, updateSuffix(), value);
          case CAS -> register + " = " + exchange + ";";
          case WEAK_CAS ->
              "%s = %sweakCompareAndSet%s%s ? 1 : 0;"
                  .formatted(register, handle, updateSuffix(), operands);
          case FENCE ->
              "VarHandle." + (mode == AccessMode.VOLATILE ? "full" : mode.id()) + "Fence();";
          case AWAIT -> "while ((" + register + " = " + load + ") == 0) {}";
          case CAS_LOOP -> "while ((" + register + " = " + exchange + ") != " + expected + ") {}";
          case SWAP_LOOP -> "while (" + swap + " != 0) {}";
          case FENCED_AWAIT ->
              "while ((" + register + " = " + load + ") == 0) VarHandle.fullFence();";
          case PUBLISH ->
              "Box box = new Box(); box.value = %d; BOX.set%s(this, box);"
                  .formatted(value, accessSuffix());
          case FOLLOW -> follow + register + " = 16 + box.value;";
          case OVERWRITE -> follow + "box.value = " + value + ";";
          case LOCKED_ADD -> "synchronized (this) { " + register + " = " + field + "++; }";
          case FLICKER -> store + takeBack + store;
          case RETRY ->
              "while (true) { %s if ((%s = (int) %s.getVolatile(this)) != 0) break; %s }"
                  .formatted(store, register, next, takeBack);
          case COUNTED_AWAIT ->
              "for (long n = 0; (%s = %s) == 0; n++) if (n >= 300) %s"
                  .formatted(
                      register,
                      load,
                      List.of("break;", "while (n > 0) {}", next + ".setOpaque(this, 7);")
                          .get(value % 3));
        };
    return (guard < 0 ? "" : "if (r" + guard + " != 0) ") + "{ " + statement + " }";
  }

  private String accessSuffix() {
    return mode == AccessMode.PLAIN ? "" : capitalised();
  }

  private String updateSuffix() {
    return mode == AccessMode.VOLATILE ? "" : capitalised();
  }

  private String capitalised() {
    return mode.name().charAt(0) + mode.id().substring(1);
  }
}
