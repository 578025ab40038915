package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.driver.Call.Result;
import dev.lockcheck.contract.driver.Value.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Generates the {@link LockHandle} for one side of a lock.
 *
 * <p>A view, node or token stays in a local until the acquisition succeeds, and leaves its field
 * before the release is called. An idle handle thus adds no states to a search.
 */
final class HandleWriter {

  private static final long RETRY_NANOS = 1_000_000_000L;

  /** Something that is kept from an acquisition to its release. */
  private record Kept(String field, Type type, int slot) {}

  private final Output output;
  private final String name;
  private final Type lock;
  private final Side side;
  private final ClassWriter writer;
  private final List<Kept> kept = new ArrayList<>();
  private final @Nullable Kept view;
  private final @Nullable Kept node;
  private final @Nullable Kept token;

  HandleWriter(Output output, String name, Type lock, Side side) {
    this.output = output;
    this.name = name;
    this.lock = lock;
    this.side = side;
    writer = Output.newClass(name, LockHandle.class);
    List<Method> accessors = side.accessors();
    view = keep("view", accessors.isEmpty() ? null : accessors.get(accessors.size() - 1).returns());
    node = keep("node", side.node() == null ? null : side.node().type());
    token = keep("token", side.token());
  }

  private @Nullable Kept keep(String field, @Nullable Type type) {
    if (type == null) {
      return null;
    }
    Kept value = new Kept(field, type, Timeouts.NANOS_SLOT + 2 * (kept.size() + 1));
    kept.add(value);
    return value;
  }

  /** The constructor takes the lock, which is null if its methods are static, and the thread. */
  static String constructorDescriptor(Type lock) {
    return Type.getMethodDescriptor(Type.VOID_TYPE, lock, Type.INT_TYPE);
  }

  void write() {
    kept.forEach(value -> field(0, value.field(), value.type()));
    constructor();
    waiting("lock", side.waitingCall());
    waiting("lockInterruptibly", side.operations().get(Operation.INTERRUPTIBLE_LOCK));
    attempt("()Z", side.operations().get(Operation.TRY_LOCK));
    attempt("(J)Z", side.operations().get(Operation.TIMED_LOCK));
    unlock();
    newCondition(side.operations().get(Operation.NEW_CONDITION));
    output.write(name, writer);
  }

  private void field(int flags, String field, Type type) {
    writer.visitField(Opcodes.ACC_PRIVATE | flags, field, type.getDescriptor(), null, null);
  }

  private Code method(String methodName, String descriptor) {
    return new Code(output, writer, name, methodName, descriptor);
  }

  private void constructor() {
    Code code = method("<init>", constructorDescriptor(lock));
    code.superConstructor();
    field(Opcodes.ACC_FINAL, "lock", lock);
    code.putField("lock", lock, () -> code.load(lock, 1));
    if (side.passes(Given.THREAD_NUMBER)) {
      field(Opcodes.ACC_FINAL, "thread", Type.INT_TYPE);
      code.putField("thread", Type.INT_TYPE, () -> code.load(Type.INT_TYPE, 2));
    }
    code.end(Opcodes.RETURN);
  }

  private void waiting(String methodName, @Nullable Call call) {
    Code code = method(methodName, "()V");
    if (call == null) {
      code.endUnsupported();
      return;
    }
    if (call.isTimed()) {
      code.visitLdcInsn(RETRY_NANOS);
      code.store(Type.LONG_TYPE, Timeouts.NANOS_SLOT);
    }
    Label retry = new Label();
    Label failed = new Label();
    code.visitLabel(retry);
    acquire(code, call, failed);
    if (call.result().canFail()) {
      Label held = new Label();
      code.visitJumpInsn(Opcodes.GOTO, held);
      code.visitLabel(failed);
      code.callStatic("java/lang/Thread", "yield", "()V");
      code.visitJumpInsn(Opcodes.GOTO, retry);
      code.visitLabel(held);
    }
    code.end(Opcodes.RETURN);
  }

  private void attempt(String descriptor, @Nullable Call call) {
    Code code = method("tryLock", descriptor);
    if (call == null) {
      code.endUnsupported();
      return;
    }
    Label failed = new Label();
    acquire(code, call, failed);
    code.visitInsn(Opcodes.ICONST_1);
    code.visitInsn(Opcodes.IRETURN);
    code.visitLabel(failed);
    code.visitInsn(Opcodes.ICONST_0);
    code.end(Opcodes.IRETURN);
  }

