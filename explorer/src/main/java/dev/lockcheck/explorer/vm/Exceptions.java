package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Site;
import dev.lockcheck.explorer.code.Code;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Throwing and catching. */
final class Exceptions {
  private Exceptions() {}

  static void raise(Context context, Thrown thrown) {
    long exception = context.allocate(context.machine.classes.get(thrown.className));
    String message = thrown.getMessage();
    if (message != null) {
      context.object(exception).slots[messageSlot(context)] = context.machine.string(message);
    }
    raise(context, exception);
  }

  static void raise(Context context, long exception) {
    Obj object = context.object(exception);
    CallStack stack = context.stack;
    if (Narrator.isListening(context)) {
      Narrator.say(context, Event.Kind.THROW, "throws " + describe(context, object));
    }
    Instruction thrower = stack.checkedFrame();
    for (; stack.depth > 0; stack.leave()) {
      Instruction at = stack.current();
      Code code = at.method.code();
      for (Code.Handler handler : code.handlers) {
        if (handler.covers(at) && catches(context, handler, object.type)) {
          stack.top = stack.base() + code.locals;
          stack.push(exception);
          stack.moveTo(handler.target());
          return;
        }
      }
    }
    String description = describe(context, object);
    Site site = thrower == null ? null : thrower.site();
    // Until a second thread starts nothing is narrated, but a trace must show where the run ended.
    if (!context.step.state.concurrent && site != null) {
      record(context, site, "throws " + description);
    }
    context.machine.initialiser.noteUncaught(object.type, description, site);
    context.step.failure = new Step.Failure("", description, context.step.thread.number);
  }

  /** Adds a throw to the trace, if one is kept. */
  static void record(Context context, @Nullable Site site, String text) {
    Step step = context.step;
    if (step.style.logged()) {
      step.state.record(
          new Event(step.thread.number, Event.Kind.THROW, site, text, null, false, List.of()));
    }
  }

  private static boolean catches(Context context, Code.Handler handler, VmClass type) {
    String caught = handler.type();
    return caught == null || type.isSubtypeOf(context.machine.classes.get(caught));
  }

  private static String describe(Context context, Obj exception) {
    long message = exception.slots[messageSlot(context)];
    return message != Values.NULL && context.object(message).host instanceof String text
        ? exception.type.simpleName() + ": " + text
        : exception.type.simpleName();
  }

  private static int messageSlot(Context context) {
    return context.machine.classes.get("java/lang/Throwable").field("message").slot;
  }
}
