package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.modelchecks.jpf.guest.Harness;
import dev.lockcheck.modelchecks.jpf.guest.Memory;
import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import dev.lockcheck.modelchecks.jpf.search.Machine.Position;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.MJIEnv;
import gov.nasa.jpf.vm.ThreadInfo;
import java.util.HashMap;
import java.util.Map;

/** Puts a replay into words. */
final class Narrator {
  private final Run run;
  private final Map<Integer, String> creators = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, Halt> throwings = new HashMap<>();

  Narrator(Run run) {
    this.run = run;
  }

  void reset() {
    creators.clear();
    names.clear();
    throwings.clear();
  }

  void created(ThreadInfo thread, ElementInfo object) {
    creators.put(
        object.getObjectRef(), Threads.isWorker(thread) ? thread.getName() + "'s " : "the ");
  }

  void say(ThreadInfo thread, String action) {
    if (run.narrates() && Threads.isWorker(thread)) {
      Position at = Threads.position(thread);
      run.replay.trace.add(new TraceStep(at.name(), at.file(), at.line(), action));
    }
  }

  void access(ThreadInfo thread, Variable variable, int effect, long stored) {
    String name = nameOf(thread, variable);
    String found =
        variable.unknown() == null ? show(thread, variable, variable.value()) : "some value";
    String value = effect == Memory.GET ? "" : show(thread, variable, variable.narrow(stored));
    say(
        thread,
        switch (effect) {
          case Memory.GET -> name + " is " + found;
          case Memory.SET -> name + " = " + value;
          case Memory.SWAP -> name + ".getAndSet(" + value + ") -> " + found;
          case Memory.CAS -> name + ".compareAndSet(" + found + ", " + value + ") succeeds";
          case Memory.FAILED_CAS -> name + ".compareAndSet fails: it is " + found;
          default -> name + " goes from " + found + " to " + value + " atomically";
        });
  }

  /** Remembers where an exception began. One from JPF's own models may be no fault of the lock. */
  void thrown(ThreadInfo thread, ElementInfo thrown) {
    ClassInfo thrower = thread.getTopFrame().getClassInfo();
    ElementInfo message = thread.getElementInfo(thrown.getReferenceField("detailMessage"));
    String what =
        thrown.getClassInfo().getSimpleName()
            + Control.at(thread)
            + (message == null ? "" : ": " + message.asString());
    boolean trusted =
        LoweringLoader.sourceOf(thrower) != Source.JPF
            || (thrower != null
                && thrower
                    .getName()
                    .matches(
                        "java\\.lang\\.Object|java\\.util\\.(Objects|Abstract\\w+|Array\\w+|Linked\\w+)"));
    if (!throwings.containsKey(thrown.getObjectRef())) {
      throwings.put(
          thrown.getObjectRef(),
          trusted
              ? new Halt.Violation(
                  Property.EXCEPTION, "thread " + thread.getName() + " throws " + what)
              : Halt.unmodelled("JPF's library threw " + what));
      say(thread, "throws " + thrown.getClassInfo().getSimpleName());
    }
  }

  /** What it means that the lock let this exception out. Only a replay knows where it began. */
  Halt escaped(int thrown) {
    return throwings.getOrDefault(
        thrown, new Halt.Violation(Property.EXCEPTION, "the lock throws"));
  }

  String nameOf(ThreadInfo thread, int reference) {
    if (reference == MJIEnv.NULL) {
      return "null";
    }
    ThreadInfo other = thread.getVM().getThreadList().getThreadInfoForObjRef(reference);
    if (other != null) {
      return "thread " + other.getName();
    }
    if (reference == thread.getEnv().getStaticReferenceField(Harness.class.getName(), "lock")) {
      return "the lock";
    }
    if (!names.containsKey(reference)) {
      ClassInfo type = thread.getClassInfo(reference);
      String stem =
          creators.getOrDefault(reference, "the ")
              + (type.isArray() ? "array" : type.getName().replaceFirst(".*[.$]", ""));
      String name = stem;
      for (int i = 2; names.containsValue(name); i++) {
        name = stem + " " + i;
      }
      names.put(reference, name);
    }
    return names.get(reference);
  }

  private String nameOf(ThreadInfo thread, Variable variable) {
    if (variable.isStatic()) {
      return variable.field().getName();
    }
    if (variable.field() == null) {
      return holderOf(thread, variable.owner()) + "[" + variable.index() + "]";
    }
    if (isAtomic(variable.field().getClassInfo())) {
      return holderOf(thread, variable.owner());
    }
    String owner = nameOf(thread, variable.owner().getObjectRef());
    return (owner.equals("the lock") ? "" : owner + ".") + variable.field().getName();
  }

  /** An atomic or an array goes by the field that holds it, as it does in the source. */
  private String holderOf(ThreadInfo thread, ElementInfo held) {
    for (ElementInfo object : thread.getHeap().liveObjects()) {
      ClassInfo type = object.getClassInfo();
      for (int i = 0;
          LoweringLoader.sourceOf(type) != Source.JPF && i < type.getNumberOfInstanceFields();
          i++) {
        FieldInfo field = type.getInstanceField(i);
        if (field.isReference() && object.getReferenceField(field) == held.getObjectRef()) {
          return nameOf(thread, new Variable(object, field, 0));
        }
      }
    }
    return nameOf(thread, held.getObjectRef());
  }

  private static boolean isAtomic(ClassInfo type) {
    return type.getName()
        .matches(
            "java\\.util\\.concurrent\\.atomic\\.Atomic(Boolean|Integer|Long|Reference)(Array)?");
  }

  private String show(ThreadInfo thread, Variable variable, long value) {
    boolean isFlag = variable.owner().getClassInfo().getName().endsWith(".AtomicBoolean");
    return switch (isFlag ? 'Z' : variable.type()) {
      case 'L' -> nameOf(thread, (int) value);
      case 'Z' -> Boolean.toString(value != 0);
      case 'F' -> Float.toString(Float.intBitsToFloat((int) value));
      case 'D' -> Double.toString(Double.longBitsToDouble(value));
      default -> Long.toString(value);
    };
  }
}
