package dev.lockcheck.modelchecks.jpf.guest;

/** Stands in for {@code MethodHandles}. */
final class Handles {
  private Handles() {}

  static Finder lookup() {
    return new Finder();
  }

  static Finder privateLookupIn(Class<?> target, Finder caller) {
    return caller;
  }

  static Handle arrayElementVarHandle(Class<?> arrayType) {
    return new Handle(0);
  }
}
