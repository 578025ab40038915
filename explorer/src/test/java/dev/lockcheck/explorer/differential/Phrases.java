package dev.lockcheck.explorer.differential;

/**
 * The accesses and single statements of one program. {@code v} and {@code w} are flags, {@code x}
 * and {@code y} are data, and {@code $} stands for a new register, which is part of the outcome.
 */
final class Phrases {
  private final Dice dice;

  /** Most programs keep to volatile flags, since one weak flag switches several reductions off. */
  private final boolean weakFlags;

  private final boolean opaqueData;

  Phrases(Dice dice) {
    this.dice = dice;
    this.weakFlags = dice.oneIn(4);
    this.opaqueData = dice.oneIn(3);
  }

  String flag() {
    return dice.pick("v", "w");
  }

  String datum() {
    return dice.pick("x", "y");
  }

  static String other(String field) {
    return String.valueOf("wvyx".charAt("vwxy".indexOf(field)));
  }

  String get(String field) {
    String mode = mode(field, "Acquire");
    return mode.isEmpty() ? field : "(int) %s.get%s(this)".formatted(handle(field), mode);
  }

  String set(String field, Object value) {
    String mode = mode(field, "Release");
    return mode.isEmpty()
        ? "%s = %s; ".formatted(field, value)
        : "%s.set%s(this, %s); ".formatted(handle(field), mode, value);
  }

  String cas(String flag, Object expected, Object value) {
    String method =
        weakFlags
            ? dice.pick("compareAndSet", "weakCompareAndSetAcquire", "weakCompareAndSetPlain")
            : dice.pick("compareAndSet", "compareAndSet", "weakCompareAndSet");
    return "%s.%s(this, %s, %s)".formatted(handle(flag), method, expected, value);
  }

  String add(String flag, int amount) {
    String mode = weakFlags ? dice.pick("", "Acquire", "Release") : "";
    return "(int) %s.getAndAdd%s(this, %d)".formatted(handle(flag), mode, amount);
  }

  String fence() {
    return "VarHandle.%sFence(); "
        .formatted(dice.pick("full", "acquire", "release", "loadLoad", "storeStore"));
  }

  /** The fence that the idiom needs, or any, or none. */
  String maybeFence(String needed) {
    return dice.pick("", "", "VarHandle." + needed + "Fence(); ", fence());
  }

  String writeData() {
    return set(datum(), dice.pick(1, 1, 2));
  }

  String readData() {
    return "$ = " + get(datum()) + "; ";
  }

  /** What a thread does between two looks at a flag. */
  String pause() {
    return dice.pick("", "", "Thread.onSpinWait(); ", "Thread.yield(); ", maybeFence("acquire"));
  }

  /** A read whose value changes nothing. */
  String droppedRead() {
    return dice.pick(
        "{ int dropped = " + get(datum()) + "; } ", "if (" + get(datum()) + " == 7) $ = 7; ");
  }

  /** A statement that has nothing to do with the idiom around it. */
  String noise() {
    return dice.pick(
        writeData(),
        readData(),
        droppedRead(),
        fence(),
        set(flag(), dice.pick(1, 2)),
        "$ = " + get(flag()) + "; ");
  }

  private String mode(String field, String ordered) {
    if ("vw".contains(field)) {
      return weakFlags ? dice.pick("", ordered, ordered, "Opaque") : "";
    }
    return opaqueData ? dice.pick("", "Opaque", "Opaque") : "";
  }

  private static String handle(String field) {
    return String.valueOf(Character.toUpperCase(field.charAt(0)));
  }
}
