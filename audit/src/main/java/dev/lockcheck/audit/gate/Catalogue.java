package dev.lockcheck.audit.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockcheck.audit.gate.Entry.Role;
import dev.lockcheck.audit.report.SourceText;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.contract.driver.Survey;
import dev.lockcheck.contract.process.ClassPaths;
import dev.lockcheck.locks.McsLock;
import dev.lockcheck.pitfalls.Pitfall;
import dev.lockcheck.pitfalls.Pitfalls;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The gate's rows. The locks are read from their jar, so a new one needs no registration. */
final class Catalogue {
  /** A pitfall declares its threads for this many acquisitions. */
  private static final int PITFALL_ROUNDS = 2;

  private Catalogue() {}

  static List<Entry> entries(Profile profile, Path workDirectory) {
    List<Class<?>> locks = locksIn(ClassPaths.of(McsLock.class), workDirectory);
    List<Entry> entries = new ArrayList<>();
    for (Class<?> lock : locks) {
      entries.add(plain(lock, Role.LOCK, profile.lockTasks(lock.getSimpleName()), Set.of()));
    }
    locks.forEach(lock -> entries.addAll(variants(lock, locks, profile)));
    Map<Class<?>, Integer> twinThreads = new LinkedHashMap<>();
    for (Class<?> broken : Pitfalls.all()) {
      Pitfall pitfall = broken.getAnnotation(Pitfall.class);
      entries.add(pitfall(broken, pitfall));
      twinThreads.merge(pitfall.mended(), pitfall.threads(), Math::max);
    }
    twinThreads.forEach(
        (twin, threads) -> {
          Task task = new Task(Engines.EXPLORER, MemoryModel.JAVA, threads, PITFALL_ROUNDS);
          entries.add(plain(twin, Role.TWIN, List.of(task), Set.of()));
        });
    return entries;
  }

  /** Whatever looks like a lock, drivable or not, except private parts and abstract bases. */
  static List<Class<?>> locksIn(List<Path> classes, Path workDirectory) {
    Survey survey =
        Drivers.survey(
            classes, List.of(), DriverOptions.AUTOMATIC, workDirectory.resolve("survey"));
    Set<String> names = new TreeSet<>();
    survey.subjects().forEach(subject -> names.add(subject.className()));
    survey.undriven().forEach(skipped -> names.add(skipped.className()));
    survey.helpers().stream()
        .map(Survey.Skipped::className)
        .filter(name -> usersCanCreate(load(name)))
        .forEach(names::add);
    return names.stream().<Class<?>>map(Catalogue::load).toList();
  }

  private static boolean usersCanCreate(Class<?> type) {
    return Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers());
  }

  /** One for each constant of an enum that a constructor takes, and for each lock that it wraps. */
  private static List<Entry> variants(Class<?> lock, List<Class<?>> locks, Profile profile) {
    List<Entry> variants = new ArrayList<>();
    for (Constructor<?> constructor : lock.getConstructors()) {
      if (constructor.getParameterCount() != 1) {
        continue;
      }
      Class<?> parameter = constructor.getParameterTypes()[0];
      if (parameter.isEnum()) {
        for (Object constant : parameter.getEnumConstants()) {
          String name = ((Enum<?>) constant).name();
          variants.add(variant(lock, name, parameter.getCanonicalName() + "." + name, profile));
        }
      }
      for (Class<?> inner : locks) {
        if (inner != lock && parameter.isAssignableFrom(inner)) {
          String argument = "new " + inner.getCanonicalName() + "()";
          variants.add(variant(lock, inner.getSimpleName(), argument, profile));
        }
      }
    }
    // Reflection promises no order, and every shard must see the same one.
    variants.sort(Comparator.comparing(Entry::name));
    return variants;
  }

  private static Entry variant(Class<?> lock, String label, String argument, Profile profile) {
    String row = lock.getSimpleName() + "(" + label + ")";
    String expression = "new " + lock.getCanonicalName() + "(" + argument + ")";
    DriverOptions options = DriverOptions.AUTOMATIC.withConstructor(expression);
    return new Entry(
        row,
        lock.getName(),
        Role.VARIANT,
        profile.variantTasks(row),
        Set.of(),
        folder -> Drivers.of(lock, options, folder),
        sourcesBeside(lock));
  }

  private static Entry pitfall(Class<?> broken, Pitfall pitfall) {
    MemoryModel memory = MemoryModel.valueOf(pitfall.memory().toUpperCase(Locale.ROOT));
    List<Task> tasks =
        Engines.select(List.of(pitfall.caughtBy())).stream()
            .map(engine -> new Task(engine, memory, pitfall.threads(), PITFALL_ROUNDS))
            .toList();
    Set<String> breaks = new HashSet<>(Arrays.asList(pitfall.alsoBreaks()));
    breaks.add(pitfall.breaks());
    return plain(broken, Role.PITFALL, tasks, breaks);
  }

  private static Entry plain(Class<?> lock, Role role, List<Task> tasks, Set<String> breaks) {
    return new Entry(
        lock.getSimpleName(),
        lock.getName(),
        role,
        tasks,
        breaks,
        folder -> Drivers.of(lock, folder),
        sourcesBeside(lock));
  }

  /** The pitfalls carry their sources; the build puts those of the locks into this module's jar. */
  private static SourceText sourcesBeside(Class<?> lock) {
    String folder = lock.getPackageName().replace('.', '/') + "/";
    return file ->
        Stream.of("/", "/META-INF/lockcheck-sources/")
            .filter(root -> file.endsWith(".java"))
            .flatMap(root -> read(root + folder + file).stream())
            .findFirst();
  }

  private static Optional<String> read(String resource) {
    try (InputStream in = Catalogue.class.getResourceAsStream(resource)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Catalogue.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(name + " is in a jar of lockcheck, but does not load", e);
    }
  }
}
