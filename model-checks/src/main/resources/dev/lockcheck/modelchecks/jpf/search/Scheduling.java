package dev.lockcheck.modelchecks.jpf.search;

import gov.nasa.jpf.Config;
import gov.nasa.jpf.vm.AllRunnablesSyncPolicy;
import gov.nasa.jpf.vm.ChoiceGenerator;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.FieldInfo;
import gov.nasa.jpf.vm.Instruction;
import gov.nasa.jpf.vm.PathSharednessPolicy;
import gov.nasa.jpf.vm.ThreadInfo;

/**
 * JPF's scheduling of monitors, and nothing else. {@link Steps} places the other scheduling points,
 * as JPF's own guesses at what is shared can miss some.
 */
public final class Scheduling extends AllRunnablesSyncPolicy {
  public Scheduling(Config config) {
    super(config);
    breakLockRelease = breakNotify = breakSleep = breakYield = breakPriority = false;
  }

  @Override
  protected ChoiceGenerator<ThreadInfo> getRunnableCG(String id, ThreadInfo current) {
    // Only a blocked thread may lose the processor during set-up or class initialisation.
    boolean undisturbed = current.isRunnable() && Threads.runsAlone(current);
    return undisturbed ? null : super.getRunnableCG(id, current);
  }

  @Override
  public boolean setsStartCG(ThreadInfo current, ThreadInfo started) {
    return false;
  }

  @Override
  public boolean setsInterruptCG(ThreadInfo current, ThreadInfo interrupted) {
    return false;
  }

  /** Turns off JPF's scheduling points at fields and arrays. */
  public static final class NoSharedness extends PathSharednessPolicy {
    public NoSharedness(Config config) {
      super(config);
    }

    @Override
    public ElementInfo updateObjectSharedness(
        ThreadInfo thread, ElementInfo owner, FieldInfo field) {
      return owner;
    }

    @Override
    public boolean canHaveSharedObjectCG(
        ThreadInfo thread, Instruction insn, ElementInfo owner, FieldInfo field) {
      return false;
    }

    @Override
    public boolean canHaveSharedClassCG(
        ThreadInfo thread, Instruction insn, ElementInfo owner, FieldInfo field) {
      return false;
    }

    @Override
    public boolean canHaveSharedArrayCG(
        ThreadInfo thread, Instruction insn, ElementInfo array, int index) {
      return false;
    }

    @Override
    public boolean setsSharedObjectExposureCG(
        ThreadInfo thread,
        Instruction insn,
        ElementInfo owner,
        FieldInfo field,
        ElementInfo exposed) {
      return false;
    }

    @Override
    public boolean setsSharedClassExposureCG(
        ThreadInfo thread,
        Instruction insn,
        ElementInfo owner,
        FieldInfo field,
        ElementInfo exposed) {
      return false;
    }
  }
}
