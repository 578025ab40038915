package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Accesses;
import dev.lockcheck.explorer.vm.Arithmetic;
import dev.lockcheck.explorer.vm.Context;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** An access method of {@code VarHandle} or {@code Unsafe}, whose name says what it does. */
record AccessOperation(String verb, Order order) {
  private static final Pattern NAME =
      Pattern.compile(
          "(getAndSet|getAndAdd|getAndBitwise(?:Or|And|Xor)|compareAnd(?:Set|Swap|Exchange)|weakCompareAndSet|putOrdered|get|set|put)"
              + "(?:Int|Long|Boolean|Byte|Short|Char|Float|Double|Object|Reference)?"
              + "(Volatile|Acquire|Release|Opaque|Plain|)");

  static @Nullable AccessOperation named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    String verb = parts.group(1);
    boolean simple = verb.length() == 3;
    Order order =
        switch (parts.group(2)) {
          case "Volatile" -> Order.VOLATILE;
          case "Acquire" -> Order.ACQUIRE;
          case "Release" -> Order.RELEASE;
          case "Opaque", "Plain" -> Order.OPAQUE; // Only an update says "Plain", and is opaque.
          default -> simple ? Order.PLAIN : Order.VOLATILE;
        };
    return switch (verb) {
      case "put" -> new AccessOperation("set", order);
      case "putOrdered" -> new AccessOperation("set", Order.RELEASE);
      case "compareAndSwap" -> new AccessOperation("compareAndSet", order);
      default -> new AccessOperation(verb, order);
    };
  }

  static @Nullable Native fence(String name) {
    // Java's load-load and store-store fences are its acquire and release fences in HotSpot.
    Order order =
        switch (name) {
          case "fullFence" -> Order.VOLATILE;
          case "acquireFence", "loadFence", "loadLoadFence" -> Order.ACQUIRE;
          case "releaseFence", "storeFence", "storeStoreFence" -> Order.RELEASE;
          default -> null;
        };
    return order == null ? null : call -> Accesses.fence(call.context(), order) ? 0 : Values.NONE;
  }

  /** How many values it takes, after the location. */
  int operands() {
    return verb.equals("get") ? 0 : verb.contains("ompareAnd") ? 2 : 1;
  }

  /** Whether a variable of this sort supports it. */
  boolean appliesTo(char sort) {
    String unsupported = verb.equals("getAndAdd") ? "LZ" : verb.contains("Bitwise") ? "LFD" : "";
    return unsupported.indexOf(sort) < 0;
  }

  boolean returnsSuccess() {
    return verb.endsWith("ompareAndSet");
  }

  /** Returns the method's result, or {@link Values#NONE} if the thread must stop first. */
  long perform(Context context, Access access, long first, long second) {
    return switch (verb) {
      case "get" -> Accesses.load(context, access);
      case "set" -> Accesses.store(context, access, first) ? 0 : Values.NONE;
      case "getAndSet" -> Accesses.swap(context, access, verb, first, old -> first);
      case "compareAndSet", "weakCompareAndSet", "compareAndExchange" -> {
        Accesses.Comparison seen =
            Accesses.compareAndSet(context, access, first, second, verb.startsWith("weak"));
        yield returnsSuccess() && seen.witness() != Values.NONE
            ? Values.of(seen.succeeded())
            : seen.witness();
      }
      default ->
          Accesses.swap(
              context,
              access,
              verb,
              first,
              old -> combine(context, access.field().sort, old, first));
    };
  }

  private long combine(Context context, char sort, long old, long operand) {
    int opcode =
        switch (verb) {
          case "getAndAdd" -> Opcodes.IADD;
          case "getAndBitwiseOr" -> Opcodes.IOR;
          case "getAndBitwiseAnd" -> Opcodes.IAND;
          default -> Opcodes.IXOR;
        };
    int typed = Math.max(0, "IJFD".indexOf(sort));
    long result = Arithmetic.apply(context, opcode + typed, old, operand);
    int narrowing = "BCS".indexOf(sort);
    return narrowing < 0 ? result : Arithmetic.apply(context, Opcodes.I2B + narrowing, result, 0);
  }
}
