package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.contract.driver.Value.Given;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Generates the {@link LockDriver} for one way of creating a lock, and its handles. */
final class DriverWriter {
  private static final int THREADS_SLOT = 1;
  private static final int CAPACITY_SLOT = 2;

  private final Output output;
  private final String name;
  private final Shape shape;
  private final Type lock;
  private final ClassWriter writer;

  DriverWriter(Output output, String name, Shape shape) {
    this.output = output;
    this.name = name;
    this.shape = shape;
    lock = Type.getObjectType(shape.type().name);
    writer = Output.newClass(name, LockDriver.class);
  }

  /** A driver lies beside its lock, to reach what is not public. The JDK's packages are closed. */
  static String nameFor(String lock, String variant) {
    String base = ClassFiles.inJdk(lock) ? "drivers/" + lock : lock;
    return base + (variant.isEmpty() ? "" : "$$" + variant) + "$$Driver";
  }

  void write(Value creation) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
    writer.visitField(access, "lock", lock.getDescriptor(), null, null);
    constructor(creation);
    instance(creation);
    handle("exclusive", shape.exclusive());
    handle("shared", shape.shared());
    isFair(shape.isFair());
    output.write(name, writer);
  }

  private Code method(String methodName, String descriptor) {
    return new Code(output, writer, name, methodName, descriptor);
  }

  private void constructor(Value creation) {
    Code code = method("<init>", "(I)V");
    code.superConstructor();
    if (creation instanceof Value.Created created
        && created.arguments().contains(Given.THREADS_AS_POWER_OF_TWO)) {
      roundUp(code);
    }
    if (!(creation instanceof Value.ClassObject)) {
      code.putField(
          "lock",
          lock,
          () ->
              code.push(
                  creation,
                  lock,
                  (given, type) ->
                      code.load(type, given == Given.THREADS ? THREADS_SLOT : CAPACITY_SLOT)));
    }
    code.end(Opcodes.RETURN);
  }

  /** {@code for (capacity = 2; capacity < threads; capacity <<= 1) {}} */
  private static void roundUp(Code code) {
    Label test = new Label();
    Label done = new Label();
    code.visitInsn(Opcodes.ICONST_2);
    code.store(Type.INT_TYPE, CAPACITY_SLOT);
    code.visitLabel(test);
    code.load(Type.INT_TYPE, CAPACITY_SLOT);
    code.load(Type.INT_TYPE, THREADS_SLOT);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    code.load(Type.INT_TYPE, CAPACITY_SLOT);
    code.visitInsn(Opcodes.ICONST_1);
    code.visitInsn(Opcodes.ISHL);
    code.store(Type.INT_TYPE, CAPACITY_SLOT);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
  }

  private void instance(Value creation) {
    Code code = method("instance", "()Ljava/lang/Object;");
    if (creation instanceof Value.ClassObject) {
      code.visitLdcInsn(lock);
    } else {
      code.getField("lock", lock);
    }
    code.end(Opcodes.ARETURN);
  }

  private void handle(String methodName, @Nullable Side side) {
    Code code = method(methodName, "(I)" + Type.getDescriptor(LockHandle.class));
    if (side == null) {
      code.endUnsupported();
      return;
    }
    String handle = name + "$" + methodName;
    new HandleWriter(output, handle, lock, side).write();
    code.construct(
        handle,
        HandleWriter.constructorDescriptor(lock),
        () -> {
          code.getField("lock", lock);
          code.load(Type.INT_TYPE, 1);
        });
    code.end(Opcodes.ARETURN);
  }

  private void isFair(@Nullable Method isFair) {
    Code code = method("isFair", "()Z");
    if (isFair == null) {
      code.zero(Type.BOOLEAN_TYPE);
    } else {
      if (!isFair.isStatic()) {
        code.getField("lock", lock);
      }
      code.invoke(lock, isFair);
    }
    code.end(Opcodes.IRETURN);
  }
}
