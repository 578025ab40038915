package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Value.Constant;
import dev.lockcheck.contract.driver.Value.Created;
import dev.lockcheck.contract.driver.Value.Given;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Chooses how to create a lock: once, or twice if its constructor takes a boolean. */
final class Constructors {
  private static final Pattern FACTORY = Pattern.compile("(new|create|make|of).*");
  private static final Pattern STARTS_HELD = Pattern.compile(".*((?<!un)locked|held|taken|busy).*");
  private static final Pattern STARTS_FREE = Pattern.compile(".*(unlocked|free|available|open).*");
  private static final Pattern PERMITS = Pattern.compile(".*permit.*");
  private static final Pattern STARTING_STATE = Pattern.compile(".*(state|value|owner|start).*");

  private final Classes classes;
  private final ClassNode type;

  Constructors(Classes classes, ClassNode type) {
    this.classes = classes;
    this.type = type;
  }

  List<Created> find() throws CannotDrive {
    if (Classes.isAbstract(type)) {
      throw new CannotDrive("it is abstract; audit a subclass, or create one with --new");
    }
    if ((type.access & Opcodes.ACC_ENUM) != 0) {
      throw new CannotDrive("it is an enum; name a constant with --new");
    }
    return makers().stream()
        .map(this::calls)
        .filter(calls -> !calls.isEmpty())
        .min(
            Comparator.comparing(
                    (List<Created> calls) -> calls.get(0).maker().is(Opcodes.ACC_PRIVATE))
                .thenComparing(calls -> !calls.get(0).maker().isConstructor())
                .thenComparing(calls -> !calls.get(0).maker().is(Opcodes.ACC_PUBLIC))
                // Its own default is safer than any number that we choose.
                .thenComparing(calls -> guesses(calls.get(0).maker()))
                .thenComparing(calls -> -calls.size()))
        .orElseThrow(
            () ->
                new CannotDrive(
                    "no arguments are known for "
                        + makers().stream().map(Method::display).collect(Collectors.joining(" or "))
                        + "; create it with --new"));
  }

  /** Whether it can only be made around another lock. */
  boolean needsAnotherLock() {
    return makers().stream()
        .allMatch(maker -> maker.parameters().stream().anyMatch(t -> Shapes.isView(classes, t)));
  }

  private List<Method> makers() {
    Type self = Type.getObjectType(type.name);
    return Method.declaredBy(type).stream()
        .filter(method -> !method.is(Opcodes.ACC_SYNTHETIC))
        .filter(
            method ->
                method.isConstructor()
                    || (method.isStatic()
                        && method.returns().equals(self)
                        && FACTORY.matcher(method.name()).matches()))
        .toList();
  }

  private static long guesses(Method maker) {
    return maker.parameters().stream().filter(t -> !t.equals(Type.BOOLEAN_TYPE)).count();
  }

  private List<Created> calls(Method maker) {
    List<Type> parameters = maker.parameters();
    if (!maker.reachableFrom(type.name)
        || parameters.stream().distinct().count() < parameters.size()) {
      return List.of();
    }
    List<List<Value>> argumentLists = List.of(List.of());
    for (int i = 0; i < parameters.size(); i++) {
      List<List<Value>> longer = new ArrayList<>();
      for (List<Value> arguments : argumentLists) {
        for (Value choice : choices(parameters.get(i), maker.parameterName(i))) {
          List<Value> extended = new ArrayList<>(arguments);
          extended.add(choice);
          longer.add(extended);
        }
      }
      argumentLists = longer;
    }
    return argumentLists.stream().map(arguments -> new Created(maker, arguments)).toList();
  }

  private List<Value> choices(Type parameter, String name) {
    if (parameter.equals(Type.BOOLEAN_TYPE)) {
      if (STARTS_HELD.matcher(name).matches() || STARTS_FREE.matcher(name).matches()) {
        return List.of(new Constant(!STARTS_HELD.matcher(name).matches()));
      }
      return List.of(new Constant(false), new Constant(true));
    }
    if (parameter.equals(Type.INT_TYPE)) {
      if (PERMITS.matcher(name).matches() || Classes.simpleName(type.name).contains("Semaphore")) {
        return List.of(new Constant(1));
      }
      if (STARTING_STATE.matcher(name).matches()) {
        return List.of();
      }
      boolean rounded = Idioms.needsPowerOfTwo(classes, type);
      return List.of(rounded ? Given.THREADS_AS_POWER_OF_TWO : Given.THREADS);
    }
    if (parameter.equals(Type.getType(String.class)) && name.matches(".*(name|label)")) {
      return List.of(new Constant("audited"));
    }
    return Classes.outerOf(type)
        .filter(outer -> Type.getObjectType(outer).equals(parameter))
        .flatMap(classes::find)
        .filter(outer -> !Classes.isAbstract(outer))
        .stream()
        .flatMap(outer -> Method.declaredBy(outer).stream())
        .filter(method -> method.isConstructor() && method.parameters().isEmpty())
        .<Value>map(constructor -> new Created(constructor, List.of()))
        .toList();
  }
}
