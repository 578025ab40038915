package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.symbolic.Consolidation;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reduces a state to 128 bits that do not depend on how its objects and threads are numbered, and
 * drops its garbage on the way. The whole state is hashed in the order chosen, so a poor order for
 * two similar threads only leaves a symmetry unused.
 */
public final class Fingerprint {
  private static final int PEEK_DEPTH = 3;
  private static final int PEEK_REFERENCES = 24;

  /** Enough for the number of any object, so that three go into a word. */
  private static final int NUMBER_BITS = 21;

  private final Precision precision;
  private final Hasher hasher = new Hasher();
  private int[] numbers = new int[64];
  private int[] queue = new int[64];
  private int numbered;
  private int described;
  private boolean identities;

  /** The ids of the variables met so far. */
  private final List<Integer> variables = new ArrayList<>();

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
    hasher.reset();
    variables.clear();
    identities = precision.has(Precision.Feature.THREAD_IDENTITY);
    add(
        (long) state.identityHashes << 32
            | (identities ? state.threadsCreated << 8 : 0)
            | state.elapsed.earlyReturns() << 1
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
    state.order = new int[order.length];
    Arrays.setAll(state.order, i -> order[i].number);
    if (!state.variables.isEmpty()) {
      int[] ids = variables.stream().mapToInt(Integer::intValue).toArray();
      boolean matters = ids.length > 0 || state.variables.isSteady();
      state.variables =
          matters ? Consolidation.of(state.variables, ids, state.order, this::add) : Variables.NONE;
    }
    for (int id = 1; id < state.heap.length; id++) {
      if (numbers[id] == 0) {
        state.heap[id] = null;
      }
    }
    return new StateKey(Hasher.mix(hasher.high, 1), Hasher.mix(hasher.low, 2));
  }

  public void add(long word) {
    hasher.add(word);
  }

  public void addValue(long value) {
    boolean isOnHeap = value > 0 && Values.isReference(value);
    if (Values.isVariable(value)) {
      addVariable(Values.variableId(value));
    } else {
      add(isOnHeap ? Values.reference(numberOf(Values.payload(value))) : value);
    }
  }

  private void addVariable(int id) {
    if (!variables.contains(id)) {
      variables.add(id);
    }
    add(Values.variable(variables.indexOf(id)));
  }

  private int numberOf(int id) {
    if (numbers[id] == 0) {
      queue[numbered++] = id;
      numbers[id] = numbered;
    }
    return numbers[id];
  }

  /**
   * Adds the threads by outline. The unique ones go first, so that their objects tell the rest
   * apart.
   */
  private void addSorted(State state, VmThread[] order) {
    long[] keys = new long[order.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = order[i].outline().high + state.memory.shapeOf(order[i].number);
      for (int id : order[i].outline().variables) {
        Range range = state.variables.get(id).range();
        keys[i] = Hasher.mix(Hasher.mix(keys[i], range.low()), range.high());
      }
    }
    int done = addUnique(state, order, keys, 0);
    while (done < order.length) {
      for (int i = done; i < keys.length; i++) {
        keys[i] = Hasher.mix(keys[i], peek(state, order[i].outline(), PEEK_DEPTH));
      }
      int before = done;
      done = addUnique(state, order, keys, done);
      if (done == before) {
        addThread(state, order[done++]);
      }
    }
  }

  /** Sorts the threads from this index on, and adds those with a key of their own to the front. */
  private int addUnique(State state, VmThread[] order, long[] keys, int from) {
    for (int i = from + 1; i < keys.length; i++) {
      int to = i;
      while (to > from && keys[to - 1] > keys[i]) {
        to--;
      }
      moveDown(order, keys, i, to);
    }
    int done = from;
    for (int i = from, end = i; i < keys.length; i = end) {
      while (end < keys.length && keys[end] == keys[i]) {
        end++;
      }
      if (end == i + 1) {
        moveDown(order, keys, i, done);
        addThread(state, order[done++]);
      }
    }
    return done;
  }

  private static void moveDown(VmThread[] order, long[] keys, int from, int to) {
    VmThread thread = order[from];
    long key = keys[from];
    for (int i = from; i > to; i--) {
      order[i] = order[i - 1];
      keys[i] = keys[i - 1];
    }
    order[to] = thread;
    keys[to] = key;
  }

  /** A shallow hash of what something refers to, which numbers nothing. */
  private long peek(State state, Outline outline, int depth) {
    long hash = outline.high;
    int count =
        depth == PEEK_DEPTH
            ? outline.references.length
            : Math.min(outline.references.length, PEEK_REFERENCES);
    for (int i = 0; depth >= 0 && i < count; i++) {
      int id = outline.references[i];
      long seen =
          numbers[id] != 0 ? numbers[id] : peek(state, state.onHeap(id).outline(), depth - 1);
      hash = Long.rotateLeft(hash, 17) * 0x9E3779B97F4A7C15L + seen;
    }
    return hash;
  }

  private void addThread(State state, VmThread thread) {
    addOutline(thread.outline());
    addReachable(state);
  }

  private void addReachable(State state) {
    while (described < numbered) {
      addObject(state, state.onHeap(queue[described++]));
    }
  }

  private void addObject(State state, Obj object) {
    addOutline(object.outline());
    if (identities) {
      add(object.threadNumber);
    }
    state.memory.describeObject(Values.reference(object.id), this);
  }

  private void addOutline(Outline outline) {
    hasher.add(outline.high, outline.low);
    for (int id : outline.variables) {
      addVariable(id);
    }
    int[] references = outline.references;
    for (int i = 0; i < references.length; ) {
      long word = 0;
      for (int end = Math.min(i + Long.SIZE / NUMBER_BITS, references.length); i < end; i++) {
        word = word << NUMBER_BITS | numberOf(references[i]);
      }
      add(word);
    }
  }
}
