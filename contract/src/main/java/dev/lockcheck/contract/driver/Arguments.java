package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Value.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Chooses the arguments of acquisitions and releases, from their types and names. */
final class Arguments {
  private static final Type TIME_UNIT = Type.getObjectType("java/util/concurrent/TimeUnit");
  private static final Type DURATION = Type.getObjectType("java/time/Duration");
  private static final Type THREAD = Type.getObjectType("java/lang/Thread");

  private static final Pattern TIME =
      Pattern.compile(".*(time|milli|nano|wait|sec|duration|patience).*|ms|ns");
  private static final Pattern DEADLINE = Pattern.compile(".*(deadline|until).*");
  private static final Pattern TOKEN = Pattern.compile(".*(ticket|stamp|token).*");

  /** Threads that passed different keys or amounts would not be asking for the same thing. */
  private static final Pattern SAME_FOR_ALL =
      Pattern.compile(
          ".*(key|hash|stripe|segment|bucket|resource|permits|amount|count|weight|spins|tries"
              + "|attempts).*|arg|acquires|releases");

  private Arguments() {}

  /** Empty if there is a parameter that nothing fits. */
  static Optional<List<Value>> ofAcquisition(Method method, @Nullable Type node) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      Value value = acquisitionArgument(method, i, node);
      if (value == null || values.contains(value)) {
        return Optional.empty();
      }
      values.add(value);
    }
    return Optional.of(values);
  }

  private static @Nullable Value acquisitionArgument(
      Method method, int index, @Nullable Type node) {
    List<Type> types = method.parameters();
    Type type = types.get(index);
    if (isNumber(type)) {
      boolean hasUnit = index + 1 < types.size() && types.get(index + 1).equals(TIME_UNIT);
      if (hasUnit) {

        return type.equals(Type.LONG_TYPE) ? Given.AMOUNT : Given.MILLIS;
      }
      return number(method, index);
    }
    if (type.equals(TIME_UNIT) && index > 0) {
      return types.get(index - 1).equals(Type.LONG_TYPE) ? Given.UNIT : Given.MILLIS_UNIT;
    }
    if (type.equals(DURATION)) {
      return Given.DURATION;
    }
    if (type.equals(THREAD)) {
      return Given.CURRENT_THREAD;
    }
    return type.equals(node) ? Given.NODE : null;
  }

  private static @Nullable Value number(Method method, int index) {
    String name = method.parameterName(index);
    if (DEADLINE.matcher(name).matches() || TOKEN.matcher(name).matches()) {
      return null;
    }
    boolean isLong = method.parameters().get(index).equals(Type.LONG_TYPE);
    boolean mayBeTime = isLong && method.returns().getSort() != Type.VOID;
    if (TIME.matcher(name).matches() || (mayBeTime && name.length() <= 1)) {
      String words = method.name().toLowerCase(Locale.ROOT) + " " + name;
      if (words.contains("nano") || words.matches(".*[ _t]ns") || Idioms.countsNanos(method)) {
        return Given.NANOS;
      }
      return words.matches(".*(?<!milli|micro|m)sec.*") ? Given.SECONDS : Given.MILLIS;
    }
    return SAME_FOR_ALL.matcher(name).matches() ? new Value.Constant(1) : Given.THREAD_NUMBER;
  }

  /** A release gets what the acquisition was given, and then what it returned. */
  static Optional<List<Value>> ofRelease(Method release, Method acquire, List<Value> given) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < release.parameters().size(); i++) {
      Type type = release.parameters().get(i);
      int position = acquire.parameters().indexOf(type);
      Value passed = position < 0 ? null : given.get(position);
      boolean returned = type.equals(acquire.returns()) && !values.contains(Given.TOKEN);
      if (passed != null
          && !values.contains(passed)
          && !(passed instanceof Given time && time.isTimeout())
          && !(returned && TOKEN.matcher(release.parameterName(i)).matches())) {
        values.add(passed);
      } else if (returned) {
        values.add(Given.TOKEN);
      } else if (type.equals(THREAD)) {
        values.add(Given.CURRENT_THREAD);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  static boolean isNumber(Type type) {
    return type.equals(Type.INT_TYPE) || type.equals(Type.LONG_TYPE);
  }
}
