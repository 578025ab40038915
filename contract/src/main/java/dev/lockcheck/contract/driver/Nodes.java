package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Value.Created;
import dev.lockcheck.contract.driver.Value.Given;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Finds how to make the queue node that a caller passes to a lock. */
final class Nodes {
  private Nodes() {}

  static @Nullable Created passedTo(Classes classes, String lock, Method acquire) {
    return acquire.parameters().stream()
        .filter(type -> type.getSort() == Type.OBJECT && !ClassFiles.inJdk(type.getInternalName()))
        .flatMap(type -> makers(classes, lock, type))
        .filter(maker -> maker.reachableFrom(lock) && !maker.is(Opcodes.ACC_SYNTHETIC))
        .filter(maker -> maker.isConstructor() || maker.isStatic() || !acquire.isStatic())
        .flatMap(maker -> withArguments(classes, lock, maker).stream())
        .min(
            Comparator.comparing((Created node) -> node.maker().isConstructor())
                .thenComparing(node -> node.arguments().size()))
        .orElse(null);
  }

  private static Stream<Method> makers(Classes classes, String lock, Type node) {
    Stream<Method> factories =
        classes.methods(lock).stream()
            .filter(method -> method.returns().equals(node) && !method.is(Opcodes.ACC_PRIVATE))
            .filter(method -> method.name().matches("(new|create|make|alloc).*"));
    Stream<Method> constructors =
        classes.find(node.getInternalName()).filter(type -> !Classes.isAbstract(type)).stream()
            .flatMap(type -> Method.declaredBy(type).stream())
            .filter(Method::isConstructor);
    return Stream.concat(factories, constructors);
  }

  private static Optional<Created> withArguments(Classes classes, String lock, Method maker) {
    List<Value> arguments =
        maker.parameters().stream()
            .filter(type -> type.getSort() == Type.OBJECT)
            .map(Type::getInternalName)
            .<Value>mapMulti(
                (type, values) -> {
                  if (type.equals("java/lang/Thread")) {
                    values.accept(Given.CURRENT_THREAD);
                  } else if (!type.equals(Classes.OBJECT) && classes.isA(lock, type)) {
                    values.accept(Given.LOCK);
                  }
                })
            .toList();
    return arguments.size() == maker.parameters().size()
        ? Optional.of(new Created(maker, arguments))
        : Optional.empty();
  }
}
