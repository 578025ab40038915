package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.symbolic.Range;
import dev.lockcheck.explorer.symbolic.Taint;
import dev.lockcheck.explorer.symbolic.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Encodes numbers as values, interning those that do not fit and those that are unknown. */
public final class Numbers {
  private final List<Object> table = new ArrayList<>();
  private final Map<Object, Integer> indexes = new HashMap<>();

  public long of(long number) {
    return number << 2 >> 2 == number ? Values.of(number) : intern(number) | Values.LARGE;
  }

  /** The havocked value with this range. */
  public long of(Range range) {
    return range.isPoint() ? of(range.low()) : intern(range) | Values.UNKNOWN;
  }

  public long ofDouble(double number) {
    return of(Double.doubleToRawLongBits(number));
  }

  public long ofFloat(float number) {
    return Values.of(Float.floatToRawIntBits(number));
  }

  /** The number in a value that is not unknown. */
  public long exact(long value) {
    return (value & 3) == Values.SMALL ? value >> 2 : (Long) table.get(Values.payload(value));
  }

  public double exactDouble(long value) {
    return Double.longBitsToDouble(exact(value));
  }

  public float exactFloat(long value) {
    return Float.intBitsToFloat(Values.payload(value));
  }

  /** Any integer value as a range. */
  public Range range(long value, Variables variables) {
    if (Values.isVariable(value)) {
      return variables.get(Values.variableId(value)).range();
    }
    return Values.isUnknown(value)
        ? (Range) table.get(Values.payload(value))
        : Range.of(exact(value));
  }

  /** Any floating-point value as the range of the integers around it. */
  public Range realRange(long value, boolean isFloat, Variables variables) {
    if (Values.isUnknown(value)) {
      return range(value, variables);
    }
    double real = isFloat ? exactFloat(value) : exactDouble(value);
    boolean fits = Math.abs(real) < 0x1p62;
    return new Range(
        fits ? (long) Math.floor(real) : Long.MIN_VALUE,
        fits ? (long) Math.ceil(real) : Long.MAX_VALUE,
        1,
        0,
        Taint.NONE,
        Range.Sort.REAL);
  }

  private long intern(Object key) {
    Integer index = indexes.get(key);
    if (index == null) {
      index = table.size();
      table.add(key);
      indexes.put(key, index);
    }
    return (long) index << 2;
  }
}
