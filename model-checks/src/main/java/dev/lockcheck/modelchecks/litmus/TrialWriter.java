package dev.lockcheck.modelchecks.litmus;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import dev.lockcheck.modelchecks.litmus.harness.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.MethodNode;

/** Writes the subclass of {@link Trial} for one test. Its entry is {@code main(signalOnly)}. */
final class TrialWriter {
  static final String PACKAGE = Trial.class.getPackageName() + ".";

  private static final Type TRIAL = Type.getType(Trial.class);
  private static final Method CONSTRUCTOR = new Method("<init>", "()V");

  private final LitmusTest test;
  private final Type self;
  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  /** The field for each object that all threads share, by the object's class. */
  private final Map<String, String> shared = new LinkedHashMap<>();

  /** The result's fields that each role fills in a copy of its own; empty if they share one. */
  private final List<Map<String, Type>> ownFields;

  private TrialWriter(LitmusTest test, String className) {
    this.test = test;
    this.self = Type.getObjectType(className.replace('.', '/'));
    this.ownFields = ResultUse.separateFields(test).orElse(List.of());
    Stream.of(test.type, test.state, ownFields.isEmpty() ? test.result : null)
        .filter(Objects::nonNull)
        .forEach(type -> shared.putIfAbsent(type.name, "shared" + shared.size()));
  }

  /** Writes the class under {@code root}, and returns its binary name. */
  static String write(LitmusTest test, int number, Path root) throws IOException {
    String name = PACKAGE + "Trial" + number;
    Path folder = Files.createDirectories(root.resolve(PACKAGE.replace('.', '/')));
    Files.write(folder.resolve("Trial" + number + ".class"), new TrialWriter(test, name).bytes());
    return name;
  }

  private byte[] bytes() {
    out.visit(Opcodes.V17, ACC_FINAL, self.getInternalName(), null, TRIAL.getInternalName(), null);
    shared.forEach((type, field) -> out.visitField(ACC_FINAL, field, "L" + type + ";", null, null));
    for (Map<String, Type> fields : ownFields) {
      fields.forEach(
          (name, type) ->
              out.visitField(0, name, type.getDescriptor(), null, null)
                  .visitAnnotation(Type.getDescriptor(Ghost.class), false));
    }
    writeConstructor();
    writeMain();
    writeAct();
    if (!test.isTermination()) {
      writeJudge();
    }
    return out.toByteArray();
  }

  private void writeConstructor() {
    GeneratorAdapter code = method(0, CONSTRUCTOR);
    code.loadThis();
    code.invokeConstructor(TRIAL, CONSTRUCTOR);
    shared.forEach(
        (type, field) -> {
          code.loadThis();
          create(code, Type.getObjectType(type));
          code.putField(self, field, Type.getObjectType(type));
        });
    end(code);
  }

  private void writeMain() {
    GeneratorAdapter code = method(ACC_STATIC, new Method("main", "(Z)V"));
    create(code, self);
    if (test.isTermination()) {
      code.loadArg(0);
      code.invokeVirtual(TRIAL, new Method("termination", "(Z)V"));
    } else {
      code.push(test.actors.size());
      code.invokeVirtual(TRIAL, new Method("continuous", "(I)V"));
    }
    end(code);
  }

  private void writeAct() {
    GeneratorAdapter code = method(0, new Method("act", "(I)V"));
    int copy = code.newLocal(Type.getType(Object.class));
    for (int role = 0; role < test.roles().size(); role++) {
      Label next = code.newLabel();
      code.loadArg(0);
      code.push(role);
      code.ifICmp(GeneratorAdapter.NE, next);
      createCopy(code, copy);
      call(code, test.roles().get(role), copy);
      if (!ownFields.isEmpty()) {
        ownFields
            .get(role)
            .forEach(
                (name, type) -> {
                  code.loadThis();
                  code.loadLocal(copy);
                  code.getField(result(), name, type);
                  code.putField(self, name, type);
                });
      }
      code.returnValue();
      code.mark(next);
    }
    end(code);
  }

  private void writeJudge() {
    GeneratorAdapter code = method(0, new Method("judge", "()Ljava/lang/Object;"));
    int copy = code.newLocal(Type.getType(Object.class));
    createCopy(code, copy);
    for (Map<String, Type> fields : ownFields) {
      fields.forEach(
          (name, type) -> {
            code.loadLocal(copy);
            code.loadThis();
            code.getField(self, name, type);
            code.putField(result(), name, type);
          });
    }
    if (test.arbiter != null) {
      call(code, test.arbiter, copy);
    }
    load(code, result(), copy);
    end(code);
  }

  private void createCopy(GeneratorAdapter code, int copy) {
    if (!ownFields.isEmpty()) {
      create(code, result());
      code.storeLocal(copy);
    }
  }

  private void call(GeneratorAdapter code, MethodNode target, int copy) {
    code.push("calls " + target.name + "()");
    code.invokeStatic(Type.getType(Model.class), new Method("note", "(Ljava/lang/String;)V"));
    Type owner = Type.getObjectType(test.type.name);
    Method method = new Method(target.name, target.desc);
    boolean isStatic = (target.access & ACC_STATIC) != 0;
    if (!isStatic) {
      load(code, owner, copy);
    }
    for (Type parameter : method.getArgumentTypes()) {
      load(code, parameter, copy);
    }
    if (isStatic) {
      code.invokeStatic(owner, method);
    } else {
      code.invokeVirtual(owner, method);
    }
    for (int slot = 0; slot < method.getReturnType().getSize(); slot++) {
      code.pop();
    }
  }

  private void load(GeneratorAdapter code, Type type, int copy) {
    String field = shared.get(type.getInternalName());
    if (field != null) {
      code.loadThis();
      code.getField(self, field, type);
    } else if (type.getInternalName().equals(LitmusTests.THREAD)) {
      code.loadThis();
      code.getField(TRIAL, "firstActor", type);
    } else {
      code.loadLocal(copy);
    }
  }

  private Type result() {
    return Type.getObjectType(Objects.requireNonNull(test.result).name);
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, out);
  }

  private static void create(GeneratorAdapter code, Type type) {
    code.newInstance(type);
    code.dup();
    code.invokeConstructor(type, CONSTRUCTOR);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
