package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import org.objectweb.asm.Opcodes;

/**
 * Every access to the heap comes through here, whatever API made it. Each is a scheduling point
 * unless no other thread can tell; a result of {@link Values#NONE} or false means that the step has
 * had its shared access, and that the thread must stop before this one.
 */
public final class Accesses {
  private Accesses() {}

  /** What a compare-and-set saw, and whether it wrote. */
  public record Comparison(long witness, boolean succeeded) {
    public static final Comparison STOPPED = new Comparison(Values.NONE, false);
  }

  public static Access element(Context context, long array, long indexValue, Order order) {
    Obj object = context.object(array);
    long index = Comparisons.exact(context, indexValue);
    if (index < 0 || index >= object.slots.length) {
      throw new Thrown(
          "ArrayIndexOutOfBoundsException",
          "Index " + index + " out of bounds for length " + object.slots.length);
    }
    return new Access(array, (int) index, Objects.requireNonNull(object.elements), order);
  }

  public static long load(Context context, Access requested) {
    Access access = adjusted(context, requested);
    if (!begin(context, access, Event.Kind.LOAD)) {
      return Values.NONE;
    }
    long value = context.step.state.memory.load(context.step, access);
    Narrator.access(context, access, Event.Kind.LOAD, "", value, Values.NONE);
    return Unknowns.named(context, value);
  }

  public static boolean store(Context context, Access requested, long value) {
    Access access = adjusted(context, requested);
    if (!begin(context, access, Event.Kind.STORE)) {
      return false;
    }
    context.step.state.memory.store(context.step, access, stored(context, access, value));
    Narrator.access(context, access, Event.Kind.STORE, "", Values.NONE, value);
    return true;
  }

  /** An update that always writes, such as {@code getAndAdd}; returns the value it read. */
  public static long swap(
      Context context, Access requested, String name, long operand, LongUnaryOperator change) {
    Access access = adjusted(context, requested);
    Step step = context.step;
    if (!begin(context, access, Event.Kind.SWAP)) {
      step.thread.updatesObject = access.order().acquires ? access.object() : Values.NULL;
      step.mayUpdateElsewhere = access.field().owner.component != null;
      step.thread.updatesSlot = requested.slot();
      return Values.NONE;
    }
    long[] written = new long[1];
    long old =
        step.state.memory.update(
            step,
            access,
            false,
            value -> written[0] = stored(context, access, change.applyAsLong(value)));
    if (Narrator.isListening(context)) {
      Narrator.access(
          context,
          access,
          Event.Kind.SWAP,
          Narrator.call(context, access, name, operand),
          old,
          written[0]);
    }
    return Unknowns.named(context, old);
  }

  public static Comparison compareAndSet(
      Context context, Access requested, long expected, long value, boolean weak) {
    Access access = adjusted(context, requested);
    if (!begin(context, access, Event.Kind.SWAP)) {
      return Comparison.STOPPED;
    }
    Step step = context.step;
    boolean[] succeeded = new boolean[1];
    LongUnaryOperator change =
        old -> {
          succeeded[0] =
              access.field().sort == 'L'
                  ? Comparisons.same(context, old, expected)
                  : Comparisons.holds(context, Opcodes.IFEQ, old, expected);
          if (succeeded[0] && weak && step.state.concurrent && step.choose(2) == 1) {
            succeeded[0] = false;
            step.guaranteed = false;
          }
          return succeeded[0] ? stored(context, access, value) : Values.NONE;
        };
    long witness = step.state.memory.update(step, access, true, change);
    if (Narrator.isListening(context)) {
      String call =
          Narrator.call(
              context, access, weak ? "weakCompareAndSet" : "compareAndSet", expected, value);
      Event.Kind kind = succeeded[0] ? Event.Kind.CAS_SUCCEEDED : Event.Kind.CAS_FAILED;
      Narrator.access(context, access, kind, call, witness, succeeded[0] ? value : Values.NONE);
    }
    return new Comparison(witness, succeeded[0]);
  }

  public static boolean fence(Context context, Order requested) {
    Order order = adjusted(context, requested);
    Step step = context.step;
    // Also under sequential consistency, so that steps are the same in both models.
    if (order.isVolatile && !step.claim()) {
      return false;
    }
    step.state.memory.fence(step, order);
    Narrator.fence(context, order);
    return true;
  }

  /** Marks all that a reference reaches as shared. */
  public static void publish(Context context, long reference) {
    Step step = context.step;
    if (!Values.isReference(reference) || step.state.object(reference).shared) {
      return;
    }
    Deque<Long> pending = new ArrayDeque<>();
    pending.add(reference);
    while (!pending.isEmpty()) {
      long next = pending.remove();
      if (step.state.object(next).shared) {
        continue;
      }
      Obj object = step.writable(next);
      object.shared = true;
      for (int slot = 0; slot < object.slots.length; slot++) {
        if (step.state.concurrent
            && !object.fieldAt(slot).isFinal
            && !object.fieldAt(slot).isGhost) {
          step.precision.of(object.fieldAt(slot)).noteEscape();
        }
        if (Values.isReference(object.slots[slot])) {
          pending.add(object.slots[slot]);
        }
      }
      // A racing reader may see a reference that was overwritten before the object was shared.
      step.state.memory.olderReferences(next, pending::add);
    }
  }

  private static boolean begin(Context context, Access access, Event.Kind kind) {
    Step step = context.step;
    boolean writes = kind != Event.Kind.LOAD;
    VmField field = access.field();
    boolean shared = context.object(access.object()).shared;
    if (!step.state.concurrent) {
      context.machine.initialiser.checkAccess(access.object(), field, writes);
      return true;
    }
    if (field.isGhost || (field.isFinal && writes && !shared)) {
      return true;
    }
    Precision.Usage usage = step.precision.of(field);
    boolean visible = shared && (writes || usage.isWrittenShared());
    if (!step.precision.uses(Reduction.LOCAL_ACCESSES)) {
      visible |= !field.isFinal && context.stack.current().origin() != Origin.HARNESS;
    }
    if (visible && !field.isGuarded && !claim(step, access, kind)) {
      return false;
    }
    if (writes) {
      usage.noteWrite(shared);
    }
    usage.noteOrder(access.order(), !writes, kind == Event.Kind.SWAP);
    step.missed = -1;
    return true;
  }

  private static boolean claim(Step step, Access access, Event.Kind kind) {
    boolean inSearchOrder =
        access.order().isVolatile && !step.precision.has(Precision.Feature.PARTIAL_ORDER);
    if (inSearchOrder || kind == Event.Kind.SWAP) {
      return step.claimCommit();
    }
    return kind == Event.Kind.LOAD ? step.claimLoad() : step.claimStore();
  }

  private static long stored(Context context, Access access, long value) {
    if (context.step.state.object(access.object()).shared) {
      publish(context, value);
    }
    return Unknowns.stored(context, access.field(), value);
  }

  private static Access adjusted(Context context, Access access) {
    return context.query.modes().isEmpty() || access.field().isFinal
        ? access
        : access.with(adjusted(context, access.order()));
  }

  private static Order adjusted(Context context, Order order) {
    if (context.query.modes().isEmpty()) {
      return order;
    }
    AccessMode mode = context.query.modes().get(context.stack.requester().site());
    return mode == null || !Narrator.isDirect(context) ? order : Order.of(mode);
  }
}
