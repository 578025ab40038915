package dev.lockcheck.explorer.vm;

import static org.objectweb.asm.Opcodes.*;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Executes instructions until the thread must stop: before a second shared access, or blocked. */
final class Interpreter {
  private static final int LOOPS_IN_A_SEARCH_STEP = 10_000;
  private static final int LOOPS_OTHERWISE = 3_000_000;
  private static final int MAX_CLOCK_READINGS = 100;

  private final Context context;
  private final CallStack stack;
  private final Step step;
  private int loops;

  /** For each backward jump, how many abstractions the step had made when it was last taken. */
  private @Nullable Map<Instruction, Integer> abstractLoops;

  /** Likewise, how many real choices. */
  private final Map<Instruction, Integer> choosingLoops = new HashMap<>(0);

  private @Nullable Mark mark;

  @SuppressWarnings("ArrayRecordComponent") // Never compared whole.
  private record Mark(
      Instruction head, int effects, long clock, long[] threadLocals, long[] slots) {}

  Interpreter(Context context) {
    this.context = context;
    this.stack = context.stack;
    this.step = context.step;
  }

  void run() {
    boolean running = true;
    while (running && stack.depth > 0 && step.failure == null) {
      try {
        running = execute(StackInstructions.run(stack));
      } catch (Thrown thrown) {
        Exceptions.raise(context, thrown);
      } catch (Unmodelled unmodelled) {
        throw located(unmodelled);
      }
    }
  }

  /** In the JDK's static initialisers, naming the place is left to whoever set them off. */
  private Unmodelled located(Unmodelled unmodelled) {
    Instruction caller = stack.checkedFrame();
    if (caller == null || (caller.origin() != Origin.USER && step.thread.self == Values.NULL)) {
      return unmodelled;
    }
    String through =
        caller.node instanceof MethodInsnNode call && caller != stack.current()
            ? " through " + call.owner.replace('/', '.') + "." + call.name
            : "";
    return unmodelled.at("reached from " + caller.site() + through);
  }

  /** Returns false if the thread stops here. */
  private boolean execute(Instruction at) {
    int opcode = at.opcode;
    switch (opcode) {
      case LCONST_0, LCONST_1 -> stack.push(Values.of(opcode - LCONST_0), 2);
      case FCONST_0, FCONST_1, FCONST_2 ->
          stack.push(context.machine.numbers.ofFloat(opcode - FCONST_0));
      case DCONST_0, DCONST_1 -> stack.push(context.machine.numbers.ofDouble(opcode - DCONST_0), 2);
      case LDC -> ObjectInstructions.loadConstant(context, at);
      case IINC -> increment(stack.base() + at.operand, ((IincInsnNode) at.node).incr);
      case DUP_X1, DUP_X2 -> stack.duplicate(1, opcode - DUP);
      case DUP2, DUP2_X1, DUP2_X2 -> stack.duplicate(2, opcode - DUP2);
      case SWAP -> {
        stack.duplicate(1, 1);
        stack.top--;
      }
      case LCMP -> {
        return compareLongs(at);
      }
      case IFEQ, IFNE, IFLT, IFGE, IFGT, IFLE -> {
        return branch(at, Comparisons.holds(context, opcode, stack.pop(), 0));
      }
      case IF_ICMPEQ, IF_ICMPNE, IF_ICMPLT, IF_ICMPGE, IF_ICMPGT, IF_ICMPLE -> {
        long right = stack.pop();
        return branch(
            at, Comparisons.holds(context, opcode - IF_ICMPEQ + IFEQ, stack.pop(), right));
      }
      case IF_ACMPEQ, IF_ACMPNE -> {
        long right = stack.pop();
        return branch(at, Comparisons.same(context, stack.pop(), right) == (opcode == IF_ACMPEQ));
      }
      case IFNULL, IFNONNULL -> {
        return branch(at, (stack.pop() == Values.NULL) == (opcode == IFNULL));
      }
      case GOTO -> {
        return jump(at, at.target);
      }
      case TABLESWITCH, LOOKUPSWITCH -> {
        return jump(at, selectCase(at, stack.pop()));
      }
      case IRETURN, FRETURN, ARETURN, LRETURN, DRETURN, RETURN -> {
        Calls.finish(
            context, opcode == RETURN ? 0 : opcode == LRETURN || opcode == DRETURN ? 2 : 1);
        return true;
      }
      case INVOKEVIRTUAL, INVOKESPECIAL, INVOKESTATIC, INVOKEINTERFACE, INVOKEDYNAMIC -> {
        return Calls.invoke(context, at);
      }
      case ATHROW -> {
        Exceptions.raise(context, stack.pop());
        return true;
      }
      default -> {
        if (opcode >= IADD && opcode <= DCMPG) {
          Arithmetic.execute(context, opcode);
        } else if (!ObjectInstructions.execute(context, at)) {
          return false;
        }
      }
    }
    stack.moveTo(at.next);
    return true;
  }

