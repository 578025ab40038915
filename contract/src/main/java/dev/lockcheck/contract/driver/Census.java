package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Survey.Skipped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Sorts the classes of a folder or jar into locks, their helpers, and locks that cannot be driven.
 */
final class Census {
  /** These have acquire() and release() too, but let many in, so they would be called broken. */
  private static final Pattern NOT_EXCLUSIVE =
      Pattern.compile(".*(Pool|Limiter|Throttle|Ref(erence)?Count|Allocator|Buffer|Cache).*");

  final List<Shape> locks = new ArrayList<>();
  final List<Skipped> undriven = new ArrayList<>();
  final List<Skipped> helpers = new ArrayList<>();

  private final Classes classes;
  private final DriverOptions options;
  private final Map<String, ClassNode> lockLike = new LinkedHashMap<>();
  private final Map<String, Shape> shapes = new LinkedHashMap<>();
  private final Map<String, String> obstacles = new HashMap<>();

  Census(Classes classes, List<String> names, DriverOptions options) {
    this.classes = classes;
    this.options = options;
    for (String name : names) {
      classes.find(name).ifPresent(this::examine);
      classes.trim();
    }
    lockLike.values().forEach(this::place);
  }

  private void examine(ClassNode type) {
    Shapes finder = new Shapes(classes, type, options);
    if ((type.access & Opcodes.ACC_SYNTHETIC) != 0
        || type.name.contains("$$Driver")
        || !finder.looksLikeLock()) {
      return;
    }
    lockLike.put(type.name, type);
    try {
      Shape shape = finder.find();
      if (!shape.isStatic() && options.constructor() == null) {
        new Constructors(classes, type).find();
      }
      if (NOT_EXCLUSIVE.matcher(Classes.simpleName(type.name)).matches()
          && !Shapes.isNamedLikeLock(type)
          && Role.of(shape.exclusive().waitingCall().method().name())
              .filter(role -> role.rank() > 0)
              .isPresent()) {
        throw new CannotDrive(
            "its name suggests that it is no mutex; if it is, name it with --class");
      }
      shapes.put(type.name, shape);
    } catch (CannotDrive e) {
      obstacles.put(type.name, e.reason());
    }
  }

  private void place(ClassNode type) {
    String name = Classes.binaryName(type.name);
    Optional<String> helper = helperRole(type);
    Shape shape = shapes.get(type.name);
    if (helper.isPresent()) {
      helpers.add(new Skipped(name, helper.get()));
    } else if (shape != null) {
      locks.add(shape);
    } else {
      undriven.add(new Skipped(name, obstacles.getOrDefault(type.name, "")));
    }
  }

  private Optional<String> helperRole(ClassNode type) {
    boolean drivable = shapes.containsKey(type.name);
    if ((type.access & Opcodes.ACC_INTERFACE) != 0 && !drivable) {
      return Optional.of("it is an interface");
    }
    if (!drivable && !hasLockMethods(type) && isDemonstration(type)) {
      return Optional.of("it is only named like a lock");
    }
    if (drivable && isBracket(Objects.requireNonNull(shapes.get(type.name)))) {
      return Optional.of(
          "it never waits, so it seems to be no lock; if it is, name it with --class");
    }
    for (ClassNode other : lockLike.values()) {
      if (!other.name.equals(type.name)) {
        String user = Classes.binaryName(other.name);
        if (!drivable && Classes.isAbstract(type) && classes.isA(other.name, type.name)) {
          return Optional.of("it is a base of " + user);
        }

        if (isPartOf(type, other, drivable)) {
          return Optional.of("it is a part of " + user);
        }
      }
    }
    return !drivable
            && !Classes.isAbstract(type)
            && new Constructors(classes, type).needsAnotherLock()
        ? Optional.of("it wraps another lock; to audit it, give --class and --new")
        : Optional.empty();
  }

  /** A test or a holder of the real lock: it has not even two methods that could be a lock's. */
  private static boolean isDemonstration(ClassNode type) {
    long methods =
        Method.declaredBy(type).stream()
            .filter(method -> !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC))
            .filter(method -> !method.name().matches("<.*|main|run|toString"))
            .count();
    return (methods < 2 && Classes.OBJECT.equals(type.superName))
        || Classes.simpleName(type.name).matches("(Test|Demo|Bench(mark)?)(?!And)[A-Z].*");
  }

  /** A tracer or a visitor has enter() and exit() too. */
  private boolean isBracket(Shape shape) {
    Call acquisition = shape.exclusive().waitingCall();
    return options.lock() == null
        && !Shapes.isNamedLikeLock(shape.type())
        && Role.of(acquisition.method().name()).filter(role -> !role.isUsual()).isPresent()
        && !acquisition.result().canFail()
        && !Idioms.mayWait(classes, shape.type().name, acquisition.method());
  }

  private boolean isPartOf(ClassNode type, ClassNode whole, boolean drivable) {
    Shape shape = shapes.get(whole.name);
    boolean nested = isIn(type, whole);
    if (shape == null && !(nested && hasLockMethods(whole))) {
      return false;
    }
    boolean created = isCreatedBy(type, whole);
    if (nested) {
      // A subclass is a lock in its own right.
      return !classes.isA(type.name, whole.name) && (created || isViewOf(type, shape));
    }
    return !drivable && created;
  }

  private boolean isCreatedBy(ClassNode type, ClassNode user) {
    return Idioms.createdBy(user).anyMatch(made -> classes.isA(made, type.name));
  }

  private static boolean isIn(ClassNode inner, ClassNode outer) {
    return Classes.outerOf(inner).filter(outer.name::equals).isPresent();
  }

  private static boolean isViewOf(ClassNode type, @Nullable Shape shape) {
    return shape != null && shape.sides().stream().anyMatch(s -> s.viewClass().equals(type.name));
  }

  /** A class that is only named like a lock may be a demonstration, with the real one inside. */
  private boolean hasLockMethods(ClassNode type) {
    return classes.methods(type.name).stream().anyMatch(m -> Role.of(m.name()).isPresent());
  }
}
