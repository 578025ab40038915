package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.state.VmThread.Wait;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code synchronized}, {@code wait} and {@code notify}. Only taking a monitor is a scheduling
 * point: no thread can tell that one was left early, since none can try it without blocking.
 */
public final class Monitors {
  private Monitors() {}

  /** Returns false if the thread must stop first. */
  static boolean enter(Context context, long monitor) {
    Step step = context.step;
    Obj object = context.object(monitor);
    if (isHeld(context, monitor)) {
      step.writable(monitor).monitorCount++;
      return true;
    }
    if (object.shared && !step.claim()) {
      return false;
    }
    if (object.monitorCount > 0) {
      step.blocked = "stays blocked on a monitor";
      return false;
    }
    take(context, monitor, 1);
    Narrator.synchronisation(context, "enters the monitor of", monitor);
    return true;
  }

  static void exit(Context context, long monitor) {
    if (--owned(context, monitor).monitorCount == 0) {
      free(context, monitor);
      Narrator.synchronisation(context, "leaves the monitor of", monitor);
    }
  }

  public static boolean isHeld(Context context, long monitor) {
    Obj object = context.object(monitor);
    return object.monitorCount > 0 && object.monitorOwner == context.step.thread.self;
  }

  /** Joins the wait set, and returns how many times the monitor was held. */
  public static int beginWait(Context context, long monitor) {
    int holds = owned(context, monitor).monitorCount;
    free(context, monitor);
    context.step.thread.wait = Wait.IN_WAIT_SET;
    context.step.thread.waitsFor = monitor;
    Narrator.synchronisation(context, "waits on", monitor);
    return holds;
  }

  /** Leaves the wait set without a notification, which from now on goes to others. */
  public static void leaveWaitSet(Context context) {
    context.step.thread.wait = Wait.NONE;
    context.step.thread.waitsFor = Values.NULL;
  }

  /** Takes the monitor back, which must be free. */
  public static void endWait(Context context, long monitor, int holds) {
    leaveWaitSet(context);
    take(context, monitor, holds);
  }

  public static void wake(Context context, long monitor, boolean all) {
    owned(context, monitor);
    VmThread[] threads = context.step.state.threads;
    List<Integer> waiting = new ArrayList<>();
    for (int i = 0; i < threads.length; i++) {
      if (threads[i].wait == Wait.IN_WAIT_SET && threads[i].waitsFor == monitor) {
        waiting.add(i);
      }
    }
    if (waiting.isEmpty()) {
      Narrator.synchronisation(context, "notifies, but no thread waits on", monitor);
    } else if (!all) {
      waiting = List.of(waiting.get(context.step.choose(waiting.size())));
    }
    for (int i : waiting) {
      threads[i] = threads[i].copy();
      threads[i].wait = Wait.NOTIFIED;
      Narrator.synchronisation(context, "notifies", threads[i].self);
    }
  }

  private static Obj owned(Context context, long monitor) {
    if (!isHeld(context, monitor)) {
      throw new Thrown("IllegalMonitorStateException", "current thread is not owner");
    }
    return context.step.writable(monitor);
  }

  private static void take(Context context, long monitor, int holds) {
    Step step = context.step;
    Obj object = step.writable(monitor);
    object.monitorOwner = step.thread.self;
    object.monitorCount = holds;
    step.state.memory.acquire(step, monitor, Memory.MONITOR);
  }

  private static void free(Context context, long monitor) {
    Step step = context.step;
    Obj object = step.writable(monitor);
    object.monitorOwner = Values.NULL;
    object.monitorCount = 0;
    step.state.memory.release(step, monitor, Memory.MONITOR);
    if (object.shared) {
      step.commit();
    }
  }
}
