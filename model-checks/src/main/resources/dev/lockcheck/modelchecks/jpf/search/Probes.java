package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.contract.Property;
import dev.lockcheck.modelchecks.jpf.guest.Harness;
import dev.lockcheck.modelchecks.jpf.guest.Memory;
import dev.lockcheck.modelchecks.jpf.lowering.AccessTypes;
import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.MJIEnv;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.ThreadInfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Carries out the guest's calls to {@code Probe}, whose arguments are on the operand stack. */
final class Probes {
  private final Run run;
  private final Control control;
  private final Accesses accesses;
  private final Unknowns unknowns;
  private final Narrator narrator;
  private final int[][] snapshots = new int[Harness.SNAPSHOTS][];
  private ThreadInfo thread;
  private StackFrame frame;

  Probes(Run run, Control control, Accesses accesses, Unknowns unknowns, Narrator narrator) {
    this.run = run;
    this.control = control;
    this.accesses = accesses;
    this.unknowns = unknowns;
    this.narrator = narrator;
  }

  void call(ThreadInfo caller, String method) {
    thread = caller;
    frame = caller.getModifiableTopFrame();
    switch (method) {
      case "loadPrimitive", "loadReference" -> load();
      case "commitPrimitive" -> commit(2);
      case "commitReference" -> commit(1);
      case "step" -> {
        if (!control.yields(thread)) {
          complete(0);
        }
      }
      case "finish" -> {
        thread.suspend();
        control.reschedule(thread);
      }
      case "choose" -> choose(1, frame.peek());
      case "spuriously" -> {
        if (choose(0, 2) == 1) {
          run.certainty = Certainty.SPURIOUS;
        }
      }
      case "markSpurious" -> {
        run.certainty = Certainty.SPURIOUS;
        complete(0);
      }
      case "newCall" -> {
        run.counters.newCall(thread.getId());
        complete(0);
      }
      case "note" -> {
        if (run.narrates()) {
          narrator.say(thread, text(1).replace("{}", narrator.nameOf(thread, frame.peek())));
        }
        complete(2);
      }
      case "violated" ->
          control.halt(
              thread,
              new Halt.Violation(Property.valueOf(text(1).toUpperCase(Locale.ROOT)), text(0)));
      case "threw" -> threw();
      case "unmodelled" -> control.halt(thread, Halt.unmodelled(text(0) + Control.at(thread)));
      case "clock" ->
          source(0, unknowns.newReading(), run.replay == null ? 0 : run.replay.inputs.readClock());
      case "endsSoon" -> endsSoon();
      case "random" -> random();
      case "field" -> field();
      case "snapshot" -> {
        snapshots[frame.peek()] = new StateVector(thread.getVM()).ofMemory(thread, new HashMap<>());
        complete(1);
      }
      case "skipToOverflow" -> skipToOverflow();
      default -> throw new IllegalArgumentException(method);
    }
  }

  private void load() {
    Variable variable = variableUnder(1);
    if (variable == null) {
      return;
    }
    if (!AccessTypes.fit(frame.peek(), variable.type())) {
      control.halt(thread, Halt.unmodelled("an atomic access that converts" + Control.at(thread)));
    } else if (!accesses.yields(thread, variable)) {
      complete(4);
      if (variable.type() == 'L') {
        frame.pushRef((int) variable.value());
      } else {
        pushLong(
            variable.value(), variable.unknown() == null ? null : variable.unknown().copied(true));
      }
    }
  }

  private void commit(int valueSize) {
    Variable variable = variableUnder(valueSize + 1);
    int effect = frame.peek();
    long value = valueSize == 2 ? frame.peekLong(1) : frame.peek(1);
    boolean stores = effect != Memory.GET && effect != Memory.FAILED_CAS;
    if (stores && !accepts(variable, (int) value)) {
      control.halt(
          thread,
          Halt.unmodelled(
              "an atomic store that the variable's declaration forbids" + Control.at(thread)));
      return;
    }
    accesses.report(thread, variable, effect, value);
    if (stores) {
      variable.store(value, Unknowns.operand(frame, 1, valueSize));
      control.sharingChanged();
    }
    complete(valueSize + 4);
  }

  private boolean accepts(Variable variable, int value) {
    FieldInfo field = variable.field();
    if (field != null && field.isFinal()) {
      return false;
    }
    if (variable.type() != 'L' || value == MJIEnv.NULL) {
      return true;
    }
    ClassInfo declared =
        field == null
            ? variable.owner().getClassInfo().getComponentClassInfo()
            : field.getTypeClassInfo();
    return thread.getClassInfo(value).isInstanceOf(declared);
  }

