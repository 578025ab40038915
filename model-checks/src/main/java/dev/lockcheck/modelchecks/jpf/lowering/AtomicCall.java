package dev.lockcheck.modelchecks.jpf.lowering;

import dev.lockcheck.modelchecks.jpf.guest.Memory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call to an access method of {@code VarHandle} or {@code Unsafe}, and its lowered form. */
final class AtomicCall {
  private static final Type VAR_HANDLE = Type.getObjectType("java/lang/invoke/VarHandle");
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String REFERENCE_ARGUMENTS =
      "(Ljava/lang/Object;JLjava/lang/Object;Ljava/lang/Object;II)";
  private static final Map<String, Integer> OPERATIONS =
      Map.ofEntries(
          Map.entry("get", Memory.GET),
          Map.entry("set", Memory.SET),
          Map.entry("put", Memory.SET),
          Map.entry("putOrdered", Memory.SET),
          Map.entry("getAndSet", Memory.SWAP),
          Map.entry("compareAndSet", Memory.CAS),
          Map.entry("compareAndSwap", Memory.CAS),
          Map.entry("weakCompareAndSet", Memory.WEAK_CAS),
          Map.entry("compareAndExchange", Memory.EXCHANGE),
          Map.entry("getAndAdd", Memory.ADD),
          Map.entry("getAndBitwiseOr", Memory.OR),
          Map.entry("getAndBitwiseAnd", Memory.AND),
          Map.entry("getAndBitwiseXor", Memory.XOR));
  private static final Pattern NAME =
      Pattern.compile(
          "(\\w+?)(Boolean|Byte|Char|Short|Int|Long|Object|Reference)?(Plain|Opaque|Acquire|Release|Volatile)?");

  private final MethodInsnNode call;
  private final int operation;
  private final boolean isUnsafe;
  private final List<Type> arguments;
  private final Type result;

  /** How many arguments say where the variable is; the values follow them. */
  private final int coordinates;

  private AtomicCall(MethodInsnNode call, int operation, boolean isUnsafe) {
    this.call = call;
    this.operation = operation;
    this.isUnsafe = isUnsafe;
    arguments = List.of(Type.getArgumentTypes(call.desc));
    result = Type.getReturnType(call.desc);
    coordinates = arguments.size() - valueCount();
  }

  static Optional<AtomicCall> of(MethodInsnNode call) {
    boolean isUnsafe = call.owner.equals("sun/misc/Unsafe");
    Matcher name = NAME.matcher(call.name);
    if (call.getOpcode() != Opcodes.INVOKEVIRTUAL
        || !(isUnsafe || call.owner.equals(VAR_HANDLE.getInternalName()))
        || !name.matches()) {
      return Optional.empty();
    }
    return Optional.ofNullable(OPERATIONS.get(name.group(1)))
        .map(operation -> new AtomicCall(call, operation, isUnsafe));
  }

  /** Writes a static method that takes the receiver and then the call's arguments. */
  void generate(GeneratorAdapter code) {
    List<Type> values = arguments.subList(Math.max(coordinates, 0), arguments.size());
    Type given = values.isEmpty() ? Type.VOID_TYPE : values.get(values.size() - 1);
    Type wanted = reportsSuccess() ? Type.VOID_TYPE : result;
    Type variable = values.isEmpty() ? result : given;
    boolean isReference = isReference(variable);
    if (!hasKnownCoordinates()
        || !values.stream().allMatch(value -> isReference ? isReference(value) : isIntegral(value))
        || !(wanted.getSort() == Type.VOID
            || (isReference ? isReference(wanted) : isIntegral(wanted)))) {
      CallRewriter.refuse(code, call.owner + "." + call.name + " with these argument types");
      return;
    }
    pushCoordinates(code);
    for (int i = values.size() - 2; i < values.size(); i++) {
      pushValue(code, i, isReference);
    }
    code.push(operation);
    code.push(AccessTypes.encode(given, wanted, isUnsafe));
    if (!isReference) {
      CallRewriter.guestCall("Memory.primitive", "(Ljava/lang/Object;JJJII)J").accept(code);
      if (result.getSort() != Type.VOID && result.getSort() != Type.LONG) {
        code.cast(Type.LONG_TYPE, Type.INT_TYPE);
      }
    } else if (reportsSuccess()) {
      CallRewriter.guestCall("Memory.compareAndSet", REFERENCE_ARGUMENTS + "Z").accept(code);
    } else {
      CallRewriter.guestCall("Memory.reference", REFERENCE_ARGUMENTS + OBJECT).accept(code);
      if (isReference(result)) {
        code.checkCast(result);
      }
    }
    code.returnValue();
  }

  private boolean hasKnownCoordinates() {
    if (coordinates == 2) {
      Type index = isUnsafe ? Type.LONG_TYPE : Type.INT_TYPE;
      return isReference(arguments.get(0)) && arguments.get(1).equals(index);
    }
    return !isUnsafe && (coordinates == 0 || (coordinates == 1 && isReference(arguments.get(0))));
  }

  private void pushCoordinates(GeneratorAdapter code) {
    if (coordinates == 0) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else {
      code.loadArg(1);
    }
    if (coordinates == 2) {
      code.loadArg(2);
      code.cast(arguments.get(1), Type.LONG_TYPE);
    } else {
      code.loadArg(0);
      code.getField(VAR_HANDLE, "slot", Type.LONG_TYPE);
    }
  }

  /** Pushes the value with this index, or a blank if the index is negative. */
  private void pushValue(GeneratorAdapter code, int index, boolean isReference) {
    if (index < 0) {
      code.visitInsn(isReference ? Opcodes.ACONST_NULL : Opcodes.LCONST_0);
      return;
    }
    code.loadArg(1 + coordinates + index);
    if (!isReference && arguments.get(coordinates + index).getSort() != Type.LONG) {
      code.cast(Type.INT_TYPE, Type.LONG_TYPE);
    }
  }

  private int valueCount() {
    if (operation == Memory.GET) {
      return 0;
    }
    return reportsSuccess() || operation == Memory.EXCHANGE ? 2 : 1;
  }

  private boolean reportsSuccess() {
    return operation == Memory.CAS || operation == Memory.WEAK_CAS;
  }

  private static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  private static boolean isIntegral(Type type) {
    return "ZBCSIJ".contains(type.getDescriptor());
  }
}
