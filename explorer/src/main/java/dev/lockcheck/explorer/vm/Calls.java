package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.DynamicCalls;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Calls and returns. */
final class Calls {
  private Calls() {}

  /** A call instruction, resolved, with what it last dispatched to. */
  private static final class Link {
    final @Nullable VmMethod called;
    final int argumentSlots;
    final int resultSlots;
    @Nullable VmClass receiver;
    @Nullable VmMethod target;
    @Nullable Native replacement;

    Link(@Nullable VmMethod called, String descriptor, boolean isStatic) {
      int sizes = Type.getArgumentsAndReturnSizes(descriptor);
      this.called = called;
      this.argumentSlots = (sizes >> 2) - (isStatic ? 1 : 0);
      this.resultSlots = sizes & 3;
    }
  }

  /** Returns false if the thread must stop before the call. */
  static boolean invoke(Context context, Instruction at) {
    CallStack stack = context.stack;
    Link link = at.link instanceof Link known ? known : link(context.machine, at);
    VmMethod called = link.called;
    if (called != null && called.is(Opcodes.ACC_STATIC)) {
      context.initialise(called.owner);
    } else if (called != null) {
      VmClass receiver = context.object(stack.peek(link.argumentSlots - 1)).type;
      if (at.opcode != Opcodes.INVOKESPECIAL && receiver != link.receiver) {
        bind(context.machine, link, receiver.override(called));
        link.receiver = receiver;
      }
    }
    if (link.replacement != null) {
      long result = link.replacement.call(new Call(context, stack.top - link.argumentSlots));
      if (result == Values.NONE) {
        return false;
      }
      if (result != Native.RUN_BYTECODE) {
        stack.top -= link.argumentSlots;
        stack.push(result, link.resultSlots);
        stack.moveTo(at.next);
        return true;
      }
    }
    stack.enter(Objects.requireNonNull(link.target).code(), link.argumentSlots);
    return true;
  }

  static void finish(Context context, int resultSlots) {
    CallStack stack = context.stack;
    VmMethod method = stack.current().method;
    if (context.step.state.concurrent && method.name.equals("<init>")) {
      context.step.state.memory.freeze(context.step, stack.slots[stack.base()]);
    }
    long result = stack.pop(resultSlots);
    stack.leave();
    if (stack.depth > 0) {
      Instruction caller = stack.current();
      stack.push(result, resultSlots);
      stack.moveTo(caller.next);
      if (caller.origin() == Origin.HARNESS) {
        context.step.thread.calls++;
        context.step.thread.havockedAllocations = 0;
        if (context.step.state.variables.hasMemosOf(context.step.thread.number)) {
          context.step.ownVariables().forgetMemosOf(context.step.thread.number);
        }
      }
    }
  }

  private static Link link(Machine machine, Instruction at) {
    VmMethod called;
    if (at.node instanceof MethodInsnNode call) {
      Native special = machine.natives.ofCallSite(call.owner, call.name, call.desc);
      if (special != null) {
        Link link = new Link(null, call.desc, at.opcode == Opcodes.INVOKESTATIC);
        link.replacement = special;
        at.link = link;
        return link;
      }
      called = machine.classes.get(call.owner).method(call.name, call.desc);
    } else {
      called = DynamicCalls.lower(at);
    }
    Link link = new Link(called, called.descriptor, called.is(Opcodes.ACC_STATIC));
    bind(machine, link, called);
    at.link = link;
    return link;
  }

  private static void bind(Machine machine, Link link, VmMethod method) {
    link.target = machine.classes.patched(method);
    link.replacement = machine.natives.of(link.target);
  }
}
