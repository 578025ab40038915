package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.VmField;

/** A location, and how it is accessed. */
public record Access(long object, int slot, VmField field, Order order) {
  public Access with(Order other) {
    return new Access(object, slot, field, other);
  }
}
