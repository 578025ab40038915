package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.Code;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.VmThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The running thread's frames. A frame is its locals and then its operands, and a caller's position
 * stays at the call. A long or a double is its value and then a zero.
 */
public final class CallStack {
  private static final int MAX_DEPTH = 1024;

  long[] slots = new long[256];
  int top;
  int depth;
  Instruction[] frames = new Instruction[32];
  int[] bases = new int[32];

  void load(VmThread thread) {
    depth = thread.frames.length;
    top = thread.slots.length;
    System.arraycopy(thread.frames, 0, frames, 0, depth);
    System.arraycopy(thread.bases, 0, bases, 0, depth);
    System.arraycopy(thread.slots, 0, slots, 0, top);
  }

  void save(VmThread thread) {
    clearDeadLocals();
    thread.frames = Arrays.copyOf(frames, depth);
    thread.bases = Arrays.copyOf(bases, depth);
    thread.slots = Arrays.copyOf(slots, top);
  }

  void clearDeadLocals() {
    for (int i = 0; i < depth; i++) {
      for (int local : frames[i].method.code().deadLocals(frames[i])) {
        slots[bases[i] + local] = 0;
      }
    }
  }

  /** Enters a method whose arguments are on top. The stack never shrinks, so saved frames fit. */
  void enter(Code code, int argumentSlots) {
    if (depth == frames.length) {
      if (depth == MAX_DEPTH) {
        throw new Unmodelled("calls nest more than " + MAX_DEPTH + " deep");
      }
      frames = Arrays.copyOf(frames, 2 * depth);
      bases = Arrays.copyOf(bases, 2 * depth);
    }
    int base = top - argumentSlots;
    if (base + code.locals + code.maxStack + 4 > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (base + code.locals + code.maxStack + 4));
    }
    frames[depth] = code.entry;
    bases[depth++] = base;
    top = base + code.locals;
  }

  void leave() {
    top = bases[--depth];
  }

  public Instruction current() {
    return frames[depth - 1];
  }

  void moveTo(Instruction instruction) {
    frames[depth - 1] = instruction;
  }

  int base() {
    return bases[depth - 1];
  }

  void push(long value) {
    slots[top++] = value;
  }

  void push(long value, int size) {
    if (size > 0) {
      slots[top] = value;
      slots[top + 1] = 0;
      top += size;
    }
  }

  long pop() {
    return slots[--top];
  }

  long pop(int size) {
    top -= size;
    return size == 0 ? 0 : slots[top];
  }

  /** The value this many slots below the top one. */
  long peek(int below) {
    return slots[top - 1 - below];
  }

  /** Copies the top {@code size} slots to below the {@code under} slots beneath them. */
  void duplicate(int size, int under) {
    System.arraycopy(slots, top - size - under, slots, top - under, size + under);
    System.arraycopy(slots, top, slots, top - size - under, size);
    top += size;
  }

  /** The innermost frame of checked code; see {@link #checkedFrame(Instruction[], int)}. */
  public @Nullable Instruction checkedFrame() {
    return checkedFrame(frames, depth);
  }

  /** The innermost frame of the user's code or, if a JDK class is being checked, of that. */
  public static @Nullable Instruction checkedFrame(Instruction[] frames, int depth) {
    Instruction inJdk = null;
    for (int i = depth - 1; i >= 0 && frames[i].origin() != Origin.HARNESS; i--) {
      if (frames[i].origin() == Origin.USER) {
        return frames[i];
      }
      if (inJdk == null && frames[i].origin() == Origin.JDK && !isPrimitive(frames[i])) {
        inJdk = frames[i];
      }
    }
    return inJdk;
  }

  /**
   * The instruction that asked for the running operation, looking through atomics and the floor.
   */
  public Instruction requester() {
    int i = depth - 1;
    while (i > 0 && isPrimitive(frames[i])) {
      i--;
    }
    return frames[i];
  }

  private static boolean isPrimitive(Instruction frame) {
    return frame.origin() == Origin.FLOOR
        || (frame.origin() == Origin.JDK
            && frame.method.owner.name.startsWith("java/util/concurrent/atomic/"));
  }

  /** A number for the running instruction together with its callers. */
  int pathHash() {
    int hash = 0;
    for (int i = 0; i < depth; i++) {
      hash = (hash + frames[i].id) * 0x9E3779B9;
    }
    return hash;
  }
}
