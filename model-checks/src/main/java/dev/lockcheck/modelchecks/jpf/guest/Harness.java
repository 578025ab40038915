package dev.lockcheck.modelchecks.jpf.guest;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.contract.Operation;
import org.jspecify.annotations.Nullable;

/** The program that JPF runs: it creates the lock and starts one scenario's threads. */
public final class Harness {
  /** Uncontended acquisitions that are watched for counters; enough for three periods of 16. */
  public static final int SNAPSHOTS = 48;

  /** Keeps the lock shared to the end, and tells the listener which object it is. */
  static @Nullable Object lock;

  private Harness() {}

  /** Takes the driver's class, the scenario, the threads, the rounds and any operations. */
  public static void main(String[] args) {
    try {
      start(args);
    } catch (Throwable thrown) {
      Probe.threw(thrown.getCause() == null ? thrown : thrown.getCause());
    }
    Probe.finish();
  }

  private static void start(String[] args)
      throws ReflectiveOperationException, InterruptedException {
    int threads = Integer.parseInt(args[2]);
    int rounds = Integer.parseInt(args[3]);
    LockDriver driver =
        Class.forName(args[0])
            .asSubclass(LockDriver.class)
            .getConstructor(int.class)
            .newInstance(threads);
    lock = driver.instance();
    switch (args[1]) {
      case "contention" -> contend(driver, threads, threads, rounds);
      case "readers-writers" -> contend(driver, threads, 1 + Probe.choose(threads - 1), rounds);
      case "try-lock" -> new Duel(driver, Operation.TRY_LOCK, false).start();
      case "timed-lock" -> new Duel(driver, Operation.TIMED_LOCK, false).start();
      case "interrupt" ->
          new Duel(driver, Operation.valueOf(args[4 + Probe.choose(args.length - 4)]), true)
              .start();
      case "wrap-around" -> {
        age(driver.exclusive(0));
        contend(driver, threads, threads, rounds);
      }
      default -> throw new IllegalArgumentException(args[1]);
    }
  }

  private static void contend(LockDriver driver, int threads, int writers, int rounds) {
    for (int number = 0; number < threads; number++) {
      new Contender(number, driver, number >= writers, rounds).start();
    }
  }

  private static void age(LockHandle handle) throws InterruptedException {
    for (int i = 0; i < SNAPSHOTS; i++) {
      handle.lock();
      handle.unlock();
      Probe.snapshot(i);
    }
    for (int left = Probe.skipToOverflow(); left > 0; left--) {
      handle.lock();
      handle.unlock();
    }
  }
}