  /** The variable named by a holder and a slot that lie under {@code depth} slots, or null. */
  private Variable variableUnder(int depth) {
    if (unknowns.refuse(thread, Unknowns.operand(frame, depth, 2), "an index")) {
      return null;
    }
    long slot = frame.peekLong(depth);
    ElementInfo holder = thread.getElementInfo(frame.peek(depth + 2));
    if (holder != null && holder.isArray()) {
      boolean inBounds = slot >= 0 && slot < holder.arrayLength();
      return inBounds
          ? new Variable(holder, null, (int) slot)
          : raise("ArrayIndexOutOfBoundsException");
    }
    if (slot >= 0) {
      control.halt(thread, Halt.unmodelled("an access by raw address" + Control.at(thread)));
      return null;
    }
    FieldInfo field = accesses.field((int) ~slot);
    if (field.isStatic()) {
      return new Variable(field.getClassInfo().getStaticElementInfo(), field, 0);
    }
    if (holder == null) {
      return raise("NullPointerException");
    }
    return holder.getClassInfo().isInstanceOf(field.getClassInfo())
        ? new Variable(holder, field, 0)
        : raise("ClassCastException");
  }

  private void field() {
    ClassInfo owner = thread.getEnv().getReferredClassInfo(frame.peek(1));
    FieldInfo field = owner.getDeclaredInstanceField(text(0));
    field = field == null ? owner.getDeclaredStaticField(text(0)) : field;
    complete(2);
    frame.pushLong(field == null ? 0 : ~accesses.numberOf(field));
  }

  private void random() {
    long lowest = frame.peekLong(2);
    long highest = frame.peekLong();
    long origins =
        Unknown.originsOf(Unknowns.operand(frame, 0, 2))
            | Unknown.originsOf(Unknowns.operand(frame, 2, 2));
    if (origins == 0 && highest < lowest) {
      raise("IllegalArgumentException");
    } else {
      source(
          4,
          new Unknown(origins | Unknown.RANDOM, true, null, true),
          run.replay == null ? lowest : run.replay.inputs.roll(lowest, highest));
    }
  }

  private void endsSoon() {
    double nanos = 1e6 * frame.peekLong(2) + frame.peekLong();
    boolean exact = Unknowns.operand(frame, 0, 2) == null && Unknowns.operand(frame, 2, 2) == null;
    boolean tooLong = exact && nanos > Inputs.PATIENCE_NANOS;
    run.sawLongWait |= tooLong;
    if (!exact && run.certainty == Certainty.SURE) {
      run.certainty = Certainty.TIMED;
    }
    if (run.replay != null && !tooLong) {
      run.replay.inputs.waitFor(nanos);
    }
    complete(4);
    frame.push(tooLong ? 0 : 1);
  }

  private void skipToOverflow() {
    Map<Integer, Variable> ints = new HashMap<>();
    new StateVector(thread.getVM()).ofMemory(thread, ints);
    Overflow.predict(Arrays.asList(snapshots), ints.keySet())
        .ifPresentOrElse(
            overflow -> {
              overflow.values().forEach((word, value) -> ints.get(word).store(value, null));
              complete(0);
              frame.push(overflow.acquisitionsLeft());
            },
            () -> control.halt(thread, new Halt.NotApplicable()));
  }

  private void threw() {
    String type = thread.getClassInfo(frame.peek()).getName();
    control.halt(
        thread,
        Threads.isWorker(thread)
            ? narrator.escaped(frame.peek())
            : new Halt.GaveUp("setting the lock up threw " + type));
  }

  private int choose(int argumentSlots, int count) {
    int choice = control.choose(thread, count);
    if (choice != Control.PENDING) {
      complete(argumentSlots);
      frame.push(choice);
    }
    return choice;
  }

  private void source(int argumentSlots, Unknown unknown, long value) {
    run.sourcesUsed |= unknown.origins() & Unknown.SOURCES;
    if (run.replay != null) {
      run.replay.sourcesRead |= unknown.origins() & Unknown.SOURCES;
    }
    complete(argumentSlots);
    pushLong(value, unknown);
  }

  private void pushLong(long value, Unknown unknown) {
    frame.pushLong(value);
    frame.setLongOperandAttr(unknown);
  }

  private Variable raise(String exception) {
    thread.skipInstruction(thread.createAndThrowException("java.lang." + exception));
    return null;
  }

  private String text(int depth) {
    return thread.getElementInfo(frame.peek(depth)).asString();
  }

  private void complete(int argumentSlots) {
    frame.pop(argumentSlots);
    thread.skipInstruction(thread.getPC().getNext());
  }
}
