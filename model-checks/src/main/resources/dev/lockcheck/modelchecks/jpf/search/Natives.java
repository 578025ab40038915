package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.MJIEnv;
import gov.nasa.jpf.vm.MethodInfo;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.ThreadInfo;
import java.util.List;
import java.util.regex.Pattern;

/** Guards the methods that JPF runs natively, where no access is scheduled or tracked. */
final class Natives {
  /** They touch nothing that another thread can change, or JPF schedules them itself. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.lang\\.(String\\w*|Math|Boolean|Byte|Character|Short|Integer|Long|Float|Double"
              + "|Class|ClassLoader|Throwable|Object|ThreadLocal|reflect\\.Array)\\.\\w+"
              + "|java\\.lang\\.Thread\\.(currentThread|getId|holdsLock|yield|interrupt|interrupted|isInterrupted)"
              + "|java\\.lang\\.System\\.(arraycopy|identityHashCode)");

  private final Run run;
  private final Control control;
  private final Unknowns unknowns;

  Natives(Run run, Control control, Unknowns unknowns) {
    this.run = run;
    this.control = control;
    this.unknowns = unknowns;
  }

  void before(ThreadInfo thread, MethodInfo callee) {
    StackFrame frame = thread.getModifiableTopFrame();
    int slots = callee.getArgumentsSize();
    if (refusesUnknown(thread, slots, "an argument of " + callee.getBaseName())) {
      return;
    }
    boolean fromGuest = LoweringLoader.sourceOf(frame.getClassInfo()) == Source.GUEST;
    String name = callee.getBaseName();
    switch (name) {
      case "java.lang.Thread.start" -> {
        if (!fromGuest) {
          control.halt(
              thread, Halt.unmodelled("a thread that the lock starts" + Control.at(thread)));
        }
      }
      case "java.lang.Thread.interrupt",
          "java.lang.Thread.interrupted",
          "java.lang.Thread.isInterrupted" -> {
        if (!run.interruptsShared && slots == 1 && frame.peek() != thread.getThreadObjectRef()) {
          run.interruptsShared = true;
          control.halt(thread, new Halt.Refined());
        } else if (run.interruptsShared && !fromGuest) {
          control.yields(thread);
        }
      }
      case "java.lang.Object.hashCode", "java.lang.System.identityHashCode" -> hash(thread, frame);
      case "java.lang.Object.notify" -> notifyOne(thread, frame);
      case "java.lang.Object.clone" -> copy(thread, frame.peek(), frame.peek());
      case "java.lang.System.arraycopy" -> copy(thread, frame.peek(4), frame.peek(2));
      default -> {
        if (!HARMLESS.matcher(name).matches() && !Threads.runsAlone(thread)) {
          control.halt(thread, Halt.unmodelled(name + Control.at(thread)));
        }
      }
    }
  }

  /** JPF passes these arguments outside the VM, where they would lose their mark. */
  boolean refusesUnknown(ThreadInfo thread, int slots, String use) {
    for (int depth = 0; depth < slots; depth++) {
      if (unknowns.refuse(thread, Unknowns.operand(thread.getTopFrame(), depth, 1), use)) {
        return true;
      }
    }
    return false;
  }

  /** Tries each of several waiters. JPF would notify the running thread, and so none of them. */
  private void notifyOne(ThreadInfo thread, StackFrame frame) {
    ElementInfo monitor = thread.getElementInfo(frame.peek());
    List<ThreadInfo> waiters =
        Threads.unfinished(thread.getVM()).stream()
            .filter(other -> other.isWaitingOrTimedOut() && other.getLockRef() == frame.peek())
            .toList();
    int choice =
        waiters.size() > 1 && monitor.isLockedBy(thread)
            ? control.choose(thread, waiters.size())
            : Control.PENDING;
    if (choice != Control.PENDING) {
      waiters.get(choice).setState(ThreadInfo.State.NOTIFIED);
      frame.pop();
      thread.skipInstruction(thread.getPC().getNext());
    }
  }

  private void copy(ThreadInfo thread, int from, int to) {
    boolean inStrings = thread.getTopFrame().getClassName().startsWith("java.lang.");
    if (!inStrings
        && (thread.isFirstStepInsn()
            || control.isShared(thread, from)
            || control.isShared(thread, to))) {
      control.yields(thread);
    }
  }

  /** JPF's hash is the object's address, which equal states need not share. */
  private void hash(ThreadInfo thread, StackFrame frame) {
    if (frame.peek() == MJIEnv.NULL || Threads.runsAlone(thread)) {
      return;
    }
    ThreadInfo other = thread.getVM().getThreadList().getThreadInfoForObjRef(frame.peek());
    if (other != null && control.tellsThreadsApart(thread)) {
      return;
    }
    int object = frame.pop();
    frame.push(other == null ? object : other.getId());
    if (other == null) {
      run.sourcesUsed |= Unknown.IDENTITY_HASH;
      frame.setOperandAttr(new Unknown(Unknown.IDENTITY_HASH, true, null, false));
    }
    thread.skipInstruction(thread.getPC().getNext());
  }
}
