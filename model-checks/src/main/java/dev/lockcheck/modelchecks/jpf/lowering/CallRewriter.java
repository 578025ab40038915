package dev.lockcheck.modelchecks.jpf.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Points one class's calls at the stand-ins, through added static methods where need be. */
final class CallRewriter {
  /** The arguments of {@code Memory.primitive}, the most that a bridge pushes beside its own. */
  private static final int BRIDGE_STACK = 9;

  private static final String ATOMIC = "java/util/concurrent/atomic/";
  private static final Set<String> BOOTSTRAPS =
      Set.of(MethodReference.FACTORY, "java/lang/invoke/StringConcatFactory");
  private static final Set<String> WAITS = Set.of("wait()V", "wait(J)V", "wait(JI)V");
  private static final Map<String, String> REPLACEMENTS =
      Map.ofEntries(
          Map.entry("java/lang/Thread.onSpinWait", "Shims.nothing"),
          Map.entry("java/lang/Thread.yield", "Shims.nothing"),
          Map.entry("java/lang/Thread.sleep", "Shims.sleep"),
          Map.entry("java/lang/System.nanoTime", "Shims.nanoTime"),
          Map.entry("java/lang/System.currentTimeMillis", "Shims.currentTimeMillis"),
          Map.entry("java/lang/Runtime.availableProcessors", "Shims.processors"),
          Map.entry("java/lang/Math.random", "Shims.random"),
          Map.entry(ATOMIC + "AtomicLong.VMSupportsCS8", "Shims.yes"),
          Map.entry(ATOMIC + "AtomicIntegerFieldUpdater.newUpdater", "Updaters.ofInt"),
          Map.entry(ATOMIC + "AtomicLongFieldUpdater.newUpdater", "Updaters.ofLong"),
          Map.entry(ATOMIC + "AtomicReferenceFieldUpdater.newUpdater", "Updaters.ofReference"));

  /** They change the JDK's static data, which is left out of the state. */
  private static final Set<String> REFUSED =
      Set.of(
          "java/lang/System.setProperty",
          "java/lang/System.clearProperty",
          "java/lang/System.getProperties");

  private final ClassNode type;
  private final Map<String, MethodNode> bridges = new HashMap<>();

  CallRewriter(ClassNode type) {
    this.type = type;
  }

  void rewrite() {
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode insn : method.instructions.toArray()) {
        if (insn instanceof MethodInsnNode call) {
          method.instructions.set(call, lowered(call));
        } else if (insn instanceof InvokeDynamicInsnNode site
            && BOOTSTRAPS.contains(site.bsm.getOwner())) {
          MethodReference.of(site)
              .ifPresent(reference -> site.bsmArgs[MethodReference.TARGET] = writtenOut(reference));
        } else if (insn instanceof InvokeDynamicInsnNode site) {
          String what = site.bsm.getOwner() + "." + site.bsm.getName();
          method.instructions.set(site, bridge(what, site.desc, code -> refuse(code, what)));
        }
      }
    }
  }

  private Handle writtenOut(MethodReference reference) {
    MethodInsnNode lambda =
        bridge(
            reference.target().toString(),
            reference.lambda().getDescriptor(),
            code -> reference.generate(code, this::lowered));
    return new Handle(Opcodes.H_INVOKESTATIC, lambda.owner, lambda.name, lambda.desc, lambda.itf);
  }

  private MethodInsnNode lowered(MethodInsnNode call) {
    String target = call.owner + "." + call.name;
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    String descriptor = isStatic ? call.desc : "(Ljava/lang/Object;" + call.desc.substring(1);
    String replacement = REPLACEMENTS.get(target);
    if (replacement != null) {
      return guestCall(replacement, descriptor);
    }
    if (!isStatic && WAITS.contains(call.name + call.desc)) {
      return guestCall("Shims.await", descriptor);
    }
    if (!isStatic && (call.name + call.desc).equals("printStackTrace()V")) {
      return guestCall("Shims.ignore", descriptor);
    }
    if (target.matches("java/lang/Math\\.(min|max|abs)") && call.desc.matches(".*[IJ]")) {
      return guestCall("Shims." + call.name, descriptor);
    }
    if (target.matches("java/io/PrintStream\\.print(ln)?")) {
      return bridge(target, descriptor, GeneratorAdapter::returnValue);
    }
    if (target.matches("java/io/PrintStream\\.(printf|format)")) {
      return bridge(
          target,
          descriptor,
          code -> {
            code.loadArg(0);
            code.returnValue();
          });
    }
    if (REFUSED.contains(target)) {
      return bridge(target, descriptor, code -> refuse(code, target));
    }
    return AtomicCall.of(call)
        .map(atomic -> bridge(target, descriptor, atomic::generate))
        .orElseGet(() -> (MethodInsnNode) call.clone(Map.of()));
  }

  private MethodInsnNode bridge(String target, String descriptor, Consumer<GeneratorAdapter> body) {
    MethodNode bridge = bridges.get(target + descriptor);
    if (bridge == null) {
      int access = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      bridge = new MethodNode(access, "lowered$" + bridges.size(), descriptor, null, null);
      bridges.put(target + descriptor, bridge);
      body.accept(new GeneratorAdapter(bridge, access, bridge.name, descriptor));
      bridge.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
      bridge.maxStack = BRIDGE_STACK + 2 * bridge.maxLocals;
      type.methods.add(bridge);
    }
    boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, type.name, bridge.name, descriptor, inInterface);
  }

  static void refuse(GeneratorAdapter code, String what) {
    code.push(what.replace('/', '.'));
    guestCall("Probe.unmodelled", "(Ljava/lang/String;)V").accept(code);
    code.throwException(Type.getType(AssertionError.class), "the search has ended");
  }

  static MethodInsnNode guestCall(String classAndMethod, String descriptor) {
    int dot = classAndMethod.indexOf('.');
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        Lowering.GUEST + classAndMethod.substring(0, dot),
        classAndMethod.substring(dot + 1),
        descriptor);
  }
}
