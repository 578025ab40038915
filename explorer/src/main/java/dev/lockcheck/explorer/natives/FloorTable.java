package dev.lockcheck.explorer.natives;

import static java.util.Map.entry;

import dev.lockcheck.explorer.code.Substitutions;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Natives;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The one table of all that is modelled. Everything else runs as its own bytecode, or is refused.
 */
public final class FloorTable implements Substitutions, Natives {
  private static final String FLOOR = "dev/lockcheck/explorer/floor/";
  private static final String ATOMIC = "java/util/concurrent/atomic/";
  private static final String VAR_HANDLE = "java/lang/invoke/VarHandle";

  private static final Map<String, String> STAND_INS =
      Map.ofEntries(
          standIn("java/lang/Thread"),
          standIn("java/lang/ThreadLocal"),
          standIn("java/lang/InheritableThreadLocal"),
          standIn("java/lang/Throwable"),
          standIn("java/lang/StringBuilder"),
          standIn("java/lang/ref/WeakReference"),
          standIn("java/util/Random"),
          standIn("java/util/concurrent/ThreadLocalRandom"),
          standIn("java/util/concurrent/ForkJoinPool"),
          standIn("java/util/concurrent/locks/LockSupport"),
          standIn(ATOMIC + "LongAdder"));

  private static final Set<String> OPAQUE =
      Set.of(
          "java/lang/Class",
          "java/lang/Runtime",
          "java/lang/String",
          "java/lang/System",
          "java/lang/invoke/MethodHandles",
          "java/lang/invoke/MethodHandles$Lookup",
          "java/lang/ref/Reference",
          "java/lang/reflect/AccessibleObject",
          "java/lang/reflect/Field",
          "java/security/AccessController",
          "jdk/internal/misc/CDS",
          "jdk/internal/misc/Unsafe",
          "jdk/internal/misc/VM",
          "sun/misc/Unsafe",
          VAR_HANDLE);

  /** Printing and logging. The locks inside the real ones are deliberately not counted on. */
  private static final List<String> SILENT_PREFIXES =
      List.of(
          "java/io/PrintStream",
          "java/lang/System$Logger",
          "java/util/logging/",
          "org/apache/commons/logging/",
          "org/apache/log4j/",
          "org/apache/logging/log4j/",
          "org/slf4j/");

  public FloorTable() {}

  @Override
  public Map<String, String> standIns() {
    return STAND_INS;
  }

  @Override
  public List<String> patchesOf(String className) {
    return switch (className) {
      case "java/lang/Object" -> List.of(FLOOR + "Patches", FLOOR + "Waits");
      case "java/lang/String",
          "java/lang/System",
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/security/AccessController" ->
          List.of(FLOOR + "Patches");
      case "java/util/concurrent/TimeUnit", "sun/misc/Unsafe", "jdk/internal/misc/Unsafe" ->
          List.of(FLOOR + "Waits");
      case ATOMIC + "AtomicIntegerFieldUpdater" -> List.of(FLOOR + "IntUpdater");
      case ATOMIC + "AtomicLongFieldUpdater" -> List.of(FLOOR + "LongUpdater");
      case ATOMIC + "AtomicReferenceFieldUpdater" -> List.of(FLOOR + "ReferenceUpdater");
      default -> List.of();
    };
  }

  @Override
  public @Nullable Native of(VmMethod method) {
    return switch (method.owner.name) {
      case "dev/lockcheck/explorer/Model" -> HarnessNatives.of(method.name);
      case FLOOR + "Floor" -> floor(method.name);
      case FLOOR + "UpdatedField" -> HandleFinders.ofUpdater(method.name);
      case FLOOR + "Waits" -> BlockingNatives.of(method.name);
      case "java/lang/Thread" ->
          method.name.equals("yield") || method.name.equals("onSpinWait")
              ? Clocks::pause
              : ThreadNatives.ofThread(method.name);
      case VAR_HANDLE -> AccessOperation.fence(method.name);
      case "sun/misc/Unsafe", "jdk/internal/misc/Unsafe" -> UnsafeNatives.of(method);
      case "java/lang/Class",
          "java/lang/reflect/Field",
          "java/lang/reflect/AccessibleObject",
          "java/lang/reflect/Array" ->
          ReflectionNatives.of(method);
      case "java/lang/invoke/MethodHandles", "java/lang/invoke/MethodHandles$Lookup" ->
          HandleFinders.ofLookup(method.name);
      case "java/lang/Object",
          "java/lang/System",
          "java/lang/Runtime",
          "java/lang/NullPointerException",
          "java/lang/ref/Reference",
          "jdk/internal/misc/VM",
          "jdk/internal/misc/CDS",
          ATOMIC + "AtomicLong" ->
          SystemNatives.of(method);
      case "java/lang/String",
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double" ->
          PureFunctions.of(method);
      default -> null;
    };
  }

  private static @Nullable Native floor(String name) {
    return switch (name) {
      case "random", "randomInt", "randomFraction" -> Draws.of(name);
      case "isUnknown" -> call -> Values.of(Values.isUnknown(call.value(0)));
      case "choose" -> HarnessNatives.of(name);
      case "copyOf" -> call -> call.machine().newString(call.step(), call.host(0, Object.class));
      case "concat", "unknownText" -> PureFunctions.ofText(name);
      case "assume" -> call -> SystemNatives.assuming(call, call.text(0), 0);
      default -> ThreadNatives.ofFloor(name);
    };
  }

  @Override
  public @Nullable Native ofCallSite(String owner, String name, String descriptor) {
    if (isSilent(owner) || (owner.equals("java/lang/System") && name.equals("getLogger"))) {
      return call -> silentValue(call.machine(), Type.getReturnType(descriptor));
    }
    return owner.equals(VAR_HANDLE) ? VarHandles.accessor(name, descriptor) : null;
  }

  @Override
  public long staticValue(Machine machine, VmClass owner, String name, String descriptor) {
    Type type = Type.getType(descriptor);
    if (type.getSort() == Type.OBJECT && isSilent(type.getInternalName())) {
      return silentValue(machine, type);
    }
    return UnsafeNatives.staticValue(machine, owner, name);
  }

  @Override
  public boolean isOpaque(String className) {
    return OPAQUE.contains(className);
  }

  @Override
  public boolean isSilent(String className) {
    for (String prefix : SILENT_PREFIXES) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private long silentValue(Machine machine, Type type) {
    if (type.getSort() < Type.ARRAY) {
      return Values.of(0);
    } else if (isSilent(type.getInternalName())) {
      return machine.constant(type.getInternalName(), "silent");
    } else if (type.getInternalName().equals("java/lang/String")) {
      return machine.string(Machine.UNKNOWN_TEXT);
    }
    throw new Unmodelled("a logger's " + type.getClassName() + " is not modelled");
  }

  private static Map.Entry<String, String> standIn(String name) {
    return entry(name, FLOOR + name.substring(name.lastIndexOf('/') + 1) + "StandIn");
  }
}
