package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Watcher;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts what a thread does into words, when a trace or a watcher wants them. */
public final class Narrator {
  /** Stand-ins whose callers have no say in the modes of their accesses. */
  private static final Set<String> FIXED_MODES =
      Set.of("java/lang/Thread", "java/util/concurrent/atomic/LongAdder");

  private Narrator() {}

  public static boolean isListening(Context context) {
    return context.step.state.concurrent
        && (context.step.style.logged() || context.query.watcher() != null);
  }

  public static void say(Context context, Event.Kind kind, String text) {
    if (isListening(context)) {
      emit(context, kind, text, null, true);
    }
  }

  /** Tells of something done to a shared monitor or a thread. */
  public static void synchronisation(Context context, String verb, long object) {
    if (isListening(context) && context.object(object).shared) {
      say(context, Event.Kind.SYNCHRONISATION, verb + " " + new Names(context).object(object));
    }
  }

  static String call(Context context, Access access, String name, long... arguments) {
    Names names = new Names(context);
    return Arrays.stream(arguments)
        .mapToObj(value -> names.value(value, access.field()))
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  static void access(
      Context context, Access access, Event.Kind kind, String call, long read, long written) {
    Step step = context.step;
    VmField field = access.field();
    if (!isListening(context) || field.isGhost || !step.precision.of(field).isCommunicated()) {
      return;
    }
    Names names = new Names(context);
    String location = names.location(access.object(), access.slot());
    String seen = read == Values.NONE ? "" : names.value(read, field);
    String stored = written == Values.NONE ? "" : names.value(written, field);
    String text =
        switch (kind) {
          case LOAD -> location + " is " + seen;
          case STORE -> location + " = " + stored;
          case SWAP -> location + "." + call + " -> " + seen;
          case CAS_SUCCEEDED -> location + "." + call + " succeeds";
          default -> location + "." + call + " fails: it is " + seen;
        };
    Event.Detail detail =
        new Event.Detail(
            field.toString(),
            location,
            access.order().mode,
            isDirect(context),
            field.sort == 'L',
            field.size() == 2,
            seen,
            stored,
            step.missed);
    emit(context, kind, text, detail, context.object(access.object()).shared);
  }

  static void fence(Context context, Order order) {
    if (isListening(context)) {
      String text = (order.isVolatile ? "full" : order.mode.id()) + " fence";
      emit(
          context,
          Event.Kind.FENCE,
          text,
          new Event.Detail("", "", order.mode, isDirect(context), false, false, "", "", -1),
          true);
    }
  }

  /** Whether the user's own instruction, perhaps through an atomic, sets the access's mode. */
  static boolean isDirect(Context context) {
    CallStack stack = context.stack;
    return stack.requester().origin() == Origin.USER
        && !FIXED_MODES.contains(stack.current().method.owner.name);
  }

  private static void emit(
      Context context,
      Event.Kind kind,
      String text,
      Event.@Nullable Detail detail,
      boolean shared) {
    Step step = context.step;
    Instruction frame = context.stack.checkedFrame();
    List<Event.Picture> objects = step.style.logged() ? new Names(context).pictures() : List.of();
    Event event =
        new Event(
            step.thread.number,
            kind,
            frame == null ? null : frame.site(),
            text,
            detail,
            false,
            objects);
    if (step.style.logged()) {
      step.state.record(event);
    }
    Watcher watcher = context.query.watcher();
    if (watcher != null && shared) {
      step.thread.watcherProgress = watcher.next(step.thread.watcherProgress, event);
    }
  }
}
