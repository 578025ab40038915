package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.guest.Worker;
import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import dev.lockcheck.modelchecks.jpf.search.Machine.Position;
import gov.nasa.jpf.jvm.bytecode.INVOKECLINIT;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.VM;
import java.util.ArrayList;
import java.util.List;

/** Questions about JPF's threads. Thread 0 sets the scenario up; the others are its workers. */
final class Threads {
  private Threads() {}

  static boolean isWorker(ThreadInfo thread) {
    return thread.getId() != 0;
  }

  /** A thread that has played its part is suspended for good. */
  static List<ThreadInfo> unfinished(VM vm) {
    List<ThreadInfo> threads = new ArrayList<>();
    for (ThreadInfo thread : vm.getThreadList()) {
      if (thread.isAlive() && !thread.isSuspended()) {
        threads.add(thread);
      }
    }
    return threads;
  }

  /** Whether the thread is setting the scenario up or initialising a class. */
  static boolean runsAlone(ThreadInfo thread) {
    if (!isWorker(thread) || thread.getPC() instanceof INVOKECLINIT) {
      return true;
    }
    for (StackFrame frame = thread.getTopFrame(); frame != null; frame = frame.getPrevious()) {
      if (frame.getMethodInfo().isClinit()) {
        return true;
      }
    }
    return false;
  }

  static int phase(ThreadInfo thread) {
    return isWorker(thread) ? thread.getThreadObject().getIntField("phase") : Worker.OUTSIDE;
  }

  /** The innermost line of audited code. Drivers and added methods have no lines. */
  static Position position(ThreadInfo thread) {
    boolean attempting = phase(thread) == Worker.ATTEMPTING;
    for (StackFrame frame = thread.getTopFrame(); frame != null; frame = frame.getPrevious()) {
      ClassInfo type = frame.getClassInfo();
      if (LoweringLoader.sourceOf(type) == Source.AUDITED
          && !frame.getMethodName().startsWith("lowered$")
          && !type.isInstanceOf("dev.lockcheck.contract.LockHandle")
          && !type.isInstanceOf("dev.lockcheck.contract.LockDriver")) {
        String path = type.getSourceFileName() == null ? type.getName() : type.getSourceFileName();
        String file = path.replaceFirst(".*[/\\\\]", "");
        int line = frame.getMethodInfo().getLineNumbers() == null ? 0 : frame.getLine();
        return new Position(thread.getId(), thread.getName(), file, line, attempting);
      }
    }
    return new Position(thread.getId(), thread.getName(), "", 0, attempting);
  }
}
