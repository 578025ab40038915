package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Position;
import gov.nasa.jpf.vm.ChoiceGenerator;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.VM;
import gov.nasa.jpf.vm.choice.IntIntervalGenerator;
import gov.nasa.jpf.vm.choice.ThreadChoiceFromSet;

/** Ends transitions. The instruction at which one ends runs again as the first of the next. */
final class Control {
  static final int PENDING = -1;

  private final VM vm;
  private final Run run;
  private final StateVector others;
  private boolean othersWalked;

  Control(VM vm, Run run) {
    this.vm = vm;
    this.run = run;
    others = new StateVector(vm);
  }

  /** Whether another thread can reach the object now. */
  boolean isShared(ThreadInfo thread, int reference) {
    if (!othersWalked) {
      others.beginWithout(thread);
      othersWalked = true;
    }
    return others.reaches(reference);
  }

  /** Says that something may have been published. */
  void sharingChanged() {
    othersWalked = false;
  }

  /** Lets any thread run before this instruction. True if it has to wait for that choice. */
  boolean yields(ThreadInfo thread) {
    if (thread.isFirstStepInsn() || Threads.runsAlone(thread)) {
      sharingChanged();
      return false;
    }
    reschedule(thread);
    return true;
  }

  void reschedule(ThreadInfo thread) {
    stopAt(thread, new ThreadChoiceFromSet("step", vm.getThreadList().getTimeoutRunnables(), true));
  }

  /** A number below {@code count}, or {@link #PENDING} if the instruction has to wait for it. */
  int choose(ThreadInfo thread, int count) {
    if (thread.isFirstStepInsn()
        && vm.getChoiceGenerator() instanceof IntIntervalGenerator choice) {
      return choice.getNextChoice();
    }
    stopAt(thread, new IntIntervalGenerator("value", 0, count - 1));
    return PENDING;
  }

  /** Says that the lock can tell its threads apart. True if the search has to start again. */
  boolean tellsThreadsApart(ThreadInfo thread) {
    if (!run.symmetric || !Threads.isWorker(thread)) {
      return false;
    }
    run.symmetric = false;
    halt(thread, new Halt.Refined());
    return true;
  }

  /** Abandons the transition before this instruction. */
  void halt(ThreadInfo thread, Halt halt) {
    haltAfterInstruction(halt);
    thread.skipInstruction(thread.getPC());
  }

  void haltAfterInstruction(Halt halt) {
    if (run.halt == null) {
      run.halt = halt;
    }
    vm.ignoreState();
  }

  static String at(ThreadInfo thread) {
    Position position = Threads.position(thread);
    return position.file().isEmpty() ? "" : " at " + position.file() + ":" + position.line();
  }

  private void stopAt(ThreadInfo thread, ChoiceGenerator<?> choice) {
    vm.getSystemState().setMandatoryNextChoiceGenerator(choice, "a choice was refused");
    thread.skipInstruction(thread.getPC());
  }
}
