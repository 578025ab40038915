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
import org.objectweb.asm.Opcodes;

/** The reflection that finds fields, names classes and makes arrays. */
final class ReflectionNatives {
  private static final String FIELD = "java/lang/reflect/Field";

  private ReflectionNatives() {}

  /** What a {@code Field} means. With no field it is {@code theUnsafe}, which alone can be read. */
  private record Reflected(VmClass owner, @Nullable VmField field, boolean accessible) {}

  static @Nullable Native of(VmMethod method) {
    return switch (method.owner.simpleName() + "." + method.name) {
      case "Class.getName" -> call -> call.machine().string(call.type(0).binaryName());
      case "Class.getTypeName" -> call -> call.machine().string(typeName(call.type(0)));
      case "Class.toString" -> call -> call.machine().string(described(call.type(0)));
      case "Class.getSimpleName" -> call -> call.machine().string(call.type(0).sourceName());
      case "Class.desiredAssertionStatus" -> EnvironmentNatives::assertionStatus;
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
      case "Field.setAccessible", "AccessibleObject.setAccessible" ->
          method.is(Opcodes.ACC_STATIC) ? null : ReflectionNatives::setAccessible;
      case "Field.get" -> ReflectionNatives::readField;
      case "Array.getLength" ->
          call -> {
            if (call.object(0).elements == null) {
              throw new Thrown("IllegalArgumentException", "Argument is not an array");
            }
            return Values.of(call.object(0).slots.length);
          };
      case "Array.newArray" ->
          call -> {
            if (call.type(0).name.equals("void") && call.integer(1) >= 0) {
              throw new Thrown("IllegalArgumentException", "an array of void");
            }
            return call.context().allocateArray(call.type(0).arrayType(), call.integer(1));
          };
      default -> null;
    };
  }

  private static long forName(Call call) {
    VmClass type = call.machine().classes.find(call.text(0).replace('.', '/'));
    if (type == null || type.isPrimitive() || call.text(0).contains("/")) {
      throw new Thrown("ClassNotFoundException", call.text(0));
    }
    call.context().initialise(type);
    return call.machine().mirror(type);
  }

  /** The field that the {@code Field} in this slot stands for. */
  static VmField field(Call call, int slot) {
    Reflected reflected = call.host(slot, Reflected.class);
    if (reflected.field == null) {
      throw new Unmodelled("theUnsafe is modelled only for Field.get");
    }
    return reflected.field;
  }

  /** Refuses a class whose fields here are not those of the real one. */
  static void requireFields(Call call, VmClass owner) {
    if (owner.origin == Origin.FLOOR
        || call.machine().classes.substitutions().isOpaque(owner.name)) {
      throw new Unmodelled("reflection on the fields of " + owner + " is not modelled");
    }
  }

  /** Whether other code may break into the JDK depends on the command line. */
  static void requireOpen(VmClass target, VmClass caller) {
    if (target.origin == Origin.JDK && caller.origin != Origin.JDK) {
      throw new Unmodelled(
          "private access to " + target + " needs --add-opens, which is not modelled");
    }
  }

  private static long declaredField(Call call) {
    VmClass owner = call.type(0);
    VmField field = null;
    if (!owner.name.equals("sun/misc/Unsafe") || !call.text(1).equals("theUnsafe")) {
      requireFields(call, owner);
      field = owner.declaredField(call.text(1));
      if (field == null) {
        throw new Thrown("NoSuchFieldException", call.text(1));
      }
    }
    return call.machine().newObject(call.step(), FIELD, new Reflected(owner, field, false));
  }

  private static long setAccessible(Call call) {
    Reflected old = call.host(0, Reflected.class);
    if (old.field != null && !old.field.isPublic && call.truth(1)) {
      requireOpen(old.owner, call.context().stack.current().method.owner);
    }
    call.machine()
        .setMeaning(
            call.step().writable(call.value(0)),
            new Reflected(old.owner, old.field, call.truth(1)));
    return 0;
  }

  private static long readField(Call call) {
    Reflected reflected = call.host(0, Reflected.class);
    if (reflected.field != null) {
      throw new Unmodelled("reading " + reflected.field + " by reflection is not modelled");
    }
    if (!reflected.accessible) {
      throw new Thrown("IllegalAccessException", "theUnsafe is private");
    }
    return UnsafeNatives.instance(call.machine(), reflected.owner);
  }

  private static String typeName(VmClass type) {
    return type.component == null ? type.binaryName() : typeName(type.component) + "[]";
  }

  private static String described(VmClass type) {
    return (type.isPrimitive() ? "" : type.isInterface() ? "interface " : "class ") + type;
  }

  private static long mirrorOrNull(Call call, @Nullable VmClass type) {
    return type == null ? Values.NULL : call.machine().mirror(type);
  }
}
