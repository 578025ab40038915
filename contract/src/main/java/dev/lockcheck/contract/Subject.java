package dev.lockcheck.contract;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A lock, compiled and ready for any engine.
 *
 * @param className the lock's binary name
 * @param variant what tells this subject from others of its class, such as "true" for a constructor
 *     argument; usually empty
 * @param classpath holds the lock, what it needs and its driver, but not lockcheck's own classes
 * @param driverClass a public {@link LockDriver}, unique to this subject
 * @param exclusive what the exclusive side offers; a lock with timed acquisition only lacks {@link
 *     Operation#LOCK}
 * @param shared what the read side offers; empty if there is none
 * @param howDriven sentences for the report: the constructor, the methods, what is not offered
 */
public record Subject(
    String className,
    String variant,
    List<Path> classpath,
    String driverClass,
    Set<Operation> exclusive,
    Set<Operation> shared,
    List<String> howDriven) {

  public Subject {
    classpath = List.copyOf(classpath);
    exclusive = Set.copyOf(exclusive);
    shared = Set.copyOf(shared);
    howDriven = List.copyOf(howDriven);
  }

  /** The class's name without its package, and the variant. */
  public String displayName() {
    String simple = className.substring(className.lastIndexOf('.') + 1).replace('$', '.');
    return variant.isEmpty() ? simple : simple + "(" + variant + ")";
  }
}
