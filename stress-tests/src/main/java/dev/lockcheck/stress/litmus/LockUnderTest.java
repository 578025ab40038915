package dev.lockcheck.stress.litmus;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.stress.harness.DriverFactory;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.WatchedHandle;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A new instance of the lock that this JVM tests. In an ordinary jcstress run, the system property
 * {@code lockcheck.lock} names its class, and {@code lockcheck.classpath} says where that is.
 */
public final class LockUnderTest {
  /** jcstress runs arbiters side by side, and a lock with static state is one lock for them all. */
  static final Object ONE_ARBITER_AT_A_TIME = new Object();

  private static final int FREE_LOCK_ATTEMPTS = 1000;

  private static volatile @Nullable Choice choice;

  private final Choice chosen =
      Objects.requireNonNullElseGet(choice, LockUnderTest::fromProperties);
  private final LockDriver driver = chosen.factory().create(2);

  private record Choice(DriverFactory factory, Set<Operation> exclusive, Set<Operation> shared) {}

  LockUnderTest() {}

  /** Chooses the lock, in place of the system properties. */
  public static void choose(LockJob job) {
    choice =
        new Choice(
            DriverFactory.load(job.driverClass(), LockUnderTest.class.getClassLoader()),
            job.exclusive(),
            job.shared());
  }

  WatchedHandle exclusive(int thread) {
    return new WatchedHandle(driver.exclusive(thread));
  }

  WatchedHandle exclusive(int thread, Operation needed) {
    require(chosen.exclusive().contains(needed), needed.name());
    return exclusive(thread);
  }

  WatchedHandle shared(int thread) {
    require(!chosen.shared().isEmpty(), "read side");
    return new WatchedHandle(driver.shared(thread));
  }

  /** Whether {@code tryLock} takes a lock that nobody holds. It may fail spuriously a few times. */
  static boolean takesFreeLock(WatchedHandle handle) {
    for (int attempt = 0; attempt < FREE_LOCK_ATTEMPTS; attempt++) {
      if (handle.tryLock()) {
        handle.unlock();
        return true;
      }
    }
    return false;
  }

  /** jcstress lists a test that throws this error as skipped. */
  private static void require(boolean offered, String what) {
    if (!offered) {
      throw new NoSuchMethodError("the lock has no " + what);
    }
  }

  private static synchronized Choice fromProperties() {
    Choice chosen = choice;
    if (chosen == null) {
      chosen = generateDriver();
      choice = chosen;
    }
    return chosen;
  }

  private static Choice generateDriver() {
    String lock = System.getProperty("lockcheck.lock");
    if (lock == null) {
      throw new BadInputException("Name the lock's class with -Dlockcheck.lock=NAME.");
    }
    try {
      List<Path> classpath =
          Arrays.stream(System.getProperty("lockcheck.classpath", ".").split(File.pathSeparator))
              .map(Path::of)
              .toList();
      ClassLoader loader = loader(classpath, LockUnderTest.class.getClassLoader());
      // Beside jcstress's own results. Each fork has its own folder, as forks run side by side.
      Path drivers = Files.createDirectories(Path.of("results", "drivers"));
      Subject subject =
          Drivers.of(loader.loadClass(lock), Files.createTempDirectory(drivers, ""))
              .get(Integer.getInteger("lockcheck.variant", 0));
      return new Choice(
          DriverFactory.load(
              subject.driverClass(),
              loader(subject.classpath(), LockUnderTest.class.getClassLoader())),
          subject.exclusive(),
          subject.shared());
    } catch (ClassNotFoundException e) {
      throw new BadInputException(lock + " is not on -Dlockcheck.classpath.", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ClassLoader loader(List<Path> classpath, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classpath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
