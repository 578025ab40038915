package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Comparisons;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Both {@code Unsafe}s, for accesses that name a whole field or element. */
final class UnsafeNatives {
  private static final int HEADER = 16;
  private static final int FIELD_SIZE = 8;

  private UnsafeNatives() {}

  static long instance(Machine machine, VmClass unsafe) {
    return machine.constant(unsafe.name, "theUnsafe");
  }

  static long staticValue(Machine machine, VmClass owner, String name) {
    if (owner.simpleName().equals("Unsafe")
        && name.matches("ARRAY_[A-Z]+_(BASE_OFFSET|INDEX_SCALE)")) {
      String type = name.substring("ARRAY_".length());
      char sort = type.startsWith("BOOLEAN") ? 'Z' : type.startsWith("LONG") ? 'J' : type.charAt(0);
      return Values.of(name.endsWith("OFFSET") ? HEADER : scale(sort));
    }
    throw new Unmodelled("the field " + owner + "." + name + " is not modelled");
  }

  static @Nullable Native of(VmMethod method) {
    return switch (method.name) {
      case "getUnsafe" ->
          method.owner.name.startsWith("sun/")
              ? UnsafeNatives::refuse
              : call -> instance(call.machine(), method.owner);
      case "objectFieldOffset" ->
          call ->
              offsetOf(
                  method.argumentSlots == 2
                      ? field(call, false)
                      : call.type(1).field(call.text(2)));
      case "staticFieldOffset" -> call -> offsetOf(field(call, true));
      case "staticFieldBase" ->
          call -> {
            VmClass owner = field(call, true).owner;
            call.context().initialise(owner);
            return owner.statics;
          };
      case "arrayBaseOffset", "arrayIndexScale" -> call -> layout(call, method);
      case "unpark" ->
          call -> call.value(1) == Values.NULL ? 0 : BlockingNatives.unpark(call, call.value(1));
      default -> access(method);
    };
  }

  private static long layout(Call call, VmMethod method) {
    VmClass array = call.type(1);
    if (array.component == null) {
      throw new Unmodelled(method + " of a class that is no array is not modelled");
    }
    return Values.of(method.name.endsWith("Offset") ? HEADER : scale(array.name.charAt(1)));
  }

  private static VmField field(Call call, boolean isStatic) {
    VmField field = ReflectionNatives.field(call, 1);
    if (field.isStatic != isStatic) {
      throw new Thrown(
          "IllegalArgumentException", field + " is" + (isStatic ? " not" : "") + " static");
    }
    return field;
  }

  private static long refuse(Call call) {
    throw new Thrown("SecurityException", "Unsafe");
  }

  private static @Nullable Native access(VmMethod method) {
    AccessOperation operation = AccessOperation.named(method.name);
    if (operation == null || !method.descriptor.startsWith("(Ljava/lang/Object;J")) {
      return AccessOperation.fence(method.name);
    }
    int operands = operation.operands();
    Type type =
        operands == 0
            ? Type.getReturnType(method.descriptor)
            : Type.getArgumentTypes(method.descriptor)[2];
    char sort = VmField.sortOf(type.getDescriptor());
    return call ->
        operation.perform(
            call.context(),
            locate(call, sort, operation),
            operands > 0 ? call.value(4) : 0,
            operands > 1 ? call.value(4 + type.getSize()) : 0);
  }

  private static Access locate(Call call, char sort, AccessOperation operation) {
    if (call.value(1) != Values.NULL) {
      Obj object = call.object(1);
      int size = object.elements == null ? FIELD_SIZE : scale(object.elements.sort);
      long offset = Comparisons.refined(call.context(), call.value(2)) - HEADER;
      int slot = (int) (offset / size);
      if (offset >= 0
          && offset % size == 0
          && offset / size < object.slots.length
          && object.fieldAt(slot).sort == sort) {
        return new Access(call.value(1), slot, object.fieldAt(slot), operation.order());
      }
    }
    throw new Unmodelled(
        "an Unsafe access that is not to one whole field or element is not modelled");
  }

  private static long offsetOf(VmField field) {
    return Values.of(HEADER + (long) FIELD_SIZE * field.slot);
  }

  private static int scale(char sort) {
    return switch (sort) {
      case 'Z', 'B' -> 1;
      case 'C', 'S' -> 2;
      case 'J', 'D' -> 8;
      default -> 4;
    };
  }
}
