package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import org.jspecify.annotations.Nullable;

/** The reflection that finds fields, names classes and makes arrays. */
final class ReflectionNatives {
  private static final String FIELD = "java/lang/reflect/Field";

  private ReflectionNatives() {}

  static @Nullable Native of(VmMethod method) {
    return switch (method.owner.simpleName() + "." + method.name) {
      case "Class.getName", "Class.getTypeName" ->
          call -> call.machine().string(call.type(0).binaryName());
      case "Class.toString" -> call -> call.machine().string("class " + call.type(0));
      case "Class.getSimpleName" -> call -> call.machine().string(call.type(0).simpleName());
      case "Class.desiredAssertionStatus" -> call -> Values.of(call.type(0).origin == Origin.USER);
      case "Class.getPrimitiveClass" ->
          call -> call.machine().mirror(call.machine().classes.get(call.text(0)));
      case "Class.forName" -> method.argumentSlots == 1 ? ReflectionNatives::forName : null;
      case "Class.isArray" -> call -> Values.of(call.type(0).component != null);
      case "Class.getComponentType", "Class.componentType" ->
          call -> mirrorOrNull(call, call.type(0).component);
      case "Class.isAssignableFrom" -> call -> Values.of(call.type(1).isSubtypeOf(call.type(0)));
      case "Class.isInstance" ->
          call ->
              Values.of(
                  call.value(1) != Values.NULL && call.object(1).type.isSubtypeOf(call.type(0)));
      case "Class.cast" ->
          call -> {
            call.context().checkCast(call.value(1), call.type(0));
            return call.value(1);
          };
      case "Class.getDeclaredField" -> ReflectionNatives::declaredField;
      case "Field.setAccessible", "AccessibleObject.setAccessible" -> call -> 0;
      case "Field.get" -> call -> UnsafeNatives.instance(call.machine(), call.type(0));
      case "Array.getLength" ->
          call -> {
            if (call.object(0).elements == null) {
              throw new Thrown("IllegalArgumentException", "Argument is not an array");
            }
            return Values.of(call.object(0).slots.length);
          };
      case "Array.newArray" ->
          call -> call.context().allocateArray(call.type(0).arrayType(), call.integer(1));
      default -> null;
    };
  }

  private static long forName(Call call) {
    VmClass type = call.machine().classes.find(call.text(0).replace('.', '/'));
    if (type == null) {
      throw new Thrown("ClassNotFoundException", call.text(0));
    }
    call.context().initialise(type);
    return call.machine().mirror(type);
  }

  /** The field {@code theUnsafe} means its class; it is the only field that can be read. */
  private static long declaredField(Call call) {
    VmClass owner = call.type(0);
    if (owner.name.equals("sun/misc/Unsafe") && call.text(1).equals("theUnsafe")) {
      return call.machine().constant(FIELD, owner);
    }
    if (owner.origin == Origin.FLOOR
        || call.machine().classes.substitutions().isOpaque(owner.name)) {
      throw new Unmodelled("reflection on the fields of " + owner + " is not modelled");
    }
    VmField field = owner.declaredField(call.text(1));
    if (field == null) {
      throw new Thrown("NoSuchFieldException", call.text(1));
    }
    return call.machine().constant(FIELD, field);
  }

  private static long mirrorOrNull(Call call, @Nullable VmClass type) {
    return type == null ? Values.NULL : call.machine().mirror(type);
  }
}
