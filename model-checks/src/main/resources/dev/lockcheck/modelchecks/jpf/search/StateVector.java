package dev.lockcheck.modelchecks.jpf.search;

import gov.nasa.jpf.util.IntVector;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.MJIEnv;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.StaticElementInfo;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.VM;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a state down, with objects numbered in the order in which they are reached. JPF's own
 * serializer drops a thread's interrupt flag and thread-locals, and so merges states that differ.
 */
final class StateVector {
  private final VM vm;
  private final IntVector words = new IntVector(1024);
  private final IntVector marks = new IntVector();
  private final IntVector reached = new IntVector();
  private final Map<ClassInfo, Layout> layouts = new IdentityHashMap<>();
  private final Map<Fact, Integer> facts = new HashMap<>();
  private int[] numbers = new int[4096];
  private int written;
  private boolean anonymous;
  private Map<Integer, Variable> ints;

  StateVector(VM vm) {
    this.vm = vm;
  }

  /**
   * Everything that can still matter.
   *
   * @param chooser the thread that a value is about to be chosen for, or null
   * @param symmetric whether states that differ only in which thread is which should be equal
   */
  int[] ofState(ThreadInfo chooser, boolean symmetric) {
    anonymous = symmetric;
    begin();
    drain();
    List<ThreadInfo> threads = Threads.unfinished(vm);
    if (symmetric) {
      threads.sort(Comparator.comparingInt(this::role));
    }
    threads.forEach(this::addThread);
    addThreadReference(chooser);
    drain();
    // Unknown words are written as 0, and listed here so that no real value looks like one.
    words.append(marks.toArray());
    words.add(marks.size());
    return words.toArray();
  }

  /** The memory that outlasts the thread's calls. Adds each {@code int} under its word's index. */
  int[] ofMemory(ThreadInfo thread, Map<Integer, Variable> intVariables) {
    ints = intVariables;
    begin();
    addFields(thread.getThreadObject(), layout(thread.getThreadObject().getClassInfo()).fields());
    drain();
    return words.toArray();
  }

  /** Starts a walk from the statics and the other threads, for {@link #reaches}. */
  void beginWithout(ThreadInfo thread) {
    begin();
    for (ThreadInfo other : Threads.unfinished(vm)) {
      if (other != thread) {
        addThread(other);
      }
    }
  }

  boolean reaches(int reference) {
    while (numberOf(reference) == 0 && written < reached.size()) {
      addObject(vm.getHeap().get(reached.get(written++)));
    }
    return numberOf(reference) != 0;
  }

  private void begin() {
    for (int i = 0; i < reached.size(); i++) {
      numbers[reached.get(i)] = 0;
    }
    reached.clear();
    words.clear();
    marks.clear();
    written = 0;
    for (StaticElementInfo statics :
        vm.getCurrentThread().getSystemClassLoaderInfo().getStatics().liveStatics()) {
      ClassInfo type = statics.getClassInfo();
      if (layout(type).staticsMatter() && statics.getStatus() != ClassInfo.UNINITIALIZED) {
        words.add(type.getId());
        words.add(statics.getStatus());
        addFields(statics, type.getDeclaredStaticFields());
      }
    }
  }

  private void drain() {
    reaches(Integer.MAX_VALUE);
  }

  /** What a thread is doing, whichever it is. Any order is sound; a telling one merges more. */
  private int role(ThreadInfo thread) {
    int role = numberOf(thread.getThreadObjectRef());
    for (StackFrame frame = thread.getTopFrame(); frame != null; frame = frame.getPrevious()) {
      role = 31 * (31 * role + method(frame)) + instruction(frame);
      for (int i = 0; i <= frame.getTopPos(); i++) {
        int slot = frame.getSlots()[i];
        boolean isExact =
            frame.getSlotAttr(i) == null && (i == 0 || frame.getSlotAttr(i - 1) == null);
        role = 31 * role + (frame.isReferenceSlot(i) ? numberOf(slot) : isExact ? slot : 0);
      }
    }
    return role;
  }