  /** Falls through once the lock is held. */
  private void acquire(Code code, Call call, Label failed) {
    findView(code);
    if (node != null) {
      code.push(Objects.requireNonNull(side.node()), node.type(), (v, t) -> given(code, v, t));
      code.store(node.type(), node.slot());
    }
    if (call.result() == Result.UNLESS_TIMEOUT) {
      invokeCatchingTimeout(code, call, failed);
    } else {
      invoke(code, call, view);
      takeResult(code, call, failed);
    }
    for (Kept value : kept) {
      code.putField(value.field(), value.type(), () -> code.load(value.type(), value.slot()));
    }
  }

  private void invokeCatchingTimeout(Code code, Call call, Label failed) {
    Label start = new Label();
    Label handler = new Label();
    Label held = new Label();
    code.visitTryCatchBlock(start, handler, handler, "java/util/concurrent/TimeoutException");
    code.visitLabel(start);
    invoke(code, call, view);
    code.discard(call.method().returns());
    code.visitJumpInsn(Opcodes.GOTO, held);
    code.visitLabel(handler);
    code.visitInsn(Opcodes.POP);
    code.visitJumpInsn(Opcodes.GOTO, failed);
    code.visitLabel(held);
  }

  private void takeResult(Code code, Call call, Label failed) {
    if (call.result() == Result.FLAG) {
      code.visitJumpInsn(Opcodes.IFEQ, failed);
      return;
    }
    if (token == null) {
      code.discard(call.method().returns());
      return;
    }
    code.store(token.type(), token.slot());
    if (call.result() == Result.TOKEN_IF_ANY) {
      code.load(token.type(), token.slot());
      if (token.type().equals(Type.LONG_TYPE)) {
        code.visitInsn(Opcodes.LCONST_0);
        code.visitInsn(Opcodes.LCMP);
        code.visitJumpInsn(Opcodes.IFEQ, failed);
      } else {
        code.visitJumpInsn(Opcodes.IFNULL, failed);
      }
    }
  }

  private void unlock() {
    Code code = method("unlock", "()V");
    for (Kept value : kept) {
      code.getField(value.field(), value.type());
      code.store(value.type(), value.slot());
      code.putField(value.field(), value.type(), () -> code.zero(value.type()));
    }
    if (view != null) {
      // A release with no acquisition must reach the lock, which may refuse it.
      Label known = new Label();
      code.load(view.type(), view.slot());
      code.visitJumpInsn(Opcodes.IFNONNULL, known);
      findView(code);
      code.visitLabel(known);
    }
    invoke(code, side.release(), side.guarded() ? token : view);
    code.discard(side.release().method().returns());
    code.end(Opcodes.RETURN);
  }

  private void newCondition(@Nullable Call call) {
    Code code = method("newCondition", "()Ljava/util/concurrent/locks/Condition;");
    if (call == null) {
      code.endUnsupported();
      return;
    }
    findView(code);
    invoke(code, call, view);
    code.end(Opcodes.ARETURN);
  }

  private void findView(Code code) {
    if (view != null) {
      code.getField("lock", lock);
      Type receiver = lock;
      for (Method accessor : side.accessors()) {
        code.invoke(receiver, accessor);
        receiver = accessor.returns();
      }
      code.store(view.type(), view.slot());
    }
  }

  /** Calls a method of {@code receiver}, or of the lock itself if that is null. */
  private void invoke(Code code, Call call, @Nullable Kept receiver) {
    if (receiver != null) {
      code.load(receiver.type(), receiver.slot());
    } else if (!call.method().isStatic()) {
      code.getField("lock", lock);
    }
    code.arguments(call.method(), call.arguments(), (value, type) -> given(code, value, type));
    code.invoke(receiver == null ? lock : receiver.type(), call.method());
  }

  private void given(Code code, Given value, Type type) {
    switch (value) {
      case LOCK -> code.getField("lock", lock);
      case NODE -> code.load(type, Objects.requireNonNull(node).slot());
      case TOKEN -> code.load(type, Objects.requireNonNull(token).slot());
      case CURRENT_THREAD -> code.callStatic("java/lang/Thread", "currentThread", "()" + type);
      case THREAD_NUMBER -> {
        code.getField("thread", Type.INT_TYPE);
        if (type.equals(Type.LONG_TYPE)) {
          code.visitInsn(Opcodes.I2L);
        }
      }
      default -> Timeouts.push(code, value, type);
    }
  }
}
