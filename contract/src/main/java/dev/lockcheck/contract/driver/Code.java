package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Value.Given;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The body of one generated method. */
final class Code extends MethodVisitor {
  private final Output output;
  private final String self;

  /** Starts a public method of the class {@code self}. */
  Code(Output output, ClassWriter writer, String self, String name, String descriptor) {
    super(Opcodes.ASM9, writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null));
    this.output = output;
    this.self = self;
    visitCode();
  }

  void end(int lastOpcode) {
    visitInsn(lastOpcode);
    visitMaxs(0, 0);
    visitEnd();
  }

  void endUnsupported() {
    String exception = "java/lang/UnsupportedOperationException";
    construct(exception, "()V", () -> {});
    end(Opcodes.ATHROW);
  }

  void superConstructor() {
    visitVarInsn(Opcodes.ALOAD, 0);
    visitMethodInsn(Opcodes.INVOKESPECIAL, Classes.OBJECT, "<init>", "()V", false);
  }

  void construct(String type, String descriptor, Runnable arguments) {
    visitTypeInsn(Opcodes.NEW, type);
    visitInsn(Opcodes.DUP);
    arguments.run();
    visitMethodInsn(Opcodes.INVOKESPECIAL, type, "<init>", descriptor, false);
  }

  void load(Type type, int slot) {
    visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
  }

  void store(Type type, int slot) {
    visitVarInsn(type.getOpcode(Opcodes.ISTORE), slot);
  }

  void getField(String name, Type type) {
    visitVarInsn(Opcodes.ALOAD, 0);
    visitFieldInsn(Opcodes.GETFIELD, self, name, type.getDescriptor());
  }

  void putField(String name, Type type, Runnable value) {
    visitVarInsn(Opcodes.ALOAD, 0);
    value.run();
    visitFieldInsn(Opcodes.PUTFIELD, self, name, type.getDescriptor());
  }

  void zero(Type type) {
    visitInsn(
        switch (type.getSort()) {
          case Type.OBJECT, Type.ARRAY -> Opcodes.ACONST_NULL;
          case Type.LONG -> Opcodes.LCONST_0;
          case Type.FLOAT -> Opcodes.FCONST_0;
          case Type.DOUBLE -> Opcodes.DCONST_0;
          default -> Opcodes.ICONST_0;
        });
  }

  void discard(Type type) {
    if (type.getSize() > 0) {
      visitInsn(type.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
    }
  }

  void callStatic(String owner, String name, String descriptor) {
    visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }

  /** Calls through the receiver's own type, since the declaring class may be out of reach. */
  void invoke(Type receiver, Method method) {
    output.open(method);
    String owner = receiver.getInternalName();
    boolean onInterface = output.isInterface(owner);
    int virtual = onInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    int opcode = method.isStatic() ? Opcodes.INVOKESTATIC : virtual;
    visitMethodInsn(opcode, owner, method.name(), method.node().desc, onInterface);
  }

  /** Pushes the arguments of a call; {@code given} pushes those that the caller has at hand. */
  void arguments(Method method, List<Value> values, BiConsumer<Given, Type> given) {
    for (int i = 0; i < values.size(); i++) {
      push(values.get(i), method.parameters().get(i), given);
    }
  }

  void push(Value value, Type type, BiConsumer<Given, Type> given) {
    if (value instanceof Given known) {
      given.accept(known, type);
    } else if (value instanceof Value.Constant constant) {
      constant(constant.value(), type);
    } else if (value instanceof Value.Created created) {
      create(created, given);
    } else if (value instanceof Value.Expression expression) {
      construct(expression.factoryClass(), "()V", () -> {});
      given.accept(Given.THREADS, Type.INT_TYPE);
      String descriptor = Type.getMethodDescriptor(type, Type.INT_TYPE);
      visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, expression.factoryClass(), "create", descriptor, false);
    }
  }

  private void constant(Object value, Type type) {
    if (value instanceof Boolean flag) {
      visitInsn(flag ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
      return;
    }
    visitLdcInsn(value);
    if (type.equals(Type.LONG_TYPE)) {
      visitInsn(Opcodes.I2L);
    }
  }

  private void create(Value.Created created, BiConsumer<Given, Type> given) {
    Method maker = created.maker();
    Type owner = Type.getObjectType(maker.owner().name);
    if (maker.isConstructor()) {
      output.open(maker);
      construct(
          maker.owner().name,
          maker.node().desc,
          () -> arguments(maker, created.arguments(), given));
      return;
    }
    if (!maker.isStatic()) {
      given.accept(Given.LOCK, owner);
    }
    arguments(maker, created.arguments(), given);
    invoke(owner, maker);
  }
}
