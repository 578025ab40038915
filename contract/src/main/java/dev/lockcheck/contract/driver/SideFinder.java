package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.driver.Call.Result;
import dev.lockcheck.contract.driver.Role.Kind;
import dev.lockcheck.contract.driver.Value.Created;
import dev.lockcheck.contract.driver.Value.Given;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Pairs the methods of one side of a lock: a release, and every acquisition that it undoes. */
final class SideFinder {
  /** A method whose name suits this side. */
  record Candidate(Method method, Role role) {}

  private static final String INTERRUPTED = "java/lang/InterruptedException";
  private static final String TIMED_OUT = "java/util/concurrent/TimeoutException";

  private final Classes classes;
  private final String lock;
  private final List<Method> accessors;
  private final String viewClass;
  private final List<Candidate> acquisitions = new ArrayList<>();
  private final List<Candidate> releases = new ArrayList<>();
  private final Map<Method, String> stubs = new LinkedHashMap<>();
  private @Nullable Method newCondition;

  SideFinder(Classes classes, String lock, List<Method> accessors, String viewClass) {
    this.classes = classes;
    this.lock = lock;
    this.accessors = accessors;
    this.viewClass = viewClass;
  }

  void offer(Candidate candidate) {
    Kind kind = candidate.role().kind();
    // An empty lock() or unlock() is a broken lock, not a stub.
    if (!isStub(candidate.method(), kind == Kind.ATTEMPT || kind == Kind.INTERRUPTIBLE)) {
      (kind == Kind.RELEASE ? releases : acquisitions).add(candidate);
    }
  }

  void offerCondition(Method method) {
    if (!isStub(method, true)) {
      newCondition = method;
    }
  }

  private boolean isStub(Method method, boolean optional) {
    Method body = classes.resolve(viewClass, method.name(), method.node().desc).orElse(method);
    Stubs detector = new Stubs(classes, viewClass);
    Optional<String> stub =
        detector.refusal(body).or(() -> optional ? detector.placeholder(body) : Optional.empty());
    stub.ifPresent(what -> stubs.put(method, what));
    return stub.isPresent();
  }

  Map<Method, String> stubs() {
    return stubs;
  }

  Optional<Side> find() {
    Comparator<Candidate> plainestFirst =
        Comparator.comparing((Candidate c) -> c.role().rank() != Role.NAMED)
            .thenComparing(c -> c.role().kind() == Kind.ATTEMPT)
            .thenComparing(c -> c.role().rank())
            .thenComparing(c -> !c.method().is(Opcodes.ACC_PUBLIC))
            .thenComparing(c -> c.method().parameters().size())
            .thenComparing(c -> c.role().kind());
    acquisitions.sort(plainestFirst);
    releases.sort(plainestFirst);
    boolean named = !acquisitions.isEmpty() && acquisitions.get(0).role().rank() == Role.NAMED;
    for (Candidate acquisition : acquisitions) {
      Optional<Side> side = sideAround(acquisition);
      if (side.isPresent() && (!named || acquisition.role().rank() == Role.NAMED)) {
        return side;
      }
    }
    return Optional.empty();
  }

  private Optional<Side> sideAround(Candidate main) {
    Method acquire = main.method();
    Created node = accessors.isEmpty() ? Nodes.passedTo(classes, lock, acquire) : null;
    List<Value> given =
        Arguments.ofAcquisition(acquire, node == null ? null : node.type()).orElse(null);
    if (given == null) {
      return Optional.empty();
    }
    List<Side> sides = new ArrayList<>();
    for (Candidate release : releases) {
      if (release.method().isStatic() == acquire.isStatic()) {
        Arguments.ofRelease(release.method(), acquire, given)
            .map(values -> new Call(release.method(), values, Result.IGNORED))
            .flatMap(call -> side(main, given, call, false, node))
            .ifPresent(sides::add);
      }
    }
    if (releases.stream().noneMatch(release -> release.role().rank() == Role.NAMED)) {
      guardRelease(main).flatMap(call -> side(main, given, call, true, node)).ifPresent(sides::add);
    }
    // A release that takes the token is the one meant; one that drops it may be a forced unlock.
    return sides.stream()
        .min(
            Comparator.comparing((Side side) -> !side.release().arguments().contains(Given.TOKEN))
                .thenComparing(side -> -side.operations().size())
                .thenComparing(side -> !side.guarded())
                .thenComparing(side -> -side.release().arguments().size()));
  }

