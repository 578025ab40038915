package dev.lockcheck.explorer.floor;

import java.lang.reflect.Array;
import java.security.PrivilegedAction;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces single methods of Object, String, System, Math and AccessController. */
final class Patches {
  private Patches() {}

  static String toStringPatch(Object object) {
    return Floor.copyOf(Floor.unknownText());
  }

  static String valueOfPatch(@Nullable Object object) {
    return object == null ? "null" : object.toString();
  }

  /** Doubles its way there, since a text beyond a certain length just becomes unknown. */
  static String repeatPatch(String text, int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count is negative");
    }
    String result = "";
    String power = text;
    for (int left = count; left > 0; left >>= 1) {
      result = (left & 1) == 0 ? result : Floor.concat(result, power);
      power = Floor.concat(power, power);
    }
    return count == 1 ? text : count == 0 ? "" : Floor.copyOf(result);
  }

  static String formatPatch(String format, Object[] arguments) {
    return Floor.copyOf(Floor.unknownText());
  }

  static String formattedPatch(String format, Object[] arguments) {
    return Floor.copyOf(Floor.unknownText());
  }

  static double randomPatch() {
    return Floor.randomFraction(true);
  }

  static Object doPrivilegedPatch(PrivilegedAction<?> action) {
    return action.run();
  }

  static Object doPrivilegedPatch(PrivilegedExceptionAction<?> action)
      throws PrivilegedActionException {
    try {
      return action.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new PrivilegedActionException(e);
    }
  }

  /** Copies one element at a time, since other threads can see a copy half done. */
  static void arraycopyPatch(Object from, int start, Object to, int at, int length) {
    Class<?> source = from.getClass();
    Class<?> target = to.getClass();
    boolean ofReferences = from instanceof Object[] && to instanceof Object[];
    if (!ofReferences && !(source.isArray() && source.equals(target))) {
      throw new ArrayStoreException("arraycopy: type mismatch");
    }
    if (length < 0
        || start < 0
        || at < 0
        || start > Array.getLength(from) - length
        || at > Array.getLength(to) - length) {
      throw new ArrayIndexOutOfBoundsException("arraycopy");
    }
    boolean backwards = Objects.equals(from, to) && at > start;
    for (int done = 0; done < length; done++) {
      int i = backwards ? length - 1 - done : done;
      copyElement(from, start + i, to, at + i);
    }
  }

  private static void copyElement(Object from, int i, Object to, int j) {
    if (from instanceof Object[] source && to instanceof Object[] target) {
      target[j] = source[i];
    } else if (from instanceof int[] source && to instanceof int[] target) {
      target[j] = source[i];
    } else if (from instanceof long[] source && to instanceof long[] target) {
      target[j] = source[i];
    } else if (from instanceof boolean[] source && to instanceof boolean[] target) {
      target[j] = source[i];
    } else if (from instanceof byte[] source && to instanceof byte[] target) {
      target[j] = source[i];
    } else if (from instanceof char[] source && to instanceof char[] target) {
      target[j] = source[i];
    } else if (from instanceof short[] source && to instanceof short[] target) {
      target[j] = source[i];
    } else if (from instanceof float[] source && to instanceof float[] target) {
      target[j] = source[i];
    } else {
      ((double[]) to)[j] = ((double[]) from)[i];
    }
  }
}
