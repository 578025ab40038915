package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Site;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs each static initialiser once, apart from any state, as if before the program. That is only
 * right if it does not depend on when it runs, so one that touches changing data is refused.
 */
final class Initialiser {
  private final Machine machine;
  private final List<VmClass> begun = new ArrayList<>();
  private final Map<VmClass, Failure> failed = new HashMap<>();
  private @Nullable Failure escaped;
  private @Nullable State trigger;
  private @Nullable VmClass driven;
  private int olderConstants;

  /** What an initialiser threw, in words, and where in the checked code. */
  private record Failure(VmClass thrown, String description, @Nullable Site site) {}

  Initialiser(Machine machine) {
    this.machine = machine;
  }

  void initialise(Context context, VmClass type) {
    if (trigger != null) {
      run(context, context.step.state, type);
      return;
    }
    trigger = context.step.state;
    boolean byDriver =
        context.stack.depth > 0 && context.stack.current().origin() == Origin.GENERATED;
    driven = byDriver ? type : null;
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

  /** Whether the running initialisation is of this class, and a driver set it off. */
  boolean isForDriver(VmClass type) {
    return trigger != null && driven != null && driven.isSubtypeOf(type);
  }

  /** Is told of each exception that no frame catches. */
  void noteUncaught(VmClass thrown, String description, @Nullable Site site) {
    if (trigger != null) {
      // Generated code has no site; it passes on the failure of a class that it used.
      escaped =
          new Failure(thrown, description, site == null && escaped != null ? escaped.site : site);
    }
  }

  /** A class whose initialiser has failed stays uninitialised, and each use of it throws. */
  private void run(Context context, State scratch, VmClass type) {
    if (!failed.containsKey(type)) {
      try {
        runOnce(context, scratch, type);
      } catch (Thrown fromParent) {
        type.statics = 0;
        throw fromParent;
      }
    }
    Failure failure = failed.get(type);
    if (failure == null) {
      return;
    }
    type.statics = 0;
    String text = "the static initialiser of " + type + " throws " + failure.description;
    // In the JDK's own, a gap in the models is the likelier cause. Before the program, no thread
    // runs.
    if (type.origin == Origin.JDK || type.origin == Origin.FLOOR || context.stack.depth == 0) {
      throw new Unmodelled(text);
    }
    Exceptions.record(context, failure.site, text);
    boolean isError = failure.thrown.isSubtypeOf(machine.classes.get("java/lang/Error"));
    throw isError
        ? new Thrown(failure.thrown, text)
        : new Thrown("ExceptionInInitializerError", text);
  }

  private void runOnce(Context context, State scratch, VmClass type) {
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
      if (!step.failure.label().isEmpty()) {
        throw new Unmodelled("the static initialiser of " + type + " fails a check");
      }
      failed.put(type, Objects.requireNonNull(escaped));
      return;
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
