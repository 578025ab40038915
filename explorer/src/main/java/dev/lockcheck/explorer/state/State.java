package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.symbolic.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The whole program between two steps. A step works on a {@link #copy}. */
public final class State {
  private static final int MAX_OBJECTS = 500_000;

  public final Constants constants;
  public final Memory memory;

  /** The threads that have started and not ended. */
  public VmThread[] threads = {};

  /** Whether a second thread has ever started. Until then nothing can race. */
  public boolean concurrent;

  public int threadsCreated;
  public int identityHashes;

  public Variables variables = Variables.NONE;

  /** The threads' numbers in canonical order, once the fingerprint has been taken. */
  public int[] order = {};

  /** The time and the events so far, in a run with concrete values. */
  public Elapsed elapsed = Elapsed.START;

  public @Nullable Log log;

  @Nullable Obj[] heap = new Obj[8];
  Obj[] changedConstants = {};
  private Map<List<Object>, Integer> creations = Map.of();
  private int lowestFree = 1;

  // Objects point here rather than at the state, which would keep old states alive.
  private final Object writer = new Object();

  /** An event and all before it. */
  public record Log(Event event, int index, @Nullable Log earlier) {}

  public State(Constants constants, Memory memory) {
    this.constants = constants;
    this.memory = memory;
  }

  public State copy() {
    State copy = new State(constants, memory.copy());
    copy.threads = threads.clone();
    copy.concurrent = concurrent;
    copy.threadsCreated = threadsCreated;
    copy.identityHashes = identityHashes;
    copy.elapsed = elapsed;
    copy.variables = variables;
    copy.log = log;
    copy.heap = heap.clone();
    copy.changedConstants = changedConstants;
    copy.creations = creations;
    return copy;
  }

  @SuppressWarnings("NullAway") // A reference always has its object.
  Obj onHeap(int id) {
    return heap[id];
  }

  public Obj object(long reference) {
    int id = Values.payload(reference);
    if (id > 0) {
      return onHeap(id);
    }
    for (Obj changed : changedConstants) {
      if (changed.id == id) {
        return changed;
      }
    }
    return constants.get(id);
  }

  /** The object, in a copy that no other state shares. */
  public Obj writable(long reference) {
    Obj object = object(reference);
    if (object.writer == writer) {
      object.outline = null;
      return object;
    }
    Obj own = object.copy();
    own.writer = writer;
    if (own.id > 0) {
      heap[own.id] = own;
    } else {
      replaceConstant(own);
    }
    return own;
  }

  private void replaceConstant(Obj own) {
    int at = 0;
    while (at < changedConstants.length && changedConstants[at].id > own.id) {
      at++;
    }
    boolean known = at < changedConstants.length && changedConstants[at].id == own.id;
    Obj[] updated = Arrays.copyOf(changedConstants, changedConstants.length + (known ? 0 : 1));
    if (!known) {
      System.arraycopy(changedConstants, at, updated, at + 1, changedConstants.length - at);
    }
    updated[at] = own;
    changedConstants = updated;
  }

  /** References to the constants, static fields among them, that this state has changed. */
  public List<Long> changedConstants() {
    return Arrays.stream(changedConstants).map(object -> Values.reference(object.id)).toList();
  }

  public long allocate(Obj object) {
    while (lowestFree < heap.length && heap[lowestFree] != null) {
      lowestFree++;
    }
    if (lowestFree == heap.length) {
      if (heap.length > MAX_OBJECTS) {
        throw new LimitReached("the program holds more than " + MAX_OBJECTS + " objects");
      }
      heap = Arrays.copyOf(heap, heap.length + 4 + heap.length / 4);
    }
    object.id = lowestFree;
    object.writer = writer;
    heap[lowestFree] = object;
    return Values.reference(lowestFree);
  }

  /** References to every object that this state owns. */
  public List<Long> references() {
    List<Long> references = new ArrayList<>(changedConstants());
    for (int id = 1; id < heap.length; id++) {
      if (heap[id] != null) {
        references.add(Values.reference(id));
      }
    }
    return references;
  }

  /** How many objects of this class the thread has made, in a run that keeps a trace. */
  public int createdCount(int thread, VmClass type) {
    return creations.getOrDefault(List.of(thread, type), 0);
  }

  int countCreation(int thread, VmClass type) {
    creations = new HashMap<>(creations);
    return creations.merge(List.of(thread, type), 1, Integer::sum);
  }

  /** The index in {@link #threads} of the thread with this number, or -1 if it is not running. */
  public int indexOf(int number) {
    for (int i = 0; i < threads.length; i++) {
      if (threads[i].number == number) {
        return i;
      }
    }
    return -1;
  }

  public void add(VmThread thread) {
    threads = Arrays.copyOf(threads, threads.length + 1);
    threads[threads.length - 1] = thread;
  }

  public void remove(int index) {
    VmThread[] rest = Arrays.copyOf(threads, threads.length - 1);
    System.arraycopy(threads, index + 1, rest, index, rest.length - index);
    threads = rest;
  }

  /** Whether the program has ended. */
  public boolean isFinal() {
    for (VmThread thread : threads) {
      if (!thread.daemon) {
        return false;
      }
    }
    return true;
  }

  public int eventCount() {
    return log == null ? 0 : log.index() + 1;
  }

  public void record(Event event) {
    log = new Log(event, eventCount(), log);
  }

  public List<Event> events() {
    Event[] events = new Event[eventCount()];
    for (Log entry = log; entry != null; entry = entry.earlier()) {
      events[entry.index()] = entry.event();
    }
    return List.of(events);
  }

  /** Where the thread with this number stands in {@link #order}, or -1 if it is not running. */
  public int positionOf(int number) {
    int position = order.length - 1;
    while (position >= 0 && order[position] != number) {
      position--;
    }
    return position;
  }
}
