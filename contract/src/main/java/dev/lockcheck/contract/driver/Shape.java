package dev.lockcheck.contract.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * The API of a lock class.
 *
 * @param unused methods that are named like a lock's but that no driver calls
 */
record Shape(
    ClassNode type,
    Side exclusive,
    @Nullable Side shared,
    @Nullable Method isFair,
    List<Method> unused) {

  List<Side> sides() {
    return shared == null ? List.of(exclusive) : List.of(exclusive, shared);
  }

  boolean isStatic() {
    return sides().stream().allMatch(Side::isStatic);
  }
}
