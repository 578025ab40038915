package dev.lockcheck.contract.driver;

import dev.lockcheck.contract.driver.Role.Access;
import dev.lockcheck.contract.driver.Role.Kind;
import dev.lockcheck.contract.driver.SideFinder.Candidate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Works out the API of one class: its sides, and the views through which they are reached. */
final class Shapes {
  private static final String SYNCHRONIZER = "java/util/concurrent/locks/AbstractQueued";
  private static final Pattern SYNCHRONIZER_HOOK = Pattern.compile("try(Acquire|Release)(Shared)?");
  private static final Pattern LOCK_NAME = Pattern.compile(".*(Lock|Mutex|Spinlock)(Impl|V?\\d+)?");
  private static final Pattern ACCESSOR_PREFIX = Pattern.compile("^(as|get)(?=[A-Z])");

  private final Classes classes;
  private final ClassNode type;
  private final Map<String, Role> named = new LinkedHashMap<>();
  private final Map<Method, String> stubs = new LinkedHashMap<>();

  Shapes(Classes classes, ClassNode type, DriverOptions options) {
    this.classes = classes;
    this.type = type;
    name(options.lock(), Kind.ACQUIRE, Access.WRITE);
    name(options.unlock(), Kind.RELEASE, Access.WRITE);
    name(options.tryLock(), Kind.ATTEMPT, Access.WRITE);
    name(options.readLock(), Kind.ACQUIRE, Access.READ);
    if (options.readUnlock() != null && options.readUnlock().equals(options.unlock())) {
      name(options.readUnlock(), Kind.RELEASE, Access.UNSTATED);
    } else {
      name(options.readUnlock(), Kind.RELEASE, Access.READ);
    }
  }

  private void name(@Nullable String method, Kind kind, Access access) {
    if (method != null) {
      named.put(method.replaceFirst("\\(.*", ""), new Role(kind, access, Role.NAMED));
    }
  }

  /** Whether an object of this type has methods both to take a lock and to release it. */
  static boolean isView(Classes classes, Type type) {
    if (type.getSort() != Type.OBJECT) {
      return false;
    }
    List<Kind> kinds =
        classes.methods(type.getInternalName()).stream()
            .filter(method -> !method.is(Opcodes.ACC_PRIVATE))
            .flatMap(method -> Role.of(method.name()).stream())
            .map(Role::kind)
            .toList();
    return kinds.contains(Kind.RELEASE) && kinds.stream().anyMatch(kind -> kind != Kind.RELEASE);
  }

  /** Whether a reader would expect an audit to cover the class, even if it cannot be driven. */
  boolean looksLikeLock() {
    if (!named.isEmpty()) {
      return missingMethod().isEmpty();
    }
    List<Role> roles = candidates(type.name).stream().map(Candidate::role).toList();
    boolean acquires = roles.stream().anyMatch(role -> role.kind() != Kind.RELEASE);
    boolean releases = roles.stream().anyMatch(role -> role.kind() == Kind.RELEASE);
    return (acquires && releases)
        || roles.stream().anyMatch(role -> role.kind() != Kind.RELEASE && role.rank() == 0)
        || classes.isA(type.name, Classes.READ_WRITE_LOCK)
        || (!Classes.isAbstract(type) && isNamedLikeLock(type))
        || side(Access.WRITE).isPresent();
  }

  static boolean isNamedLikeLock(ClassNode type) {
    return LOCK_NAME.matcher(Classes.simpleName(type.name)).matches();
  }

