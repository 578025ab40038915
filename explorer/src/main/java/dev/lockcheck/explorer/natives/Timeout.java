package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.symbolic.Horizon;
import dev.lockcheck.explorer.vm.Call;

/** An amount, which may be an unknown value, of a unit of so many nanoseconds. */
record Timeout(long amount, long nanosPerUnit) {
  static Timeout at(Call call, int slot) {
    return new Timeout(call.value(slot), call.number(slot + 2));
  }

  boolean isSet() {
    return nanosPerUnit != 0;
  }

  /** So many of its unit; nothing for less than none, and no more than a lifetime. */
  long inNanos(long units) {
    return units > Horizon.LIFETIME / nanosPerUnit
        ? Horizon.LIFETIME
        : Math.max(units, 0) * nanosPerUnit;
  }
}
