package dev.lockcheck.explorer.multiprocessor;

import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.State;
import java.util.HashMap;
import java.util.Map;

/**
 * Which cache line a field is on. Every object starts a line, and its fields follow its header in
 * the order of their declaration, a superclass's first, with compressed references.
 */
final class Layout {
  private static final int OBJECT_HEADER = 12;
  private static final int ARRAY_HEADER = 16;

  private record Address(long object, long line) {}

  private final Map<Address, Line> lines = new HashMap<>();
  private final Map<VmField, Long> offsets = new HashMap<>();

  Line lineOf(State state, Access access) {
    Obj object = state.object(access.object());
    long offset =
        object.elements != null
            ? ARRAY_HEADER + (long) access.slot() * bytesOf(access.field())
            : offsets.computeIfAbsent(access.field(), field -> offsetOf(object, access.slot()));
    Address address = new Address(access.object(), offset / Costs.LINE_BYTES);
    return lines.computeIfAbsent(address, key -> new Line());
  }

  private static long offsetOf(Obj object, int slot) {
    long start = 0;
    long end = OBJECT_HEADER;
    for (int each = 0; each <= slot; each++) {
      int size = bytesOf(object.fieldAt(each));
      start = (end + size - 1) / size * size;
      end = start + size;
    }
    return start;
  }

  private static int bytesOf(VmField field) {
    return switch (field.sort) {
      case 'Z', 'B' -> 1;
      case 'C', 'S' -> 2;
      case 'J', 'D' -> 8;
      default -> 4;
    };
  }
}