  Shape find() throws CannotDrive {
    for (String ancestor : classes.ancestry(type.name)) {
      if (classes.find(ancestor).isEmpty()) {
        throw new CannotDrive(
            "it needs " + Classes.binaryName(ancestor) + "; add that with --classpath");
      }
    }
    Optional<String> missing = missingMethod();
    if (missing.isPresent()) {
      throw new CannotDrive("it has no method named " + missing.get());
    }
    Side exclusive = side(Access.WRITE).orElseThrow(() -> noPair("take and release it"));
    Side shared = side(Access.READ).orElse(null);
    boolean promisesReads =
        named.isEmpty()
            ? classes.isA(type.name, Classes.READ_WRITE_LOCK) || hasReadPair()
            : named.values().stream().anyMatch(role -> role.access() == Access.READ);
    if (shared == null && promisesReads) {
      throw noPair("take and release its read side");
    }
    Method isFair =
        methods(type.name).stream()
            .filter(method -> method.name().equals("isFair") && method.node().desc.equals("()Z"))
            .filter(method -> method.isStatic() || !exclusive.isStatic())
            .filter(method -> new Stubs(classes, type.name).refusal(method).isEmpty())
            .findFirst()
            .orElse(null);
    List<Side> sides = shared == null ? List.of(exclusive) : List.of(exclusive, shared);
    return new Shape(type, exclusive, shared, isFair, unused(sides));
  }

  /** To audit only the write side of such a lock would miss most of what can go wrong. */
  private boolean hasReadPair() {
    return candidates(type.name).stream()
            .filter(c -> c.role().access() == Access.READ && c.role().isUsual())
            .filter(c -> !stubs.containsKey(c.method()))
            .map(c -> c.role().kind() == Kind.RELEASE)
            .distinct()
            .count()
        == 2;
  }

  private Optional<String> missingMethod() {
    List<Method> methods = methods(type.name);
    return named.keySet().stream()
        .filter(name -> methods.stream().noneMatch(method -> method.name().equals(name)))
        .findFirst();
  }

  private CannotDrive noPair(String purpose) {
    String seen =
        candidates(type.name).stream()
            .map(Candidate::method)
            .map(m -> m.display() + (stubs.containsKey(m) ? ", which " + stubs.get(m) : ""))
            .collect(Collectors.joining("; "));
    return new CannotDrive(
        seen.isEmpty()
            ? "it has no methods under the usual names to " + purpose
            : "no pair of its methods can be called to " + purpose + ": " + seen);
  }

  private List<Method> unused(List<Side> sides) {
    Set<Method> used = new HashSet<>(stubs.keySet());
    for (Side side : sides) {
      used.addAll(side.accessors());
      side.calls().forEach(call -> used.add(call.method()));
    }
    Set<String> viewClasses = sides.stream().map(Side::viewClass).collect(Collectors.toSet());
    viewClasses.add(type.name);
    Set<String> signatures = used.stream().map(Method::display).collect(Collectors.toSet());
    return viewClasses.stream()
        .sorted()
        .flatMap(view -> candidates(view).stream())
        .map(Candidate::method)
        .filter(method -> method.is(Opcodes.ACC_PUBLIC) && signatures.add(method.display()))
        .toList();
  }

  private Optional<Side> side(Access access) {
    boolean viewsFirst = named.isEmpty() && classes.isA(type.name, Classes.READ_WRITE_LOCK);
    if (viewsFirst || adapter().isPresent()) {
      return throughView(access).or(() -> direct(access));
    }
    return direct(access).or(() -> named.isEmpty() ? throughView(access) : Optional.empty());
  }

  private Optional<Side> direct(Access access) {
    List<Candidate> all = candidates(type.name);
    List<Candidate> stated = all.stream().filter(c -> c.role().access() == access).toList();
    List<Candidate> unstated =
        all.stream().filter(c -> c.role().access() == Access.UNSTATED).toList();
    // One unlock() may serve both readLock() and writeLock().
    List<Candidate> withCommonRelease = new ArrayList<>(stated);
    unstated.stream().filter(c -> c.role().kind() == Kind.RELEASE).forEach(withCommonRelease::add);
    boolean exclusive = access == Access.WRITE;
    List<Candidate> mixed = new ArrayList<>(stated);
    mixed.addAll(unstated);
    if (exclusive && !named.isEmpty()) {
      return pair(List.of(), type.name, mixed, true);
    }
    boolean hasOwnRelease = stated.stream().anyMatch(c -> c.role().kind() == Kind.RELEASE);
    return pair(List.of(), type.name, hasOwnRelease ? stated : withCommonRelease, exclusive)
        .or(() -> exclusive ? pair(List.of(), type.name, mixed, true) : Optional.empty());
  }

