package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.guest.Memory;
import dev.lockcheck.modelchecks.jpf.guest.Worker;
import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import dev.lockcheck.modelchecks.race.Access;
import dev.lockcheck.modelchecks.race.Access.Kind;
import dev.lockcheck.modelchecks.race.Access.Phase;
import dev.lockcheck.modelchecks.race.Access.Value;
import dev.lockcheck.modelchecks.race.RaceProgress;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.MJIEnv;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.bytecode.FieldInstruction;
import java.util.ArrayList;
import java.util.List;

/** Makes each access that another thread could race with a scheduling point, and reports it. */
final class Accesses {
  private final Run run;
  private final Control control;
  private final Narrator narrator;
  private final List<FieldInfo> fields = new ArrayList<>();

  Accesses(Run run, Control control, Narrator narrator) {
    this.run = run;
    this.control = control;
    this.narrator = narrator;
  }

  int numberOf(FieldInfo field) {
    if (!fields.contains(field)) {
      fields.add(field);
    }
    return fields.indexOf(field);
  }

  FieldInfo field(int number) {
    return fields.get(number);
  }

  void atField(ThreadInfo thread, FieldInstruction insn) {
    FieldInfo field = insn.getFieldInfo();
    if (field == null
        || field.isFinal()
        || LoweringLoader.sourceOf(field.getClassInfo()) == Source.GUEST) {
      if (field != null && field.isStatic() && !insn.isRead()) {
        control.sharingChanged();
      }
      return;
    }
    ElementInfo owner = ownerOf(thread, insn, field);
    if (owner != null) {
      plain(thread, new Variable(owner, field, 0), insn.isRead());
    } else if (field.isStatic()) {
      control.yields(thread); // With no initialiser to run, the access follows at once.
    }
  }

  /** {@code valueSize} is 0 for a load. */
  void atElement(ThreadInfo thread, int valueSize) {
    StackFrame frame = thread.getTopFrame();
    ElementInfo array = thread.getElementInfo(frame.peek(valueSize + 1));
    int index = frame.peek(valueSize);
    if (array != null && index >= 0 && index < array.arrayLength()) {
      plain(thread, new Variable(array, null, index), valueSize == 0);
    }
  }

  /** True if the thread has to wait for a scheduling choice before it makes the access. */
  boolean yields(ThreadInfo thread, Variable variable) {
    return isShared(thread, variable) && control.yields(thread);
  }

  /** Call it before the access takes effect. */
  void report(ThreadInfo thread, Variable variable, int effect, long stored) {
    int phase = Threads.phase(thread);
    if (phase == Worker.OUTSIDE) {
      return;
    }
    if (run.narrates() && !Threads.runsAlone(thread)) {
      narrator.access(thread, variable, effect, stored);
    }
    long value = effect == Memory.SET ? stored : variable.value();
    Value kind = value == MJIEnv.NULL ? Value.NULL : Value.REFERENCE;
    Access access =
        new Access(
            kindOf(effect),
            numberOf(variable.field()),
            variable.type() == 'L' ? kind : Value.PRIMITIVE,
            phase == Worker.UNLOCKING ? Phase.UNLOCK : Phase.LOCK);
    int before = thread.getThreadObject().getIntField("race");
    int after = RaceProgress.advance(before, access);
    if (after != before) {
      thread.getModifiableThreadObject().setIntField("race", after);
      run.observeRaces(
          Threads.unfinished(thread.getVM()).stream()
              .mapToInt(each -> each.getThreadObject().getIntField("race"))
              .toArray());
    }
  }

  private void plain(ThreadInfo thread, Variable variable, boolean isLoad) {
    boolean shared = isShared(thread, variable);
    if (shared
        ? !control.yields(thread)
        : variable.field() != null && variable.field().isVolatile()) {
      StackFrame frame = thread.getTopFrame();
      long stored = isLoad ? 0 : variable.isWide() ? frame.peekLong() : frame.peek();
      report(thread, variable, isLoad ? Memory.GET : Memory.SET, stored);
    }
  }

  private boolean isShared(ThreadInfo thread, Variable variable) {
    return thread.isFirstStepInsn()
        || variable.isStatic()
        || control.isShared(thread, variable.owner().getObjectRef());
  }

  /** Null if the instruction will throw, or will first initialise a class. */
  private static ElementInfo ownerOf(ThreadInfo thread, FieldInstruction insn, FieldInfo field) {
    if (!field.isStatic()) {
      return thread.getElementInfo(
          thread.getTopFrame().peek(insn.isRead() ? 0 : field.getStorageSize()));
    }
    ElementInfo statics = field.getClassInfo().getStaticElementInfo();
    boolean ready =
        statics != null && (field.getClassInfo().isInitialized() || Threads.runsAlone(thread));
    return ready ? statics : null;
  }

  private static Kind kindOf(int effect) {
    return switch (effect) {
      case Memory.GET -> Kind.LOAD;
      case Memory.SET -> Kind.STORE;
      case Memory.CAS -> Kind.CAS_SUCCEEDED;
      case Memory.FAILED_CAS -> Kind.CAS_FAILED;
      default -> Kind.SWAP;
    };
  }
}
