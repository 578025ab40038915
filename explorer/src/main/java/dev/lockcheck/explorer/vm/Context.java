package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Affine;
import dev.lockcheck.explorer.symbolic.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that an instruction can touch. */
public final class Context {
  private static final int MAX_ARRAY = 1 << 22;

  public final Machine machine;
  public final Query query;
  public final CallStack stack;
  public final Step step;

  /** The floating-point values of this step that are multiples of integers. */
  final Map<Long, ScaledNumber> scaled = new HashMap<>(0);

  /** What each division of this step dropped, by its dividend and divisor. */
  final Map<List<Object>, Affine> remainders = new HashMap<>();

  Context(Machine machine, Query query, CallStack stack, Step step) {
    this.machine = machine;
    this.query = query;
    this.stack = stack;
    this.step = step;
  }

  /** The object behind a reference that may be null. */
  public Obj object(long reference) {
    if (reference == Values.NULL) {
      throw new Thrown("NullPointerException", null);
    }
    return step.state.object(reference);
  }

  public long allocate(VmClass type) {
    return step.allocate(new Obj(type, type.instanceFields.size()));
  }

  public long allocateArray(VmClass type, int length) {
    if (length < 0) {
      throw new Thrown("NegativeArraySizeException", String.valueOf(length));
    }
    if (length > MAX_ARRAY) {
      throw new Unmodelled("an array of " + length + " elements is too large to explore");
    }
    Obj array = new Obj(type, length);
    array.elements = stack.requester().elementsOf(type);
    return step.allocate(array);
  }

  public void initialise(VmClass type) {
    if (type.statics == 0) {
      machine.initialiser.initialise(this, type);
    }
  }

  public void checkCast(long reference, VmClass type) {
    if (reference != Values.NULL && !object(reference).type.isSubtypeOf(type)) {
      throw new Thrown("ClassCastException", object(reference).type + " cannot be cast to " + type);
    }
  }

  /** Any integer value as a range. */
  public Range range(long value) {
    return machine.numbers.range(value, step.state.variables);
  }

  /** Any floating-point value as the range of the integers around it. */
  public Range realRange(long value, boolean isFloat) {
    return machine.numbers.realRange(value, isFloat, step.state.variables);
  }
}