  private void addThread(ThreadInfo thread) {
    addThreadReference(thread);
    addFields(thread.getThreadObject(), layout(thread.getThreadObject().getClassInfo()).fields());
    words.add(thread.getState().ordinal());
    words.add(thread.getLockCount());
    addReference(
        thread.getLockObject() == null ? MJIEnv.NULL : thread.getLockObject().getObjectRef());
    thread.getLockedObjects().forEach(monitor -> addReference(monitor.getObjectRef()));
    words.add(-thread.getStackDepth());
    for (StackFrame frame = thread.getTopFrame(); frame != null; frame = frame.getPrevious()) {
      words.add(method(frame));
      words.add(instruction(frame));
      int[] slots = frame.getSlots();
      for (int i = 0; i <= frame.getTopPos(); i++) {
        if (frame.isReferenceSlot(i)) {
          addReference(slots[i]);
        } else if (frame.getSlotAttr(i) instanceof Unknown unknown) {
          addUnknown(unknown);
          i += unknown.wide() ? 1 : 0;
        } else {
          words.add(slots[i]);
        }
      }
    }
  }

  /** JPF makes a new method for each call that it starts itself. */
  private static int method(StackFrame frame) {
    return frame.isDirectCallFrame() ? -1 : frame.getMethodInfo().getGlobalId();
  }

  private static int instruction(StackFrame frame) {
    return frame.getPC() == null ? -1 : frame.getPC().getInstructionIndex();
  }

  private void addObject(ElementInfo object) {
    Layout layout = layout(object.getClassInfo());
    words.add(object.getClassInfo().getId());
    words.add(object.getLockCount());
    addThreadReference(object.getLockingThread());
    if (object.isArray()) {
      addElements(object);
    } else if (layout.isThread()) {
      // What a thread holds is its own, and is reached from the thread itself.
      words.add(anonymous ? 0 : (int) object.getLongField("tid"));
    } else if (layout.isClass()) {
      words.add(object.getStringField("name").hashCode());
    } else {
      addFields(object, layout.fields());
    }
  }

  private void addElements(ElementInfo array) {
    words.add(array.arrayLength());
    if (array.isReferenceArray()) {
      for (int element : array.asReferenceArray()) {
        addReference(element);
      }
    } else if (ints == null && !array.hasElementAttr()) {
      array.getFields().appendTo(words);
    } else {
      for (int i = 0; i < array.arrayLength(); i++) {
        addPrimitive(new Variable(array, null, i));
      }
    }
  }

  private void addFields(ElementInfo owner, FieldInfo[] fields) {
    int[] slots = owner.getFields().asFieldSlots();
    boolean isPlain = ints == null && !owner.hasFieldAttr();
    for (FieldInfo field : fields) {
      if (field.isReference()) {
        addReference(slots[field.getStorageOffset()]);
      } else if (isPlain) {
        words.append(slots, field.getStorageOffset(), field.getStorageSize());
      } else {
        addPrimitive(new Variable(owner, field, 0));
      }
    }
  }

  private void addPrimitive(Variable variable) {
    if (variable.unknown() != null) {
      addUnknown(variable.unknown());
      return;
    }
    if (variable.isWide()) {
      words.add((int) (variable.value() >> Integer.SIZE));
    } else if (ints != null && variable.type() == 'I') {
      ints.put(words.size(), variable);
    }
    words.add((int) variable.value());
  }

  private void addUnknown(Unknown unknown) {
    marks.add(words.size());
    marks.add(facts.computeIfAbsent(unknown.fact(), fact -> facts.size()));
    words.add(0);
  }

  private void addThreadReference(ThreadInfo thread) {
    addReference(thread == null ? MJIEnv.NULL : thread.getThreadObjectRef());
  }

  private void addReference(int reference) {
    if (reference >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * reference);
    }
    if (reference != MJIEnv.NULL && numbers[reference] == 0) {
      reached.add(reference);
      numbers[reference] = reached.size();
    }
    words.add(numbers[reference]);
  }

  private int numberOf(int reference) {
    return reference < numbers.length ? numbers[reference] : 0;
  }

  private Layout layout(ClassInfo type) {
    return layouts.computeIfAbsent(type, Layout::of);
  }
}
