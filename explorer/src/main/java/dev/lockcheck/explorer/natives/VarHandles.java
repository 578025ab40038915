package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Accesses;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Context;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Finding {@code VarHandle}s, and one call site that uses them. */
final class VarHandles implements Native {
  private static final String LOOKUP = "java/lang/invoke/MethodHandles$Lookup";

  /** Each primitive type widens to those after it. */
  private static final String WIDENING = "BSIJFD";

  private final AccessOperation operation;
  private final Type[] arguments;
  private final Type result;
  private @Nullable Target checked;
  private @Nullable VmClass resultClass;

  /**
   * What a handle means: a field of {@code holder}, or with no field the elements of that array.
   */
  private record Target(VmClass holder, @Nullable VmField field, VmClass type, char sort) {
    int coordinates() {
      return field == null ? 2 : field.isStatic ? 0 : 1;
    }
  }

  private VarHandles(AccessOperation operation, String descriptor) {
    this.operation = operation;
    this.arguments = Type.getArgumentTypes(descriptor);
    this.result = Type.getReturnType(descriptor);
  }

  static @Nullable Native accessor(String name, String descriptor) {
    AccessOperation operation = AccessOperation.named(name);
    return operation == null ? null : new VarHandles(operation, descriptor);
  }

  static @Nullable Native finder(String name) {
    return switch (name) {
      case "lookup" ->
          call -> call.machine().constant(LOOKUP, call.context().stack.current().method.owner);
      case "privateLookupIn" -> call -> call.machine().constant(LOOKUP, call.type(0));
      case "in" -> call -> call.machine().constant(LOOKUP, call.type(1));
      case "lookupClass" -> call -> call.machine().mirror(call.type(0));
      case "ensureInitialized" ->
          call -> {
            call.context().initialise(call.type(1));
            return call.value(1);
          };
      case "findVarHandle" -> call -> find(call, false);
      case "findStaticVarHandle" -> call -> find(call, true);
      case "unreflectVarHandle" ->
          call -> handle(call, call.host(1, VmField.class).owner, call.host(1, VmField.class));
      case "arrayElementVarHandle" -> VarHandles::findElements;
      case "volatileField" -> VarHandles::findVolatile;
      default -> null;
    };
  }

  private static long find(Call call, boolean isStatic) {
    VmField field = call.type(1).findField(call.text(2));
    if (field == null || typeOf(call, field) != call.type(3)) {
      throw new Thrown("NoSuchFieldException", call.text(2));
    }
    if (field.isStatic != isStatic
        || (field.isPrivate && !field.owner.nestName().equals(call.type(0).nestName()))) {
      throw new Thrown("IllegalAccessException", field.toString());
    }
    return handle(call, call.type(1), field);
  }

  private static long findVolatile(Call call) {
    VmField field = call.type(0).declaredField(call.text(1));
    if (field == null
        || !field.isVolatile
        || field.isStatic
        || typeOf(call, field) != call.type(2)) {
      throw new Thrown(
          "IllegalArgumentException",
          call.text(1) + " must be a volatile field of the updater's type");
    }
    return handle(call, call.type(0), field);
  }

  private static long findElements(Call call) {
    VmClass array = call.type(0);
    if (array.component == null) {
      throw new Thrown("IllegalArgumentException", "not an array: " + array);
    }
    return handle(
        call, new Target(array, null, array.component, VmField.sortOf(array.name.substring(1))));
  }

  private static long handle(Call call, VmClass holder, VmField field) {
    return handle(call, new Target(holder, field, typeOf(call, field), field.sort));
  }

  private static long handle(Call call, Target target) {
    return call.machine().constant("java/lang/invoke/VarHandle", target);
  }

  private static VmClass typeOf(Call call, VmField field) {
    return call.machine().classes.get(Type.getType(field.descriptor));
  }

  @Override
  public long call(Call call) {
    Context context = call.context();
    Target target = call.host(0, Target.class);
    if (!target.equals(checked)) {
      checkSignature(call, target);
    }
    int first = 1 + target.coordinates();
    int operands = operation.operands();
    long one = operands > 0 ? call.value(first) : 0;
    long two = operands > 1 ? call.value(first + arguments[first - 1].getSize()) : 0;
    Access access = locate(call, target);
    if (target.sort == 'L') {
      context.checkCast(one, target.type);
      context.checkCast(two, target.type);
    }
    long value = operation.perform(context, access, one, two);
    if (value != Values.NONE && resultClass != null) {
      context.checkCast(value, resultClass);
    }
    return value;
  }

  private Access locate(Call call, Target target) {
    VmField field = target.field;
    if (field != null && field.isStatic) {
      call.context().initialise(field.owner);
      return new Access(field.owner.statics, field.slot, field, operation.order());
    }
    call.context().checkCast(call.value(1), target.holder);
    return field == null
        ? Accesses.element(call.context(), call.value(1), call.value(2), operation.order())
        : new Access(call.value(1), field.slot, field, operation.order());
  }

  /** A handle converts its arguments as a method call would, or throws at run time. */
  private void checkSignature(Call call, Target target) {
    int coordinates = target.coordinates();
    if (arguments.length != coordinates + operation.operands()) {
      throw wrongType();
    }
    if (target.field != null && target.field.isFinal && operation.operands() > 0) {
      throw new Thrown(
          "UnsupportedOperationException", "a handle cannot write the final " + target.field);
    }
    for (int i = 0; i < arguments.length; i++) {
      checkConversion(sortOf(arguments[i]), i >= coordinates ? target.sort : i == 0 ? 'L' : 'I');
    }
    boolean returnsValue = result.getSort() != Type.VOID && !operation.returnsSuccess();
    if (returnsValue) {
      checkConversion(target.sort, sortOf(result));
    }
    resultClass = returnsValue && target.sort == 'L' ? call.machine().classes.get(result) : null;
    checked = target;
  }

  private static void checkConversion(char from, char to) {
    if (from == to) {
      return;
    }
    int wider = WIDENING.indexOf(to);
    boolean widens =
        from == 'C' ? wider >= 2 : WIDENING.indexOf(from) >= 0 && WIDENING.indexOf(from) < wider;
    if (from == 'L' || to == 'L' || (widens && wider > 3)) {
      throw new Unmodelled(
          "a VarHandle call that boxes a value, or makes it floating-point, is not modelled; cast it to the field's type");
    }
    if (!widens) {
      throw wrongType();
    }
  }

  private static char sortOf(Type type) {
    return VmField.sortOf(type.getDescriptor());
  }

  private static Thrown wrongType() {
    return new Thrown(
        "java/lang/invoke/WrongMethodTypeException", "the call does not fit the handle's type");
  }
}
