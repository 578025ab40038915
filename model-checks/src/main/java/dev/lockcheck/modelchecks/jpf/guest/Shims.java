package dev.lockcheck.modelchecks.jpf.guest;

/** Replacements for single JDK methods. An instance method takes its receiver first. */
public final class Shims {
  /** What the lock is told, so that it spins as it would on any multiprocessor. */
  public static final int PROCESSORS = 4;

  private Shims() {}

  static void nothing() {}

  static void ignore(Object receiver) {}

  static boolean yes() {
    return true;
  }

  static int processors(Object runtime) {
    return PROCESSORS;
  }

  static long nanoTime() {
    return Probe.clock();
  }

  static long currentTimeMillis() {
    return Probe.clock() / 1_000_000;
  }

  static double random() {
    return new Dice().nextDouble();
  }

  static void sleep(long millis) throws InterruptedException {
    Probe.step();
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (!Probe.endsSoon(millis, 0)) {
      Probe.markSpurious();
    }
  }

  static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(millis);
  }

  static void await(Object monitor) throws InterruptedException {
    await(monitor, 0, 0);
  }

  static void await(Object monitor, long millis) throws InterruptedException {
    await(monitor, millis, 0);
  }

  /** JPF lets a timed wait end at any moment, which is also what a spurious wake-up does. */
  @SuppressWarnings("WaitNotInLoop") // The loop is the audited code's business.
  static void await(Object monitor, long millis, int nanos) throws InterruptedException {
    // JPF reports a deadlock if its own wait throws before it blocks.
    if (!Thread.holdsLock(monitor)) {
      throw new IllegalMonitorStateException();
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    boolean ends = ((millis | nanos) != 0 && Probe.endsSoon(millis, nanos)) || Probe.spuriously();
    Probe.note(ends ? "waits on {}, and may wake unnotified" : "waits on {}", monitor);
    monitor.wait(ends ? 1 : 0);
  }

  // JPF computes these natively, where an unknown value cannot go.

  static int min(int a, int b) {
    return a <= b ? a : b;
  }

  static long min(long a, long b) {
    return a <= b ? a : b;
  }

  static int max(int a, int b) {
    return a >= b ? a : b;
  }

  static long max(long a, long b) {
    return a >= b ? a : b;
  }

  static int abs(int a) {
    return a < 0 ? -a : a;
  }

  static long abs(long a) {
    return a < 0 ? -a : a;
  }
}
