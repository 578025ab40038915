package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread.Wait;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Monitors;
import dev.lockcheck.explorer.vm.Narrator;
import dev.lockcheck.explorer.vm.Natives.Native;
import org.jspecify.annotations.Nullable;

/** The native methods of {@code Waits}: every way to block other than on entering a monitor. */
final class BlockingNatives {
  private static final long TRUE = Values.of(true);
  private static final long FALSE = Values.of(false);

  private BlockingNatives() {}

  static @Nullable Native of(String name) {
    return switch (name) {
      case "enterWaitSet" -> call -> Values.of(Monitors.beginWait(call.context(), call.value(0)));
      case "leaveWaitSet" -> call -> leaveWaitSet(call, Timeout.at(call, 0));
      case "retakeMonitor" -> BlockingNatives::retakeMonitor;
      case "awaitEnd" -> call -> awaitEnd(call, Timeout.at(call, 1));
      case "parkFor" -> call -> park(call, Timeout.at(call, 0));
      case "unpark" -> call -> unpark(call, call.value(0));
      case "elapse" -> call -> elapse(call, Timeout.at(call, 0));
      default -> null;
    };
  }

  /** A step of its own, whoever holds the monitor: a later {@code notify()} passes it over. */
  private static long leaveWaitSet(Call call, Timeout timeout) {
    Step step = call.step();
    if (step.thread.wait == Wait.NOTIFIED) {
      return 0;
    }
    step.blocked = "waits in wait()" + longTimeout(timeout);
    // A lone thread's steps claim nothing, so a loop of timed waits must be ended here.
    boolean mayLeave = step.state.concurrent || (timeout.isSet() && !step.changedShared);
    if (!mayLeave || !step.claimWait()) {
      return Values.NONE;
    }
    boolean interrupted = wokenByInterrupt(call);
    if (!interrupted) {
      returnUnwoken(call, timeout);
    }
    Monitors.leaveWaitSet(call.context());
    String how =
        interrupted ? "is interrupted" : timeout.isSet() ? "times out" : "wakes spuriously";
    Narrator.say(call.context(), Event.Kind.SYNCHRONISATION, "wait() " + how);
    return 0;
  }

  private static long retakeMonitor(Call call) {
    Step step = call.step();
    step.blocked =
        step.blocked.isEmpty() ? "stays blocked on a monitor, after wait()" : step.blocked;
    if (call.object(0).monitorCount > 0 || !step.claim()) {
      return Values.NONE;
    }
    boolean notified = step.thread.wait == Wait.NOTIFIED;
    Monitors.endWait(call.context(), call.value(0), call.integer(1));
    Narrator.say(
        call.context(),
        Event.Kind.SYNCHRONISATION,
        notified ? "wait() is notified" : "wait() takes the monitor back");
    return Values.of(notified);
  }

  private static long awaitEnd(Call call, Timeout timeout) {
    if (!call.step().claimWait()) {
      return Values.NONE;
    }
    if (ThreadNatives.observeEnd(call)) {
      Narrator.synchronisation(call.context(), "joins", call.value(0));
      return TRUE;
    }
    call.step().blocked = "waits in join()" + longTimeout(timeout);
    if (wokenByInterrupt(call)) {
      return FALSE;
    }
    if (timeout.isSet()) {
      Clocks.timeOut(call, timeout, false);
    }
    return timeout.isSet() ? FALSE : Values.NONE;
  }

  /** Returns false after an interrupt. A short sleep needs none: it could have come before. */
  private static long elapse(Call call, Timeout timeout) {
    if (!Clocks.isShort(call, timeout)) {
      call.step().blocked = "sleeps" + longTimeout(timeout);
      if (!call.step().claimWait()) {
        return Values.NONE;
      }
      if (wokenByInterrupt(call)) {
        return FALSE;
      }
    }
    Clocks.timeOut(call, timeout, false);
    return TRUE;
  }

  private static void returnUnwoken(Call call, Timeout timeout) {
    if (timeout.isSet()) {
      Clocks.timeOut(call, timeout, true);
    } else {
      call.step().guaranteed = false;
    }
  }

  /** A thread is left in a timed wait only if that is too long to count on. */
  private static String longTimeout(Timeout timeout) {
    return timeout.isSet() ? ", with a timeout of an hour or more," : "";
  }

  private static long park(Call call, Timeout timeout) {
    Step step = call.step();
    if (!step.claimWait()) {
      return Values.NONE;
    }
    Access permit = flag(call, ThreadNatives.self(call), "permit", Order.TAKE);
    String how;
    // A thread that has not seen its permit may still return without it, as if it came later.
    if (isSet(step, permit)
        && (step.state.memory.hasSeenLatest(step, permit) || step.choose(2) == 0)) {
      step.state.memory.update(step, permit, false, old -> FALSE);
      how = "park() takes its permit and returns";
    } else if (!isSet(step, permit) && wokenByInterrupt(call)) {
      how = "park() returns: the thread is interrupted";
    } else {
      step.guaranteed &= !isSet(step, permit);
      returnUnwoken(call, timeout);
      step.blocked = "stays parked" + longTimeout(timeout);
      how = timeout.isSet() ? "a timed park() returns" : "park() returns spuriously";
    }
    Narrator.say(call.context(), Event.Kind.SYNCHRONISATION, how);
    return 0;
  }

  static long unpark(Call call, long thread) {
    Step step = call.step();
    if (!step.claimCommit()) {
      return Values.NONE;
    }
    if (step.state.indexOf(call.context().object(thread).threadNumber) < 0) {
      Narrator.synchronisation(call.context(), "unparks, to no effect,", thread);
      return 0; // Only a thread that runs has a permit.
    }
    Access permit = flag(call, thread, "permit", Order.GRANT);
    step.precision.of(permit.field()).noteWrite(true);
    step.precision.of(permit.field()).noteOrder(Order.GRANT, false, true);
    step.state.memory.update(step, permit, false, old -> TRUE);
    Narrator.synchronisation(call.context(), "unparks", thread);
    return 0;
  }

  private static boolean wokenByInterrupt(Call call) {
    Step step = call.step();
    Access flag = flag(call, ThreadNatives.self(call), "interrupted", Order.VOLATILE);
    if (!isSet(step, flag)) {
      return false;
    }
    if (!step.state.memory.hasSeenLatest(step, flag) && step.choose(2) == 1) {
      step.guaranteed = false; // As if the interrupt came later.
      return false;
    }
    return step.state.memory.loadLatest(step, flag) == TRUE;
  }

  private static Access flag(Call call, long thread, String name, Order order) {
    VmField field = call.machine().classes.get("java/lang/Thread").field(name);
    return new Access(thread, field.slot, field, order);
  }

  private static boolean isSet(Step step, Access flag) {
    return step.state.object(flag.object()).slots[flag.slot()] == TRUE;
  }
}
