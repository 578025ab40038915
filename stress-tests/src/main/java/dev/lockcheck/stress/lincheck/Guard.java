package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.stress.harness.DriverFactory;
import dev.lockcheck.stress.harness.LockJob;
import dev.lockcheck.stress.harness.WatchedHandle;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A new instance of the lock under test, with each thread's handles. */
final class Guard {
  /** Lincheck creates the structures itself, with no arguments. */
  private static volatile @Nullable Supplier<Guard> source;

  private final LockHandle[] writers;
  private final LockHandle[] readers;

  private Guard(LockDriver driver, LockJob job, boolean watched) {
    writers = new LockHandle[job.threads()];
    readers = new LockHandle[job.threads()];
    for (int thread = 0; thread < job.threads(); thread++) {
      writers[thread] = watch(driver.exclusive(thread), watched);
      if (!job.shared().isEmpty()) {
        readers[thread] = watch(driver.shared(thread), watched);
      }
    }
  }

  /** Chooses the lock. The model checker finds hangs itself, so its handles need no watching. */
  static void choose(LockJob job, boolean watched) {
    DriverFactory factory = DriverFactory.load(job.driverClass(), Guard.class.getClassLoader());
    // Fails here, with its own message, if the lock cannot be created.
    factory.create(job.threads());
    source = () -> new Guard(factory.create(job.threads()), job, watched);
  }

  static Guard create() {
    return Objects.requireNonNull(source).get();
  }

  /** Takes the lock, and returns the handle that holds it. */
  LockHandle enter(int thread, Entry entry) throws InterruptedException {
    boolean reads = entry == Entry.READ_LOCK || entry == Entry.TRY_READ_LOCK;
    LockHandle handle = reads ? readers[thread] : writers[thread];
    boolean taken = false;
    if (entry == Entry.TRY_LOCK || entry == Entry.TRY_READ_LOCK) {
      taken = handle.tryLock();
    } else if (entry == Entry.TIMED_LOCK) {
      taken = handle.tryLock(1);
    }
    if (!taken) {
      handle.lock();
    }
    return handle;
  }

  private static LockHandle watch(LockHandle handle, boolean watched) {
    return watched ? new WatchedHandle(handle) : handle;
  }
}
