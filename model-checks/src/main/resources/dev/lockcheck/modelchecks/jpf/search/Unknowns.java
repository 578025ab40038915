package dev.lockcheck.modelchecks.jpf.search;

import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import gov.nasa.jpf.jvm.bytecode.IINC;
import gov.nasa.jpf.jvm.bytecode.IfInstruction;
import gov.nasa.jpf.vm.Instruction;
import gov.nasa.jpf.vm.StackFrame;
import gov.nasa.jpf.vm.ThreadInfo;

/**
 * Arithmetic and branches on {@link Unknown} values. JPF carries the mark through loads, stores and
 * calls as an attribute.
 */
final class Unknowns {
  private final Run run;
  private final Control control;
  private Unknown result;

  Unknowns(Run run, Control control) {
    this.run = run;
    this.control = control;
  }

  /** The mark on the operand that lies {@code depth} slots down and is {@code size} slots long. */
  static Unknown operand(StackFrame frame, int depth, int size) {
    return size == 0 ? null : (Unknown) frame.getOperandAttr(depth + size - 1);
  }

  /** Halts, and returns true, if the mark is there. */
  boolean refuse(ThreadInfo thread, Unknown unknown, String use) {
    if (unknown != null) {
      control.halt(thread, run.needsExact(unknown.origins(), use + Control.at(thread)));
    }
    return unknown != null;
  }

  void beforeArithmetic(ThreadInfo thread, Instruction insn, Arithmetic shape) {
    StackFrame frame = thread.getTopFrame();
    Unknown right = operand(frame, 0, shape.right());
    Unknown left =
        insn instanceof IINC increment
            ? (Unknown) frame.getLocalAttr(increment.getIndex())
            : operand(frame, shape.right(), shape.left());
    if (shape.divides() && refuse(thread, right, "a divisor")) {
      return;
    }
    long origins = Unknown.originsOf(left) | Unknown.originsOf(right);
    int trend = shape.keepsTrend() ? Unknown.trendOfDifference(left, right) : 0;
    Counters.Counter counter =
        shape.counts() && Threads.isWorker(thread) ? run.counters.at(insn) : null;
    if (counter != null) {
      origins |= counter.origin();
      trend = counter.trend();
    }
    result = origins == 0 ? null : new Unknown(origins, trend, shape.result() == 2);
  }

  void afterArithmetic(ThreadInfo thread, Instruction insn, Arithmetic shape) {
    StackFrame frame = thread.getModifiableTopFrame();
    long value;
    if (insn instanceof IINC increment) {
      frame.setLocalAttr(increment.getIndex(), result);
      value = frame.getLocalVariable(increment.getIndex());
    } else {
      frame.setOperandAttr(shape.result() - 1, result);
      value = shape.result() == 2 ? frame.peekLong() : frame.peek();
    }
    Source source = LoweringLoader.sourceOf(frame.getClassInfo());
    if (result == null
        && shape.counts()
        && run.replay == null
        && (source == Source.AUDITED || source == Source.CONCURRENT)
        && !Threads.runsAlone(thread)) {
      Integer trend = run.counters.observe(thread.getId(), insn, value);
      if (trend != null) {
        run.counters.widen(insn, trend, insn.getFileLocation().replaceFirst(".*[/\\\\]", ""));
        control.haltAfterInstruction(new Halt.Refined());
      }
    }
  }

  /** Takes a branch both ways if it tests an unknown value; returns whether it does. */
  boolean branch(ThreadInfo thread, IfInstruction jump) {
    int opcode = jump.getByteCode();
    if (opcode > IF_ICMPLE) {
      return false;
    }
    int rightSize = opcode >= IF_ICMPEQ ? 1 : 0;
    Unknown right = operand(thread.getTopFrame(), 0, rightSize);
    Unknown left = operand(thread.getTopFrame(), rightSize, 1);
    if (left == null && right == null) {
      return false;
    }
    int choice = control.choose(thread, 2);
    if (choice != Control.PENDING) {
      boolean taken = choice == 1;
      if (jump.popConditionValue(thread.getModifiableTopFrame()) != taken && run.replay != null) {
        run.replay.contradicted |= Unknown.originsOf(left) | Unknown.originsOf(right);
      }
      if (Arithmetic.isOutgrown(opcode, taken, Unknown.trendOfDifference(left, right))) {
        run.certainty = Certainty.EARLY;
      }
      thread.skipInstruction(taken ? jump.getTarget() : jump.getNext());
    }
    return true;
  }
}