  /** As {@code StampedLock.asReadWriteLock()}. */
  private Optional<Method> adapter() {
    return methods(type.name).stream()
        .filter(method -> named.isEmpty() && method.name().equals("asReadWriteLock"))
        .filter(method -> method.node().desc.equals("()L" + Classes.READ_WRITE_LOCK + ";"))
        .findFirst();
  }

  private Optional<Side> throughView(Access access) {
    List<Method> path = new ArrayList<>(adapter().stream().toList());
    String owner = path.isEmpty() ? type.name : Classes.READ_WRITE_LOCK;
    String ownerClass = path.isEmpty() ? type.name : Views.classOf(classes, path.get(0));
    for (Method accessor : methods(owner)) {
      String name = ACCESSOR_PREFIX.matcher(accessor.name()).replaceFirst("");
      if (accessor.parameters().isEmpty()
          && !accessor.isStatic()
          && Role.of(name).equals(Optional.of(new Role(Kind.ACQUIRE, access, 0)))
          && isView(classes, accessor.returns())) {
        Method body =
            classes.resolve(ownerClass, accessor.name(), accessor.node().desc).orElse(accessor);
        path.add(accessor);
        List<Candidate> candidates =
            candidates(accessor.returns().getInternalName()).stream()
                .filter(candidate -> candidate.role().access() == Access.UNSTATED)
                .toList();
        return pair(path, Views.classOf(classes, body), candidates, access == Access.WRITE);
      }
    }
    return Optional.empty();
  }

  private Optional<Side> pair(
      List<Method> accessors, String viewClass, List<Candidate> candidates, boolean exclusive) {
    SideFinder finder = new SideFinder(classes, type.name, accessors, viewClass);
    candidates.stream().filter(c -> !isReplaced(c.role())).forEach(finder::offer);
    if (exclusive) {
      String declared =
          accessors.isEmpty()
              ? type.name
              : accessors.get(accessors.size() - 1).returns().getInternalName();
      methods(declared).stream()
          .filter(method -> method.name().equals("newCondition"))
          .filter(method -> method.node().desc.equals("()Ljava/util/concurrent/locks/Condition;"))
          .forEach(finder::offerCondition);
    }
    stubs.putAll(finder.stubs());
    return finder.find();
  }

  /** Once the user has named a method, others that seem to do its job are not guessed at. */
  private boolean isReplaced(Role role) {
    Access access = role.access() == Access.READ ? Access.READ : Access.WRITE;
    return role.rank() != Role.NAMED
        && named.values().stream()
            .anyMatch(own -> own.access() == access && own.kind() == role.kind());
  }

  private List<Candidate> candidates(String owner) {
    return methods(owner).stream()
        .flatMap(
            method ->
                Optional.ofNullable(named.get(method.name()))
                    .or(() -> Role.of(method.name()))
                    .map(role -> new Candidate(method, role))
                    .stream())
        .toList();
  }

  private List<Method> methods(String owner) {
    boolean synchronizer =
        classes.ancestry(owner).stream().anyMatch(name -> name.startsWith(SYNCHRONIZER));
    List<Method> methods =
        classes.methods(owner).stream()
            .filter(method -> method.reachableFrom(type.name))
            .filter(method -> !method.owner().name.startsWith(SYNCHRONIZER))
            .filter(m -> !(synchronizer && isHook(m)))
            .toList();
    // Private methods are the API only of a nested class that has no other.
    boolean privateApi =
        Classes.nesting(type).isPresent()
            && methods.stream()
                .noneMatch(m -> !m.is(Opcodes.ACC_PRIVATE) && Role.of(m.name()).isPresent());
    return methods.stream()
        .filter(m -> privateApi || !m.is(Opcodes.ACC_PRIVATE) || named.containsKey(m.name()))
        .toList();
  }

  private static boolean isHook(Method method) {
    return method.parameters().size() == 1 && SYNCHRONIZER_HOOK.matcher(method.name()).matches();
  }
}