  private void increment(int slot, int amount) {
    stack.slots[slot] = Arithmetic.apply(context, IADD, stack.slots[slot], Values.of(amount));
  }

  /** Decides the comparison together with the jump after it, which says what is being asked. */
  private boolean compareLongs(Instruction at) {
    long right = stack.pop(2);
    long left = stack.pop(2);
    Instruction jump = at.next;
    if (jump.opcode >= IFEQ && jump.opcode <= IFLE) {
      return branch(jump, Comparisons.holds(context, jump.opcode, left, right));
    }
    boolean less = Comparisons.holds(context, IFLT, left, right);
    stack.push(Values.of(less ? -1 : Comparisons.holds(context, IFEQ, left, right) ? 0 : 1));
    stack.moveTo(jump);
    return true;
  }

  private Instruction selectCase(Instruction at, long value) {
    for (int i = 0; i < at.keys.length; i++) {
      if (Comparisons.holds(context, IFEQ, value, Values.of(at.keys[i]))) {
        return at.cases[i];
      }
    }
    return at.target;
  }

  private boolean branch(Instruction at, boolean taken) {
    return jump(at, taken ? at.target : at.next);
  }

  /** A local loop that may be endless ends the step, so that state matching can end the loop. */
  private boolean jump(Instruction from, Instruction to) {
    stack.moveTo(to);
    if (to.index > from.index) {
      return true;
    }
    step.close();
    boolean patient =
        (step.style.patient() && step.clockReadings < MAX_CLOCK_READINGS) || !step.state.concurrent;
    boolean endless =
        ++loops > (patient ? LOOPS_OTHERWISE : LOOPS_IN_A_SEARCH_STEP) || isRepeating(to);
    if (step.abstractions > 0 && from.origin() != Origin.HARNESS) {
      if (abstractLoops == null) {
        abstractLoops = new HashMap<>();
      }
      Integer before = abstractLoops.put(from, step.abstractions);
      endless |= before != null && before < step.abstractions;
    }
    step.pausedInLoop |= endless;
    return !endless && !(from.origin() != Origin.HARNESS && keepsChoosing(from));
  }

  /** A loop that tosses a coin on each turn would give one step endlessly many outcomes. */
  private boolean keepsChoosing(Instruction jump) {
    if (step.realChoices == 0) {
      return false;
    }
    Integer before = choosingLoops.put(jump, step.realChoices);
    return before != null && before < step.realChoices;
  }

  /** Brent's cycle test: compares the thread with how it was after 8, 16, 32... backward jumps. */
  private boolean isRepeating(Instruction head) {
    Mark earlier = mark;
    if (loops >= 8 && Integer.bitCount(loops) == 1) {
      mark =
          new Mark(
              head,
              step.effects,
              step.state.elapsed.nanos(),
              step.thread.threadLocals,
              Arrays.copyOf(stack.slots, stack.top));
    }
    return earlier != null
        && earlier.head == head
        && earlier.effects == step.effects
        && earlier.clock == step.state.elapsed.nanos()
        && Arrays.equals(earlier.slots, 0, earlier.slots.length, stack.slots, 0, stack.top)
        && Arrays.equals(earlier.threadLocals, step.thread.threadLocals);
  }
}
