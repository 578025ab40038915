package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Constants;
import dev.lockcheck.explorer.state.Elapsed;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs each static initialiser once, apart from any state, as if before the program. That is only
 * right if it does not depend on when it runs, so one that touches changing data is refused.
 */
final class Initialiser {
  private final Machine machine;
  private final List<VmClass> begun = new ArrayList<>();
  private @Nullable State trigger;
  private int olderConstants;

  Initialiser(Machine machine) {
    this.machine = machine;
  }

  void initialise(Context context, VmClass type) {
    if (trigger != null) {
      run(context, context.step.state, type);
      return;
    }
    trigger = context.step.state;
    olderConstants = machine.constants.size();
    try {
      State scratch = new State(machine.constants, Memory.SEQUENTIAL);
      scratch.elapsed = Elapsed.BEFORE;
      run(context, scratch, type);
      machine.constants.adopt(scratch);
      begun.clear();
    } finally {
      begun.forEach(unfinished -> unfinished.statics = 0);
      begun.clear();
      trigger = null;
    }
  }

  /** Refuses an access by an initialiser whose effect depends on when the initialiser runs. */
  void checkAccess(long object, VmField field, boolean writes) {
    State running = trigger;
    if (running == null || field.isFinal || !Constants.isOlderThan(object, olderConstants)) {
      return;
    }
    boolean mayChange = running.concurrent && (writes || field.owner.component == null);
    if ((mayChange || running.changedConstants().contains(object))
        && begun.stream().anyMatch(type -> type.origin == Origin.USER)) {
      throw new Unmodelled(
          "the static initialiser of "
              + begun.get(0)
              + " runs late and uses "
              + field
              + ", which can change");
    }
  }

  private void run(Context context, State scratch, VmClass type) {
    Obj statics = new Obj(type, type.staticFields.size());
    statics.isStatics = true;
    for (VmField field : type.staticFields) {
      if (field.constantValue != null) {
        statics.slots[field.slot] = machine.valueOf(field.constantValue);
      }
    }
    type.statics = machine.constants.add(statics);
    begun.add(type);
    if (type.parent != null && type.parent.statics == 0) {
      run(context, scratch, type.parent);
    }
    VmMethod initialiser = type.declaredMethod("<clinit>", "()V");
    if (initialiser == null || machine.classes.substitutions().isOpaque(type.name)) {
      return;
    }
    Precision precision = new Precision(Set.of());
    VmThread nobody = new VmThread(0, Values.NULL, false);
    Step step = new Step(scratch, nobody, precision, new Choices(), new Step.Style(0, false));
    Context inner = new Context(machine, context.query, new CallStack(), step);
    inner.stack.enter(initialiser.code(), 0);
    new Interpreter(inner).run();
    if (step.failure != null) {
      throw new Unmodelled(
          "the static initialiser of " + type + " throws " + step.failure.message());
    }
    if (inner.stack.depth > 0) {
      throw new Unmodelled("the static initialiser of " + type + " does not finish by itself");
    }
    machine.assumptions.addAll(precision.assumptions);
    if (step.drew && type.origin == Origin.USER) {
      machine.assumptions.add(
          "the static initialiser of " + type + " gets one fixed time or random number");
    }
  }
}
