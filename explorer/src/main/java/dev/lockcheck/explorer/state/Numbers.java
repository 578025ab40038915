package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.Unmodelled;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Encodes numbers as values, interning those that do not fit and those that are unknown. */
public final class Numbers {
  private final List<Object> table = new ArrayList<>();
  private final Map<Object, Integer> indexes = new HashMap<>();

  public Numbers() {
    table.add("the place of Values.BLUR");
  }

  public long of(long number) {
    return number << 2 >> 2 == number ? Values.of(number) : intern(number) | Values.LARGE;
  }

  public long of(Unknown unknown) {
    return intern(unknown) | Values.UNKNOWN;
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
  public Unknown range(long value) {
    if (value == Values.BLUR) {
      throw new Unmodelled(
          "the range of a blurred counter is needed"); // The search drops the blur.
    }
    if (Values.isUnknown(value)) {
      return (Unknown) table.get(Values.payload(value));
    }
    return new Unknown(exact(value), exact(value), 0, false, 0);
  }

  /** Any floating-point value as the range of the integers around it. */
  public Unknown realRange(long value, boolean isFloat) {
    if (Values.isUnknown(value)) {
      return range(value);
    }
    double real = isFloat ? exactFloat(value) : exactDouble(value);
    return Math.abs(real) < 0x1p62
        ? new Unknown((long) Math.floor(real), (long) Math.ceil(real), 0, false, 0)
        : new Unknown(Long.MIN_VALUE, Long.MAX_VALUE, 0, false, 0);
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
