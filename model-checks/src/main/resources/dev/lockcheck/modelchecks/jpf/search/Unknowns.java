package dev.lockcheck.modelchecks.jpf.search;

import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.lockcheck.modelchecks.jpf.lowering.Lowering.Source;
import dev.lockcheck.modelchecks.jpf.search.Fact.Operand;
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
  /** An {@code int} beyond this may overflow before it passes its bound. */
  private static final int NEAR_OVERFLOW = 1 << 30;

  private final Run run;
  private final Control control;
  private Unknown result;

  /** The gap in the latest comparison of longs, floats or doubles, for the branch after it. */
  private double comparedGap;

  /** The mark on the latest clock reading of this transition, which is told by its identity. */
  private Unknown latestReading;

  Unknowns(Run run, Control control) {
    this.run = run;
    this.control = control;
  }

  /** The mark on the operand that lies {@code depth} slots down and is {@code size} slots long. */
  static Unknown operand(StackFrame frame, int depth, int size) {
    return size == 0 ? null : (Unknown) frame.getOperandAttr(depth + size - 1);
  }

  void beginTransition() {
    latestReading = null;
  }

  Unknown newReading() {
    latestReading = new Unknown(Unknown.CLOCK, true, new Fact.Instant(0), true);
    return latestReading;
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
    Counters.Counter counter =
        shape.counts() && Threads.isWorker(thread) ? run.counters.at(insn) : null;
    if (counter != null) {
      origins |= counter.origin();
    }
    result = null;
    if (origins == 0) {
      return;
    }
    int opcode = insn.getByteCode();
    boolean linear =
        Unknown.isLinear(left)
            && Unknown.isLinear(right)
            && (Arithmetic.isLinear(opcode)
                || (origins == Unknown.CLOCK && Arithmetic.scales(opcode)));
    Fact fact =
        counter != null || shape.right() == 0
            ? null
            : Fact.of(
                opcode, side(frame, shape.right(), shape.left()), side(frame, 0, shape.right()));
    result = new Unknown(origins, linear, fact, shape.result() == 2);
    if (Arithmetic.compares(opcode)) {
      comparedGap = gap(frame, opcode);
    }
    if (run.replay != null && shape.counts()) {
      run.replay.stepped |= origins;
    }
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
      if (run.counters.observe(thread.getId(), insn, value)) {
        run.counters.widen(insn, insn.getFileLocation().replaceFirst(".*[/\\\\]", ""));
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
    StackFrame frame = thread.getTopFrame();
    if (operand(frame, 0, rightSize) == null && operand(frame, rightSize, 1) == null) {
      return false;
    }
    Operand right = side(frame, 0, rightSize);
    Operand left = side(frame, rightSize, 1);
    if (Fact.settles(opcode, left, right)) {
      return false;
    }
    Guess guess = guess(jump, left, right);
    int choice = control.choose(thread, 2);
    if (choice == Control.PENDING) {
      run.guess = guess;
      return true;
    }
    if (choice != guess.choice() && run.replay != null) {
      run.replay.contradicted |= guess.origins();
    }
    jump.popConditionValue(thread.getModifiableTopFrame());
    thread.skipInstruction(choice == 1 ? jump.getTarget() : jump.getNext());
    return true;
  }

  private Guess guess(IfInstruction jump, Operand left, Operand right) {
    long gap = left.value() - right.value();
    return new Guess(
        Arithmetic.jumps(jump.getByteCode(), gap) ? 1 : 0,
        jump.getByteCode() < IF_ICMPEQ && Arithmetic.compares(jump.getPrev().getByteCode())
            ? comparedGap
            : gap,
        Arithmetic.whenHigh(jump.getByteCode()),
        Unknown.originsOf(left.unknown()) | Unknown.originsOf(right.unknown()),
        Unknown.isLinear(left.unknown())
            && Unknown.isLinear(right.unknown())
            && Math.max(Math.abs(left.value()), Math.abs(right.value())) <= NEAR_OVERFLOW);
  }

  /** An operand of no slots is an exact 0. */
  private Operand side(StackFrame frame, int depth, int size) {
    Unknown unknown = operand(frame, depth, size);
    long value = size == 2 ? frame.peekLong(depth) : size == 1 ? frame.peek(depth) : 0;
    return new Operand(unknown, value, unknown != null && unknown == latestReading);
  }

  private static double gap(StackFrame frame, int comparison) {
    if (comparison != LCMP) {
      return comparison >= DCMPL
          ? frame.peekDouble(2) - frame.peekDouble()
          : frame.peekFloat(1) - frame.peekFloat();
    }
    long left = frame.peekLong(2);
    long right = frame.peekLong();
    return (left < 0) == (right < 0) ? (double) (left - right) : (double) left - right;
  }
}
