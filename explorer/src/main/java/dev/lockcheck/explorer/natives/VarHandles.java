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

/** One call site that uses {@code VarHandle}s. */
final class VarHandles implements Native {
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
  record Target(VmClass holder, @Nullable VmField field, VmClass type, char sort) {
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
      if (operands > 1) {
        context.checkCast(one, target.type);
      }
      checkStored(context, target, access, operands > 1 ? two : one);
    }
    long value = operation.perform(context, access, one, two);
    if (value != Values.NONE && resultClass != null) {
      context.checkCast(value, resultClass);
    }
    return value;
  }

  /** An array may be of a narrower type than its handle. */
  private static void checkStored(Context context, Target target, Access access, long value) {
    VmClass component = access.field().owner.component;
    if (value == Values.NULL) {
      return;
    }
    VmClass stored = context.object(value).type;
    if (component != null && component != target.type && !stored.isSubtypeOf(component)) {
      throw new Thrown("ArrayStoreException", stored.binaryName());
    }
    context.checkCast(value, target.type);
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
    if (!operation.appliesTo(target.sort)) {
      throw new Thrown("UnsupportedOperationException", operation.verb() + " on a " + target.type);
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
