package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.process.ClassPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An engine that executes each lock in a child JVM, where a {@link Supervisor} takes over. */
public abstract class SamplingEngine implements Engine {
  /** Lets a child that has reached its own time limit say what it did until then. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private final String name;
  private final List<String> libraries;

  /** {@code libraries} names one class from each jar of the tool. */
  protected SamplingEngine(String name, List<String> libraries) {
    this.name = name;
    this.libraries = libraries;
  }

  /** The child's main class, which serves {@link LockJob}s with {@link Evidence}. */
  protected abstract Class<?> childMain();

  protected abstract List<String> jvmOptions(Effort effort);

  /** Whether one JVM may check several locks. */
  protected abstract boolean sharesJvm();

  @Override
  public final String name() {
    return name;
  }

  @Override
  public Optional<String> unavailable() {
    return libraries.stream()
        .filter(library -> ClassPaths.find(library).isEmpty())
        .findFirst()
        .map(
            missing ->
                "%s is not on the class path (%s is missing). Add dev.lockcheck:stress-tests with its dependencies."
                    .formatted(name, missing));
  }

  @Override
  public final Evidence check(Subject subject, Settings settings) {
    return checkAll(List.of(subject), settings).get(0);
  }

  @Override
  public final List<Evidence> checkAll(List<Subject> subjects, Settings settings) {
    Map<Object, List<Subject>> batches = new LinkedHashMap<>();
    for (Subject subject : subjects.stream().distinct().toList()) {
      Object key = sharesJvm() ? withoutDriver(subject) : subject;
      batches.computeIfAbsent(key, unused -> new ArrayList<>()).add(subject);
    }
    Map<Subject, Evidence> results = new HashMap<>();
    for (List<Subject> batch : batches.values()) {
      String failure =
          unavailable().or(() -> run(batch, settings, results)).orElse("it gave no result");
      batch.forEach(subject -> results.putIfAbsent(subject, incomplete(failure, 0, settings)));
    }
    return subjects.stream().map(results::get).toList();
  }

  /** Adds to {@code results}, and says why if it had to stop short. */
  private Optional<String> run(
      List<Subject> subjects, Settings settings, Map<Subject, Evidence> results) {
    if (Thread.currentThread().isInterrupted()) {
      return Optional.of("lockcheck was interrupted");
    }
    List<Path> classpath = new ArrayList<>(Batch.classpathWith(libraries));
    subjects.forEach(subject -> classpath.addAll(subject.classpath()));
    Duration limit = settings.timeLimit().plus(GRACE);
    try {
      Path parent = Files.createDirectories(settings.workDirectory());
      new Batch(
              classpath,
              jvmOptions(settings.effort()),
              childMain(),
              Files.createTempDirectory(parent, name + "-"))
          .run(
              subjects.stream().map(subject -> LockJob.of(subject, settings)).toList(),
              Evidence.class,
              limit,
              limit.plus(GRACE).multipliedBy(subjects.size()),
              listener(subjects, settings, results));
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("its JVM cannot be started: " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("lockcheck was interrupted");
    }
  }

  private Batch.Listener<Evidence> listener(
      List<Subject> subjects, Settings settings, Map<Subject, Evidence> results) {
    return new Batch.Listener<>() {
      @Override
      public void started(int job) {
        settings.progress().accept(name + ": " + subjects.get(job).displayName());
      }

      @Override
      public void finished(int job, Evidence evidence) {
        results.put(subjects.get(job), evidence);
      }

      @Override
      public void failed(int job, String reason, long millis) {
        results.put(subjects.get(job), incomplete(reason, millis, settings));
      }
    };
  }

  private Evidence incomplete(String reason, long millis, Settings settings) {
    Check check =
        new Check(
            name,
            "all",
            MemoryModel.JAVA,
            settings.threads(),
            settings.rounds(),
            false,
            0,
            millis,
            Status.INCOMPLETE,
            reason);
    return new Evidence(List.of(check), List.of(), List.of());
  }

  /**
   * A subject's class path, less any folder that holds its driver but not its lock. Subjects share
   * a JVM only if this is the same, since one's classes could otherwise hide the other's.
   */
  private static List<Path> withoutDriver(Subject subject) {
    return subject.classpath().stream()
        .filter(entry -> !holds(entry, subject.driverClass()) || holds(entry, subject.className()))
        .toList();
  }

  private static boolean holds(Path folder, String className) {
    return Files.exists(folder.resolve(className.replace('.', '/') + ".class"));
  }
}
