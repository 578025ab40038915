package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Precision.Feature;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.vm.Accesses;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Monitors;
import dev.lockcheck.explorer.vm.Narrator;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Starting threads, and every way in which one blocks other than on entering a monitor. */
final class ThreadNatives {
  private static final int MAX_THREADS = 250;
  private static final long TRUE = Values.of(true);
  private static final long FALSE = Values.of(false);

  private ThreadNatives() {}

  static @Nullable Native ofThread(String name) {
    return name.equals("currentThread") ? ThreadNatives::self : null;
  }

  static @Nullable Native ofFloor(String name) {
    return switch (name) {
      case "registerThread" -> ThreadNatives::register;
      case "startThread" -> ThreadNatives::start;
      case "endThread" ->
          call ->
              !call.step().precision.has(Feature.THREAD_END) || call.step().claim()
                  ? 0
                  : Values.NONE;
      case "isConcurrent" -> call -> Values.of(call.step().state.concurrent);
      case "threadNumber" -> call -> Values.of(numberOf(call, call.object(0)));
      case "isAlive" -> call -> call.step().claim() ? Values.of(!observeEnd(call)) : Values.NONE;
      case "awaitEnd" -> ThreadNatives::awaitEnd;
      case "park" -> call -> park(call, call.truth(0));
      case "unpark" -> call -> unpark(call, call.value(0));
      case "holdsLock" -> call -> Values.of(Monitors.isHeld(call.context(), call.value(0)));
      case "beginWait" -> call -> Values.of(Monitors.beginWait(call.context(), call.value(0)));
      case "endWait" -> ThreadNatives::endWait;
      case "threadLocal" -> ThreadNatives::threadLocal;
      case "setThreadLocal" -> ThreadNatives::setThreadLocal;
      default -> null;
    };
  }

  /** Asking for it tells threads apart, which rules out symmetry. */
  static int numberOf(Call call, Obj thread) {
    call.step().precision.note(Feature.THREAD_IDENTITY);
    return thread.threadNumber;
  }

  private static long self(Call call) {
    long self = call.step().thread.self;
    if (self == Values.NULL) {
      throw new Unmodelled("a static initialiser that depends on its thread is not modelled");
    }
    return self;
  }

  private static long register(Call call) {
    self(call);
    if (call.step().state.threadsCreated == MAX_THREADS) {
      throw new LimitReached("the program creates more than " + MAX_THREADS + " threads");
    }
    call.step().writable(call.value(0)).threadNumber = call.step().state.threadsCreated++;
    return 0;
  }

  private static long start(Call call) {
    Step step = call.step();
    // Starting early only adds schedules, unless another thread can ask whether this one runs.
    if (step.precision.has(Feature.THREAD_END) && call.object(0).shared && !step.claim()) {
      return Values.NONE;
    }
    Accesses.publish(call.context(), call.value(0));
    Accesses.publish(call.context(), self(call));
    VmThread thread = new VmThread(call.object(0).threadNumber, call.value(0), call.truth(1));
    step.state.add(thread);
    step.state.memory.fork(step.thread.number, thread.number);
    step.state.concurrent = true;
    step.changedShared = true;
    step.commit();
    return 0;
  }

  private static boolean observeEnd(Call call) {
    Step step = call.step();
    step.precision.note(Feature.THREAD_END);
    boolean ended = step.state.indexOf(call.object(0).threadNumber) < 0;
    if (ended) {
      step.state.memory.acquire(step, call.value(0), Memory.THREAD_END);
    }
    return ended;
  }

  private static long awaitEnd(Call call) {
    if (!call.step().claim()) {
      return Values.NONE;
    }
    if (observeEnd(call)) {
      Narrator.synchronisation(call.context(), "joins", call.value(0));
      return TRUE;
    }
    call.step().blocked = "waits in join()";
    return wokenByInterrupt(call) || call.truth(1) ? FALSE : Values.NONE;
  }

  static long park(Call call, boolean timed) {
    Step step = call.step();
    if (!step.claim()) {
      return Values.NONE;
    }
    Access permit = flag(call, self(call), "permit", Order.TAKE);
    String how;
    // A thread that has not seen its permit may still return without it, as if it came later.
    if (isSet(step, permit)
        && (step.state.memory.hasSeenLatest(step, permit) || step.choose(2) == 0)) {
      step.state.memory.update(step, permit, false, old -> FALSE);
      how = "park() takes its permit and returns";
    } else if (!isSet(step, permit) && wokenByInterrupt(call)) {
      how = "park() returns: the thread is interrupted";
    } else {
      step.guaranteed &= timed && !isSet(step, permit);
      step.blocked = "stays parked";
      how = timed ? "a timed park() returns" : "park() returns spuriously";
    }
    Narrator.say(call.context(), Event.Kind.SYNCHRONISATION, how);
    return 0;
  }

  static long unpark(Call call, long thread) {
    Step step = call.step();
    if (!step.claimCommit()) {
      return Values.NONE;
    }
    Access permit = flag(call, thread, "permit", Order.GRANT);
    step.precision.of(permit.field()).noteWrite(true);
    step.precision.of(permit.field()).noteOrder(Order.GRANT, false, true);
    step.state.memory.update(step, permit, false, old -> TRUE);
    Narrator.synchronisation(call.context(), "unparks", thread);
    return 0;
  }

  /** Leaving the wait set and retaking the monitor are one step, since no thread can tell. */
  private static long endWait(Call call) {
    Step step = call.step();
    step.blocked = "waits in wait()";
    if (!step.claim() || !step.state.concurrent || call.object(0).monitorCount > 0) {
      return Values.NONE;
    }
    boolean notified = step.thread.wait == VmThread.Wait.NOTIFIED;
    boolean interrupted = !notified && wokenByInterrupt(call);
    boolean timed = call.truth(2);
    step.guaranteed &= notified || interrupted || timed;
    Monitors.endWait(call.context(), call.value(0), call.integer(1));
    String how =
        notified
            ? "is notified"
            : interrupted ? "is interrupted" : timed ? "times out" : "returns spuriously";
    Narrator.say(call.context(), Event.Kind.SYNCHRONISATION, "wait() " + how);
    return Values.of(interrupted);
  }

  private static boolean wokenByInterrupt(Call call) {
    Step step = call.step();
    Access flag = flag(call, self(call), "interrupted", Order.VOLATILE);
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

  private static long threadLocal(Call call) {
    int at = indexOfKey(call);
    long[] entries = call.step().thread.threadLocals;
    return at < entries.length ? entries[at + 1] : call.value(0);
  }

  private static long setThreadLocal(Call call) {
    VmThread thread = call.step().thread;
    int at = indexOfKey(call);
    long[] entries =
        Arrays.copyOf(thread.threadLocals, Math.max(thread.threadLocals.length, at + 2));
    entries[at] = call.value(0);
    entries[at + 1] = call.value(1);
    if (call.value(1) == call.value(0)) {
      System.arraycopy(entries, at + 2, entries, at, entries.length - at - 2);
      entries = Arrays.copyOf(entries, entries.length - 2);
    }
    thread.threadLocals = entries;
    return 0;
  }

  private static int indexOfKey(Call call) {
    self(call);
    long[] entries = call.step().thread.threadLocals;
    int at = 0;
    while (at < entries.length && entries[at] != call.value(0)) {
      at += 2;
    }
    return at;
  }
}