  private Optional<Call> guardRelease(Candidate acquisition) {
    Type guard = acquisition.method().returns();
    if (guard.getSort() != Type.OBJECT) {
      return Optional.empty();
    }
    boolean closeable = classes.isA(guard.getInternalName(), "java/lang/AutoCloseable");
    boolean isGetter =
        acquisition.method().name().startsWith("get")
            || (!closeable && Shapes.isView(classes, guard));
    if (isGetter || !acquisition.role().isUsual()) {
      return Optional.empty();
    }
    return classes.methods(guard.getInternalName()).stream()
        .filter(m -> m.parameters().isEmpty() && !m.isStatic() && m.reachableFrom(lock))
        .filter(
            m ->
                m.name().equals("close")
                    || guard.getInternalName().equals("java/lang/Runnable")
                    || Role.of(m.name()).filter(role -> role.kind() == Kind.RELEASE).isPresent())
        .filter(m -> !m.owner().name.equals(Classes.OBJECT))
        .min(Comparator.comparing(m -> !m.name().equals("close")))
        .map(method -> new Call(method, List.of(), Result.IGNORED));
  }

  private Optional<Side> side(
      Candidate main, List<Value> given, Call release, boolean guarded, @Nullable Created node) {
    Type token =
        guarded || release.arguments().contains(Given.TOKEN) ? main.method().returns() : null;
    Map<Operation, Call> operations = new EnumMap<>(Operation.class);
    for (Candidate other : Stream.concat(Stream.of(main), acquisitions.stream()).toList()) {
      Method method = other.method();
      Optional<Call> call =
          Arguments.ofAcquisition(method, node == null ? null : node.type())
              .filter(values -> identity(values).equals(identity(given)))
              .filter(values -> method.isStatic() == main.method().isStatic())
              .flatMap(values -> call(other, values, token, release));
      if (call.isPresent() && sameFamily(main, other)) {
        operations.putIfAbsent(operation(other, call.get()), call.get());
      }
    }
    if (operations.values().stream().noneMatch(call -> call.method().equals(main.method()))) {
      return Optional.empty();
    }
    if (newCondition != null && !main.method().isStatic()) {
      operations.put(Operation.NEW_CONDITION, new Call(newCondition, List.of(), Result.IGNORED));
    }
    return Optional.of(
        new Side(accessors, viewClass, operations, release, token, guarded, node, stubs));
  }

  /** Beside lock(), a tryAcquire() that is not public is usually one step of the algorithm. */
  private static boolean sameFamily(Candidate main, Candidate other) {
    return other.role().rank() == Role.NAMED
        || other.role().rank() == main.role().rank()
        || other.method().is(Opcodes.ACC_PUBLIC);
  }

  /** The arguments that say who is asking, which all acquisitions must agree on. */
  private static List<Value> identity(List<Value> values) {
    return values.stream()
        .filter(v -> v == Given.NODE || v == Given.THREAD_NUMBER || v instanceof Value.Constant)
        .toList();
  }

  private Optional<Call> call(
      Candidate candidate, List<Value> values, @Nullable Type token, Call release) {
    Method method = candidate.method();
    boolean timed = new Call(method, values, Result.IGNORED).isTimed();
    boolean attempt = timed || candidate.role().kind() == Kind.ATTEMPT;
    Result result;
    if (token != null) {
      boolean showsFailure = token.getSort() == Type.OBJECT || isStamp(token, release);
      if (!method.returns().equals(token) || (attempt && !showsFailure)) {
        return Optional.empty();
      }
      result = attempt ? Result.TOKEN_IF_ANY : Result.TOKEN;
    } else if (method.returns().equals(Type.BOOLEAN_TYPE)) {
      result = Result.FLAG;
    } else if (timed && method.declares(TIMED_OUT)) {
      result = Result.UNLESS_TIMEOUT;
    } else if (attempt
        || (method.name().startsWith("get") && method.returns().getSort() != Type.VOID)) {
      return Optional.empty();
    } else {
      result = Result.IGNORED;
    }
    return Optional.of(new Call(method, values, result));
  }

  /** Only for a stamp is it known that 0 means failure; a ticket may well be 0. */
  private boolean isStamp(Type token, Call release) {
    return token.equals(Type.LONG_TYPE)
        && (release.method().parameterName(0).contains("stamp") || lock.contains("Stamp"));
  }

  private Operation operation(Candidate candidate, Call call) {
    if (call.isTimed()) {
      return Operation.TIMED_LOCK;
    }
    return switch (candidate.role().kind()) {
      case ATTEMPT -> Operation.TRY_LOCK;
      case INTERRUPTIBLE -> Operation.INTERRUPTIBLE_LOCK;
      default ->
          candidate.method().declares(INTERRUPTED)
                  && acquisitions.stream().anyMatch(c -> c.role().kind() == Kind.UNINTERRUPTIBLE)
              ? Operation.INTERRUPTIBLE_LOCK
              : Operation.LOCK;
    };
  }
}
