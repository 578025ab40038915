package dev.lockcheck.modelchecks.jpf.search;

import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;

import dev.lockcheck.modelchecks.jpf.guest.Harness;
import gov.nasa.jpf.ListenerAdapter;
import gov.nasa.jpf.jvm.bytecode.ATHROW;
import gov.nasa.jpf.jvm.bytecode.INVOKEDYNAMIC;
import gov.nasa.jpf.jvm.bytecode.IfInstruction;
import gov.nasa.jpf.jvm.bytecode.JVMInvokeInstruction;
import gov.nasa.jpf.vm.ClassInfo;
import gov.nasa.jpf.vm.ClassInfoException;
import gov.nasa.jpf.vm.ElementInfo;
import gov.nasa.jpf.vm.Instruction;
import gov.nasa.jpf.vm.MethodInfo;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.VM;
import gov.nasa.jpf.vm.bytecode.FieldInstruction;
import java.util.Set;

/** The listener: it hands each instruction that matters to the class that deals with it. */
final class Steps extends ListenerAdapter {
  private static final String PROBE = Harness.class.getPackageName() + ".Probe";

  private static final Set<String> NAMES_A_THREAD = Set.of("getId", "getName", "toString");

  /** A loop that touches nothing shared is cut after this many turns, so that states can match. */
  private static final int TURNS_A_TRANSITION = 200;

  private static final int TURNS_A_LOOK_AT_THE_CLOCK = 1 << 16;

  private final Run run;
  private final Control control;
  private final Narrator narrator;
  private final Unknowns unknowns;
  private final Accesses accesses;
  private final Natives natives;
  private final Probes probes;
  private int turns;
  private int turnsAlone;

  Steps(VM vm, Run run, Narrator narrator) {
    this.run = run;
    this.narrator = narrator;
    control = new Control(vm, run);
    unknowns = new Unknowns(run, control);
    accesses = new Accesses(run, control, narrator);
    natives = new Natives(run, control, unknowns);
    probes = new Probes(run, control, accesses, unknowns, narrator);
  }

  void beginTransition() {
    turns = 0;
    unknowns.beginTransition();
    control.sharingChanged();
  }

  @Override
  public void executeInstruction(VM vm, ThreadInfo thread, Instruction insn) {
    int opcode = insn.getByteCode();
    Arithmetic arithmetic = Arithmetic.of(opcode);
    try {
      if (arithmetic != null) {
        unknowns.beforeArithmetic(thread, insn, arithmetic);
      } else if (insn instanceof FieldInstruction access) {
        if (!isInJavaLang(insn)) {
          accesses.atField(thread, access);
        }
      } else if (insn instanceof JVMInvokeInstruction call) {
        call(thread, call);
      } else if (insn instanceof INVOKEDYNAMIC) {
        natives.refusesUnknown(thread, capturedSlots(thread), "part of a string or lambda");
      } else if (opcode >= IALOAD && opcode <= SALOAD) {
        element(thread, insn, 0);
      } else if (opcode >= IASTORE && opcode <= SASTORE) {
        element(thread, insn, opcode == LASTORE || opcode == DASTORE ? 2 : 1);
      } else if (Arithmetic.needsExactOperand(opcode)) {
        natives.refusesUnknown(thread, 1, "a switch's key or an array's length");
      } else if (!(insn instanceof IfInstruction jump && unknowns.branch(thread, jump))
          && insn.isBackJump()) {
        turn(thread);
      }
    } catch (ClassInfoException missingClass) {
      // The instruction meets the same trouble, and throws it in the program.
    }
  }

  @Override
  public void instructionExecuted(VM vm, ThreadInfo thread, Instruction next, Instruction insn) {
    Arithmetic arithmetic = Arithmetic.of(insn.getByteCode());
    if (arithmetic != null && next == insn.getNext()) {
      unknowns.afterArithmetic(thread, insn, arithmetic);
    }
  }

  @Override
  public void objectCreated(VM vm, ThreadInfo thread, ElementInfo object) {
    if (run.narrates()) {
      narrator.created(thread, object);
    }
  }

  /** Something that JPF lacks ends the search even if the lock would catch the error. */
  @Override
  public void exceptionThrown(VM vm, ThreadInfo thread, ElementInfo thrown) {
    ClassInfo type = thrown.getClassInfo();
    boolean lacking =
        type.isInstanceOf("java.lang.LinkageError")
            || type.getName()
                .matches("java\\.lang\\.(NoSuch(Method|Field)|ClassNotFound)Exception");
    if (lacking && !(thread.getPC() instanceof ATHROW)) {
      ElementInfo message = thread.getElementInfo(thrown.getReferenceField("detailMessage"));
      String what =
          message == null ? type.getName() : message.asString().replaceFirst("^Calling ", "");
      control.haltAfterInstruction(Halt.unmodelled(what + Control.at(thread)));
    } else if (run.narrates()) {
      narrator.thrown(thread, thrown);
    }
  }

  private void call(ThreadInfo thread, JVMInvokeInstruction call) {
    if (call.getInvokedMethodClassName().equals(PROBE)) {
      String method = call.getInvokedMethodName();
      probes.call(thread, method.substring(0, method.indexOf('(')));
      return;
    }
    MethodInfo callee = call.getInvokedMethod(thread);
    if (callee == null
        || (callee.getClassName().equals("java.lang.Thread")
            && NAMES_A_THREAD.contains(callee.getName())
            && control.tellsThreadsApart(thread))) {
      return;
    }
    if (callee.isMJI()) {
      natives.before(thread, callee);
    }
  }

  private void element(ThreadInfo thread, Instruction insn, int valueSize) {
    Unknown index = Unknowns.operand(thread.getTopFrame(), valueSize, 1);
    if (!unknowns.refuse(thread, index, "an index") && !isInJavaLang(insn)) {
      accesses.atElement(thread, valueSize);
    }
  }

  private void turn(ThreadInfo thread) {
    if (!Threads.runsAlone(thread)) {
      if (++turns > TURNS_A_TRANSITION) {
        control.yields(thread);
      }
    } else if (++turnsAlone % TURNS_A_LOOK_AT_THE_CLOCK == 0 && run.outOfTime()) {
      control.halt(thread, new Halt.GaveUp("the time limit was reached during set-up"));
    }
  }

  /** JPF does not tell how many operands an {@code invokedynamic} takes, so all are counted. */
  private static int capturedSlots(ThreadInfo thread) {
    return thread.getTopFrame().getTopPos() + 1 - thread.getTopFrame().getLocalVariableCount();
  }

  /** Strings, boxes and thread-locals, whose insides no two threads race on. */
  private static boolean isInJavaLang(Instruction insn) {
    ClassInfo type = insn.getMethodInfo().getClassInfo();
    return type == null
        || type.getName().startsWith("java.lang.")
        || type.getName().startsWith("gov.nasa.jpf.");
  }
}
