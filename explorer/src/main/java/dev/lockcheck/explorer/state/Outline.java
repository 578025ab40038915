package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.Instruction;
import java.util.Arrays;

/**
 * An object or a thread in two parts: the ids of the heap objects that it refers to, and a hash of
 * all the rest. A step changes few objects, so the others keep theirs from one state to the next.
 */
final class Outline {
  private static final int[] NO_REFERENCES = {};

  final long high;
  final long low;
  final int[] references;

  /** The ids of its variables, which are numbered afresh like objects. */
  final int[] variables;

  private Outline(Builder builder) {
    high = Hasher.mix(builder.hasher.high, 1);
    low = Hasher.mix(builder.hasher.low, 2);
    references = builder.count == 0 ? NO_REFERENCES : Arrays.copyOf(builder.ids, builder.count);
    variables = builder.variables;
  }

  static Outline of(Obj object) {
    Builder builder = new Builder(object.slots.length + 1);
    int kind = object.elements == null ? object.type.id : object.elements.id;
    builder.hasher.add(
        (long) kind << 32 | (long) object.slots.length << 1 | (object.shared ? 1 : 0));
    builder.hasher.add((long) object.identityHash << 32 | object.monitorCount);
    if (object.meaning != 0) {
      builder.hasher.add(object.meaning);
    }
    builder.add(object.monitorOwner);
    builder.addAll(object.slots);
    return new Outline(builder);
  }

  static Outline of(VmThread thread) {
    Builder builder = new Builder(thread.slots.length + thread.threadLocals.length + 2);
    builder.hasher.add(thread.flags());
    builder.hasher.add(
        (long) thread.frames.length << 40
            | (long) thread.slots.length << 20
            | thread.threadLocals.length);
    for (Instruction frame : thread.frames) {
      builder.hasher.add(frame.id);
    }
    builder.add(thread.self);
    builder.add(thread.waitsFor);
    builder.addAll(thread.slots);
    builder.addAll(thread.threadLocals);
    return new Outline(builder);
  }

  private static final class Builder {
    private static final long SOME_OBJECT = Values.reference(1);

    final Hasher hasher = new Hasher();
    final int[] ids;
    int[] variables = NO_REFERENCES;
    int count;

    Builder(int values) {
      ids = new int[values];
    }

    void add(long value) {
      boolean isOnHeap = value > 0 && Values.isReference(value);
      if (isOnHeap) {
        ids[count++] = Values.payload(value);
      }
      if (Values.isVariable(value)) {
        variables = Arrays.copyOf(variables, variables.length + 1);
        variables[variables.length - 1] = Values.variableId(value);
        hasher.add(Values.variable(0));
      } else {
        hasher.add(isOnHeap ? SOME_OBJECT : value);
      }
    }

    /** Most slots are zero, so each 64 are added as a mask of the others and their values. */
    void addAll(long[] slots) {
      for (int start = 0; start < slots.length; start += Long.SIZE) {
        int end = Math.min(start + Long.SIZE, slots.length);
        long used = 0;
        for (int i = start; i < end; i++) {
          used |= slots[i] != 0 ? 1L << i : 0;
        }
        hasher.add(used);
        for (; used != 0; used &= used - 1) {
          add(slots[start + Long.numberOfTrailingZeros(used)]);
        }
      }
    }
  }
}
