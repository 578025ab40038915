package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.Operation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * How to take and release one side of a lock.
 *
 * @param accessors the calls that lead from the lock to the view that has the methods; often none
 * @param viewClass the class whose code runs for those methods, as far as can be told
 * @param token the type that an acquisition returns for the release, if any
 * @param guarded whether {@code release} is called on the token rather than on the lock
 * @param node how to make the node that the caller passes in, if any
 * @param stubs the methods that are declared but not offered, each with what it does
 */
record Side(
    List<Method> accessors,
    String viewClass,
    Map<Operation, Call> operations,
    Call release,
    @Nullable Type token,
    boolean guarded,
    Value.@Nullable Created node,
    Map<Method, String> stubs) {

  /** The call behind {@code LockHandle.lock()}, which retries it until it succeeds. */
  Call waitingCall() {
    return Stream.of(
            Operation.LOCK, Operation.INTERRUPTIBLE_LOCK, Operation.TRY_LOCK, Operation.TIMED_LOCK)
        .flatMap(operation -> Stream.ofNullable(operations.get(operation)))
        .findFirst()
        .orElseThrow();
  }

  List<Call> calls() {
    return Stream.concat(operations.values().stream(), Stream.of(release)).toList();
  }

  boolean passes(Value value) {
    return calls().stream().anyMatch(call -> call.arguments().contains(value));
  }

  boolean isStatic() {
    return waitingCall().method().isStatic();
  }
}
