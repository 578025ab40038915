package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.symbolic.Symbol;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Monitors;
import dev.lockcheck.explorer.vm.Natives.Native;
import dev.lockcheck.explorer.vm.Thrown;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code Object}, {@code System}, and what the JDK asks of the JVM. */
final class SystemNatives {
  private static final Set<String> HOST_PROPERTIES =
      Set.of(
          "java.version",
          "java.specification.version",
          "java.vm.name",
          "os.name",
          "os.arch",
          "line.separator");

  private SystemNatives() {}

  static @Nullable Native of(VmMethod method) {
    return switch (method.name) {
      case "getClass" -> call -> call.machine().mirror(call.object(0).type);
      case "hashCode", "identityHashCode" -> EnvironmentNatives::identityHash;
      case "clone" -> SystemNatives::cloneArray;
      case "notify", "notifyAll" ->
          call -> {
            Monitors.wake(call.context(), call.value(0), method.name.equals("notifyAll"));
            return 0;
          };
      case "nanoTime" -> Clocks.reading(Symbol.Kind.NANOS);
      case "currentTimeMillis" -> Clocks.reading(Symbol.Kind.MILLIS);
      case "getProperty", "getenv" ->
          method.argumentSlots == 0 ? null : call -> property(call, method);
      case "lineSeparator" -> call -> call.machine().string("\n");
      case "getRuntime" -> call -> call.machine().constant("java/lang/Runtime", "runtime");
      case "availableProcessors" -> EnvironmentNatives::processors;
      case "VMSupportsCS8" -> call -> Values.of(true);
      case "getSecurityManager",
          "getExtendedNPEMessage",
          "getSavedProperty",
          "initializeFromArchive",
          "getRandomSeedForDumping",
          "isDumpingArchive",
          "reachabilityFence" ->
          call -> 0;
      default -> null;
    };
  }

  static long assuming(Call call, String assumption, long result) {
    call.step().precision.assumptions.add(assumption);
    return result;
  }

  private static long property(Call call, VmMethod method) {
    String name = call.text(0);
    if (method.name.equals("getProperty") && name.isEmpty()) {
      throw new Thrown("IllegalArgumentException", "a property needs a name");
    }
    if (method.name.equals("getProperty") && HOST_PROPERTIES.contains(name)) {
      String value = System.getProperty(name, "");
      return assuming(call, name + " is \"" + value.strip() + "\"", call.machine().string(value));
    }
    long fallback = method.argumentSlots == 2 ? call.value(1) : Values.NULL;
    var asker = call.context().stack.checkedFrame();
    return asker != null && asker.origin() == Origin.USER
        ? assuming(call, name + " is not set", fallback)
        : fallback;
  }

  private static long cloneArray(Call call) {
    Obj original = call.object(0);
    VmField elements = original.elements;
    if (elements == null
        || (call.step().state.concurrent
            && original.shared
            && call.step().precision.of(elements).isCommunicated())) {
      throw new Unmodelled("clone() is modelled only for arrays that no other thread writes");
    }
    long copy = call.context().allocateArray(original.type, original.slots.length);
    System.arraycopy(
        original.slots, 0, call.context().object(copy).slots, 0, original.slots.length);
    return copy;
  }
}
