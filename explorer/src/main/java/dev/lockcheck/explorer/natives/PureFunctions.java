package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import dev.lockcheck.explorer.vm.Unknowns;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Functions from numbers and strings to numbers and strings, which the host's JDK computes. They
 * have no effects, so the audited code still cannot touch the host.
 */
final class PureFunctions implements Native {
  private static final int MAX_TEXT = 1 << 16;
  private static final String STRING = "Ljava/lang/String;";
  private static final Set<String> UNBOUNDED =
      Set.of("repeat", "indent", "matches", "replaceAll", "replaceFirst", "replace");

  private final VmMethod method;
  private @Nullable Method host;

  private PureFunctions(VmMethod method) {
    this.method = method;
  }

  static @Nullable Native of(VmMethod method) {
    boolean ofString = method.owner.simpleName().equals("String");
    boolean isStatic = method.is(Opcodes.ACC_STATIC);
    if (method.name.equals("valueOf")
        && method.descriptor.matches("\\([IJ]\\)Ljava/lang/(Integer|Long);")) {
      return call -> box(call, method);
    }
    if (ofString && method.name.equals("equals")) {
      return call ->
          Values.of(
              call.value(1) != Values.NULL
                  && call.object(1).type == method.owner
                  && call.text(0).equals(call.text(1)));
    }
    if (ofString && method.name.equals("length")) {
      return call -> Values.of(call.text(0).length());
    }
    if (ofString && method.name.equals("charAt")) {
      return PureFunctions::charAt;
    }
    if (ofString && !isStatic && method.name.equals("toString")) {
      return call -> call.value(0);
    }
    if (ofString && method.name.equals("intern")) {
      return call -> call.machine().string(call.text(0));
    }
    String rest = method.descriptor.replace(STRING, "").replace("Ljava/lang/CharSequence;", "");
    boolean simple = rest.matches("\\([ZBCSIJFD]*\\)[ZBCSIJFD]?");
    // Integer functions such as Math.min run as bytecode, which keeps the ranges of unknown values.
    boolean needsHost =
        ofString || !rest.equals(method.descriptor) || rest.contains("D") || rest.contains("F");
    boolean callable =
        method.is(Opcodes.ACC_PUBLIC) && (isStatic || ofString) && !method.name.equals("<init>");
    return simple && needsHost && callable && !UNBOUNDED.contains(method.name)
        ? new PureFunctions(method)
        : null;
  }

  static Native ofText(String name) {
    return call -> {
      Object text = Machine.UNKNOWN_TEXT;
      if (name.equals("concat")
          && call.object(0).host instanceof String first
          && call.object(1).host instanceof String second) {
        text = first + second;
      }
      return result(call, text);
    };
  }

  private static long charAt(Call call) {
    int index = call.integer(1);
    if (index < 0 || index >= call.text(0).length()) {
      throw new Thrown("StringIndexOutOfBoundsException", "index " + index);
    }
    return Values.of(call.text(0).charAt(index));
  }

  /** An unknown number cannot index the cache of small boxes. */
  private static long box(Call call, VmMethod method) {
    if (!Values.isUnknown(call.value(0))) {
      return RUN_BYTECODE;
    }
    long box = call.context().allocate(method.owner);
    VmField field = method.owner.field("value");
    call.context().object(box).slots[field.slot] =
        Unknowns.stored(call.context(), field, call.value(0));
    return box;
  }

  @Override
  public long call(Call call) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(method.descriptor)));
    if (!method.is(Opcodes.ACC_STATIC)) {
      types.add(0, Type.getType(STRING));
    }
    List<@Nullable Object> arguments = new ArrayList<>();
    int slot = 0;
    for (Type type : types) {
      long value = call.value(slot);
      Obj text = Values.isReference(value) ? call.object(slot) : null;
      if (Values.isUnknown(value) || (text != null && !(text.host instanceof String))) {
        return unknownResult(call);
      }
      arguments.add(text != null ? text.host : toHost(call.machine().numbers, type, value));
      slot += type.getSize();
    }
    try {
      Object receiver = method.is(Opcodes.ACC_STATIC) ? null : arguments.remove(0);
      Object result = hostMethod().invoke(receiver, arguments.toArray());
      return ComputedStrings.identify(call, method, result(call, result));
    } catch (InvocationTargetException e) {
      Throwable cause = e.getTargetException();
      throw new Thrown(Type.getInternalName(cause.getClass()), cause.getMessage());
    } catch (ReflectiveOperationException e) {
      throw new Unmodelled(method + " is not modelled");
    }
  }

  private long unknownResult(Call call) {
    if (method.descriptor.endsWith(STRING)) {
      return call.machine().newString(call.step(), Machine.UNKNOWN_TEXT);
    }
    if (method.descriptor.matches("\\(D+\\)D") && method.name.matches("floor|ceil|rint")) {
      return Unknowns.define(call.context(), call.context().range(call.value(0)), null);
    }
    if (method.descriptor.equals("(DD)D") && method.name.matches("min|max|pow")) {
      Range a = call.context().realRange(call.value(0), false);
      Range b = call.context().realRange(call.value(2), false);
      Range both = a.join(b);
      long low =
          switch (method.name) {
            case "min" -> both.low();
            case "max" -> Math.max(a.low(), b.low());
            default -> a.low() < 0 ? Long.MIN_VALUE : a.low() >= 1 && b.low() >= 0 ? 1 : 0;
          };
      long high =
          switch (method.name) {
            case "min" -> Math.min(a.high(), b.high());
            case "max" -> both.high();
            default -> Long.MAX_VALUE;
          };
      return Unknowns.define(
          call.context(), Objects.requireNonNull(both.spanning(low, high)), null);
    }
    throw new Unmodelled(method + " on a value that is not known exactly is not modelled");
  }

  private static long result(Call call, @Nullable Object result) {
    if (result == Machine.UNKNOWN_TEXT
        || (result instanceof String text && text.length() > MAX_TEXT)) {
      return call.machine().string(Machine.UNKNOWN_TEXT);
    }
    return result == null ? Values.NULL : call.machine().valueOf(result);
  }

  private Method hostMethod() throws ReflectiveOperationException {
    if (host == null) {
      for (Method candidate : Class.forName(method.owner.binaryName()).getMethods()) {
        if (candidate.getName().equals(method.name)
            && Type.getMethodDescriptor(candidate).equals(method.descriptor)) {
          host = candidate;
        }
      }
    }
    if (host == null) {
      throw new NoSuchMethodException(method.name);
    }
    return host;
  }

  private static @Nullable Object toHost(Numbers numbers, Type type, long value) {
    return switch (type.getSort()) {
      case Type.BOOLEAN -> value != 0;
      case Type.CHAR -> (char) numbers.exact(value);
      case Type.BYTE -> (byte) numbers.exact(value);
      case Type.SHORT -> (short) numbers.exact(value);
      case Type.INT -> (int) numbers.exact(value);
      case Type.LONG -> numbers.exact(value);
      case Type.FLOAT -> numbers.exactFloat(value);
      case Type.DOUBLE -> numbers.exactDouble(value);
      default -> null;
    };
  }
}
