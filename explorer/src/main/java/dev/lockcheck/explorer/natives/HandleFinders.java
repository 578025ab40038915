package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.natives.VarHandles.Target;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finding a {@code VarHandle}, through a lookup or for a field updater. */
final class HandleFinders {
  private HandleFinders() {}

  static @Nullable Native ofLookup(String name) {
    return switch (name) {
      case "lookup" -> call -> value(call, Lookup.of(call.context().stack.current().method.owner));
      case "privateLookupIn" -> HandleFinders::privateLookup;
      case "in" -> call -> value(call, lookup(call).in(call.type(1)));
      case "lookupClass" -> call -> call.machine().mirror(lookup(call).type());
      case "ensureInitialized" ->
          call -> {
            call.context().initialise(call.type(1));
            return call.value(1);
          };
      case "findVarHandle" -> call -> find(call, false);
      case "findStaticVarHandle" -> call -> find(call, true);
      case "unreflectVarHandle" ->
          call -> {
            VmField field = ReflectionNatives.field(call, 1);
            return handle(call, lookup(call), field.owner, field);
          };
      case "arrayElementVarHandle" -> HandleFinders::findElements;
      default -> null;
    };
  }

  static @Nullable Native ofUpdater(String name) {
    return switch (name) {
      case "find" -> HandleFinders::findForUpdater;
      case "receiverOf" ->
          call ->
              call.machine()
                  .mirror(caller(call).receiver(call.type(0), call.type(0).field(call.text(1))));
      default -> null;
    };
  }

  private static long privateLookup(Call call) {
    VmClass target = call.type(0);
    Lookup asking = call.host(1, Lookup.class);
    if (target.component != null || target.isPrimitive()) {
      throw new Thrown("IllegalArgumentException", target + " has no members");
    }
    if (asking.reach() != Lookup.Reach.PRIVATE) {
      throw new Thrown("IllegalAccessException", "the lookup has no private access to pass on");
    }
    ReflectionNatives.requireOpen(target, asking.type());
    return value(call, Lookup.of(target));
  }

  private static long find(Call call, boolean isStatic) {
    if (lookup(call).type().origin != Origin.FLOOR) {
      ReflectionNatives.requireFields(call, call.type(1));
    }
    VmField field = call.type(1).findField(call.text(2));
    VmClass type = call.type(3);
    if (field == null || typeOf(call, field) != type) {
      throw new Thrown("NoSuchFieldException", call.text(2));
    }
    if (field.isStatic != isStatic) {
      throw new Thrown(
          "IllegalAccessException", field + " is" + (isStatic ? " not" : "") + " static");
    }
    return handle(call, lookup(call), call.type(1), field);
  }

  /** The JDK's updaters check in this order, and wrap what reflection throws. */
  private static long findForUpdater(Call call) {
    if (call.value(0) == Values.NULL || call.value(1) == Values.NULL) {
      throw new Thrown("RuntimeException", "java.lang.NullPointerException");
    }
    VmClass owner = call.type(0);
    ReflectionNatives.requireFields(call, owner);
    VmField field = owner.declaredField(call.text(1));
    if (field == null) {
      throw new Thrown("RuntimeException", "java.lang.NoSuchFieldException: " + call.text(1));
    }
    Lookup caller = caller(call);
    if (!caller.reaches(owner, field)) {
      throw new Thrown(
          "RuntimeException", "java.lang.IllegalAccessException: " + outOfReach(caller, field));
    }
    boolean holdsReferences = call.truth(3);
    if (call.value(2) == Values.NULL || typeOf(call, field) != call.type(2)) {
      throw new Thrown(
          holdsReferences ? "ClassCastException" : "IllegalArgumentException",
          field + " is not of the updater's type");
    }
    if (holdsReferences && field.sort != 'L') {
      throw new Thrown("IllegalArgumentException", field + " must hold a reference");
    }
    if (!field.isVolatile || field.isStatic) {
      throw new Thrown("IllegalArgumentException", field + " must be a volatile instance field");
    }
    return handle(call, caller, owner, field);
  }

  private static long findElements(Call call) {
    VmClass array = call.type(0);
    if (array.component == null) {
      throw new Thrown("IllegalArgumentException", "not an array: " + array);
    }
    return handle(
        call, new Target(array, null, array.component, VmField.sortOf(array.name.substring(1))));
  }

  private static long handle(Call call, Lookup lookup, VmClass holder, VmField field) {
    if (!lookup.reaches(holder, field)) {
      throw new Thrown("IllegalAccessException", outOfReach(lookup, field));
    }
    return handle(
        call, new Target(lookup.receiver(holder, field), field, typeOf(call, field), field.sort));
  }

  private static long handle(Call call, Target target) {
    return call.machine().constant("java/lang/invoke/VarHandle", target);
  }

  private static String outOfReach(Lookup lookup, VmField field) {
    return lookup.type() + " cannot access " + field;
  }

  private static Lookup caller(Call call) {
    return Lookup.of(call.context().stack.requester().method.owner);
  }

  private static Lookup lookup(Call call) {
    return call.host(0, Lookup.class);
  }

  private static long value(Call call, Lookup lookup) {
    return call.machine().constant("java/lang/invoke/MethodHandles$Lookup", lookup);
  }

  private static VmClass typeOf(Call call, VmField field) {
    return call.machine().classes.get(Type.getType(field.descriptor));
  }
}
