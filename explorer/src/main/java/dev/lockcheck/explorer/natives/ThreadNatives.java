package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Precision.Feature;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.vm.Accesses;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Monitors;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Starting and ending threads, and their thread-local values. */
final class ThreadNatives {
  private static final int MAX_THREADS = 250;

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
      case "threadId" -> EnvironmentNatives::threadId;
      case "defaultName" -> EnvironmentNatives::threadName;
      case "isAlive" -> call -> call.step().claim() ? Values.of(!observeEnd(call)) : Values.NONE;
      case "holdsLock" -> call -> Values.of(Monitors.isHeld(call.context(), call.value(0)));
      case "hasThreadLocal" -> call -> Values.of(indexOfKey(call) < threadLocals(call).length);
      case "threadLocal" -> call -> threadLocals(call)[indexOfKey(call) + 1];
      case "threadLocalKey" -> ThreadNatives::threadLocalKey;
      case "removeThreadLocal" -> ThreadNatives::removeThreadLocal;
      case "setThreadLocal" -> ThreadNatives::setThreadLocal;
      default -> null;
    };
  }

  /** Asking for it tells threads apart, which rules out symmetry. */
  static int numberOf(Call call, Obj thread) {
    call.step().precision.note(Feature.THREAD_IDENTITY);
    return thread.threadNumber;
  }

  static long self(Call call) {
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
    // Starting early only adds schedules, unless another thread can ask whether this one runs,
    // or unpark it too soon. A harness gives the checked code no thread that has not started.
    boolean observable =
        step.precision.has(Feature.THREAD_END)
            || call.context().stack.requester().origin() != Origin.HARNESS;
    if (observable && call.object(0).shared && !step.claim()) {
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

  static boolean observeEnd(Call call) {
    Step step = call.step();
    step.precision.note(Feature.THREAD_END);
    boolean ended = step.state.indexOf(call.object(0).threadNumber) < 0;
    if (ended) {
      step.state.memory.acquire(step, call.value(0), Memory.THREAD_END);
    }
    return ended;
  }

  /** Keys and values, in pairs. */
  private static long[] threadLocals(Call call) {
    self(call);
    return call.step().thread.threadLocals;
  }

  private static long threadLocalKey(Call call) {
    int at = 2 * call.integer(0);
    return at < threadLocals(call).length ? threadLocals(call)[at] : Values.NULL;
  }

  private static long setThreadLocal(Call call) {
    int at = indexOfKey(call);
    long[] entries = Arrays.copyOf(threadLocals(call), Math.max(threadLocals(call).length, at + 2));
    entries[at] = call.value(0);
    entries[at + 1] = call.value(1);
    call.step().thread.threadLocals = entries;
    return 0;
  }

  private static long removeThreadLocal(Call call) {
    int at = indexOfKey(call);
    long[] entries = threadLocals(call);
    if (at < entries.length) {
      long[] rest = Arrays.copyOf(entries, entries.length - 2);
      System.arraycopy(entries, at + 2, rest, at, rest.length - at);
      call.step().thread.threadLocals = rest;
    }
    return 0;
  }

  private static int indexOfKey(Call call) {
    long[] entries = threadLocals(call);
    int at = 0;
    while (at < entries.length && entries[at] != call.value(0)) {
      at += 2;
    }
    return at;
  }
}
