package dev.lockcheck.contract.driver;

import java.util.List;
import java.util.stream.Collectors;

/** A call that a handle makes, and what its result means. */
record Call(Method method, List<Value> arguments, Result result) {
  enum Result {
    /** A return means success. */
    IGNORED,
    /** True means success. */
    FLAG,
    /** A return means success, and a {@code TimeoutException} failure. */
    UNLESS_TIMEOUT,
    /** A return means success, and the value is kept for the release. */
    TOKEN,
    /** As {@code TOKEN}, but null or a stamp of 0 means failure. */
    TOKEN_IF_ANY;

    boolean canFail() {
      return this != IGNORED && this != TOKEN;
    }
  }

  boolean isTimed() {
    return arguments.stream().anyMatch(a -> a instanceof Value.Given given && given.isTimeout());
  }

  String display() {
    return method.name()
        + arguments.stream().map(Value::display).collect(Collectors.joining(", ", "(", ")"));
  }
}
