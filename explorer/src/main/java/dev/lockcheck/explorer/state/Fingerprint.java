package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.Instruction;
import java.util.Arrays;

/**
 * Reduces a state to 128 bits that do not depend on how its objects and threads are numbered, and
 * drops its garbage on the way. The whole state is hashed in the order chosen, so a poor order for
 * two similar threads only leaves a symmetry unused.
 */
public final class Fingerprint {
  private static final int PEEK_DEPTH = 3;
  private static final int PEEK_SLOTS = 24;

  private final Precision precision;
  private int[] numbers = new int[64];
  private int[] queue = new int[64];
  private int numbered;
  private int described;
  private long high;
  private long low;

  public Fingerprint(Precision precision) {
    this.precision = precision;
  }

  public StateKey take(State state) {
    state.memory.prune(state, precision);
    if (numbers.length < state.heap.length) {
      numbers = new int[2 * state.heap.length];
      queue = new int[numbers.length];
    }
    Arrays.fill(numbers, 0, state.heap.length, 0);
    numbered = 0;
    described = 0;
    high = 0x243F6A8885A308D3L;
    low = 0x13198A2E03707344L;
    boolean identities = precision.has(Precision.Feature.THREAD_IDENTITY);
    add(
        (long) state.identityHashes << 32
            | (identities ? state.threadsCreated << 1 : 0)
            | (state.concurrent ? 1 : 0));
    add((long) state.changedConstants.length << 32 | state.threads.length);
    for (Obj constant : state.changedConstants) {
      add(constant.id);
      addObject(state, constant);
    }
    addReachable(state);
    VmThread[] order = state.threads.clone();
    if (identities || !precision.uses(Reduction.SYMMETRY)) {
      for (VmThread thread : order) {
        add(thread.number);
        addThread(state, thread);
      }
    } else {
      addSorted(state, order);
    }
    state.memory.describeViews(order, this);
    for (int id = 1; id < state.heap.length; id++) {
      if (numbers[id] == 0) {
        state.heap[id] = null;
      }
    }
    return new StateKey(mix(high, 1), mix(low, 2));
  }

  /** Two independent lanes, each a bijection of its state for any one word. */
  public void add(long word) {
    long one = (high ^ word) * 0x9E3779B97F4A7C15L;
    long other = (low + Long.rotateLeft(word, 23)) * 0xD6E8FEB86659FD93L;
    high = one ^ one >>> 32;
    low = other ^ other >>> 29;
  }

  public void addValue(long value) {
    if (value > 0 && Values.isReference(value)) {
      int id = Values.payload(value);
      if (numbers[id] == 0) {
        queue[numbered++] = id;
        numbers[id] = numbered;
      }
      add(Values.reference(numbers[id]));
    } else {
      add(value);
    }
  }

  static long mix(long hash, long word) {
    long product = (hash ^ word) * 0x9E3779B97F4A7C15L;
    product = (product ^ product >>> 32) * 0x94D049BB133111EBL;
    return product ^ product >>> 31;
  }

  /** Adds the threads by shape, the unique ones first so that their objects tell the rest apart. */
  private void addSorted(State state, VmThread[] order) {
    int count = order.length;
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = order[i].shape() + state.memory.shapeOf(order[i].number);
    }
    int done = 0;
    boolean peeked = false;
    while (done < count) {
      int next = leastUnique(keys, done);
      if (next < 0 && !peeked) {
        for (int i = done; i < count; i++) {
          keys[i] = mix(keys[i], peek(state, order[i]));
        }
        peeked = true;
        continue;
      }
      if (next < 0) {
        next = done;
        for (int i = done; i < count; i++) {
          next = keys[i] < keys[next] ? i : next;
        }
      }
      VmThread thread = order[next];
      order[next] = order[done];
      keys[next] = keys[done];
      order[done++] = thread;
      addThread(state, thread);
      peeked = false;
    }
  }

  private static int leastUnique(long[] keys, int from) {
    int least = -1;
    for (int i = from; i < keys.length; i++) {
      int equal = 0;
      for (int j = from; j < keys.length; j++) {
        equal += keys[i] == keys[j] ? 1 : 0;
      }
      if (equal == 1 && (least < 0 || keys[i] < keys[least])) {
        least = i;
      }
    }
    return least;
  }

  /** A shallow hash of what a thread refers to, which numbers nothing. */
  private long peek(State state, VmThread thread) {
    long hash = peek(state, thread.self, 1);
    for (long value : thread.slots) {
      if (Values.isReference(value)) {
        hash = mix(hash, peek(state, value, PEEK_DEPTH));
      }
    }
    for (long value : thread.threadLocals) {
      hash = mix(hash, peek(state, value, PEEK_DEPTH));
    }
    return hash;
  }

  private long peek(State state, long value, int depth) {
    if (value <= 0 || !Values.isReference(value)) {
      return value;
    }
    int number = numbers[Values.payload(value)];
    if (number != 0) {
      return Values.reference(number);
    }
    Obj object = state.object(value);
    long hash = ~(long) object.type.id;
    for (int i = 0; depth > 0 && i < Math.min(object.slots.length, PEEK_SLOTS); i++) {
      if (object.slots[i] != 0) {
        hash = mix(hash + i, peek(state, object.slots[i], depth - 1));
      }
    }
    return hash;
  }

  private void addThread(State state, VmThread thread) {
    add(thread.flags());
    add(
        (long) thread.frames.length << 40
            | (long) thread.slots.length << 20
            | thread.threadLocals.length);
    for (Instruction frame : thread.frames) {
      add(frame.id);
    }
    addValue(thread.self);
    addValue(thread.waitsFor);
    addSlots(thread.slots);
    addSlots(thread.threadLocals);
    addReachable(state);
  }

  private void addReachable(State state) {
    while (described < numbered) {
      addObject(state, state.object(Values.reference(queue[described++])));
    }
  }

  private void addObject(State state, Obj object) {
    boolean named = object.threadNumber >= 0 && precision.has(Precision.Feature.THREAD_IDENTITY);
    boolean unusual = named || object.monitorCount != 0 || object.identityHash != 0;
    int kind = object.elements == null ? object.type.id : object.elements.id;
    add(
        (long) kind << 32
            | (long) object.slots.length << 2
            | (unusual ? 2 : 0)
            | (object.shared ? 1 : 0));
    if (unusual) {
      add((long) object.identityHash << 32 | object.monitorCount);
      add(named ? object.threadNumber : -1);
      addValue(object.monitorOwner);
    }
    addSlots(object.slots);
    state.memory.describeObject(Values.reference(object.id), this);
  }

  /** Most slots are zero, so each 64 are added as their values and a mask of where those were. */
  private void addSlots(long[] slots) {
    for (int start = 0; start < slots.length; start += 64) {
      int end = Math.min(start + 64, slots.length);
      long used = 0;
      for (int i = start; i < end; i++) {
        used |= slots[i] != 0 ? 1L << i : 0;
      }
      add(used);
      for (; used != 0; used &= used - 1) {
        addValue(slots[start + Long.numberOfTrailingZeros(used)]);
      }
    }
  }
}
