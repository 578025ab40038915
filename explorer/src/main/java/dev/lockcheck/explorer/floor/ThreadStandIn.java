package dev.lockcheck.explorer.floor;

import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.floor.InheritableThreadLocalStandIn.Inherited;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link Thread}. The permit and the interrupt flag are ordinary volatile fields. */
class ThreadStandIn implements Runnable {
  volatile boolean permit;
  volatile boolean interrupted;

  private final @Nullable Runnable target;
  private volatile @Nullable String name;
  @Ghost private @Nullable Inherited inherited;
  @Ghost private boolean daemon;

  /** False in the main thread, which no constructor makes. */
  @Ghost private boolean unstarted;

  ThreadStandIn() {
    this((Runnable) null);
  }

  ThreadStandIn(@Nullable Runnable target) {
    Floor.registerThread(this);
    this.target = target;
    this.unstarted = true;
    this.daemon = currentThread().daemon;
    this.inherited = InheritableThreadLocalStandIn.forChild();
  }

  ThreadStandIn(String name) {
    this(null, name);
  }

  ThreadStandIn(@Nullable Runnable target, String name) {
    this(target);
    this.name = Objects.requireNonNull(name);
  }

  public static native ThreadStandIn currentThread();

  public static void onSpinWait() {}

  @SuppressWarnings("NamedLikeContextualKeyword") // Thread's own name for it.
  public static void yield() {}

  public static void sleep(long millis) throws InterruptedException {
    Waits.sleep(millis, 0);
  }

  public static void sleep(long millis, int nanos) throws InterruptedException {
    Waits.sleep(millis, nanos);
  }

  public static void sleep(Duration duration) throws InterruptedException {
    Waits.sleep(duration);
  }

  public static boolean interrupted() {
    ThreadStandIn self = currentThread();
    boolean was = self.interrupted;
    if (was) {
      self.interrupted = false;
    }
    return was;
  }

  public static boolean holdsLock(Object monitor) {
    return Floor.holdsLock(monitor);
  }

  /** The bottom frame of every started thread. */
  static void runToEnd(ThreadStandIn thread) {
    if (thread.inherited != null) {
      thread.inherited.install();
      thread.inherited = null;
    }
    thread.run();
    Floor.endThread();
  }

  @Override
  public void run() {
    if (target != null) {
      target.run();
    }
  }

  public void start() {
    if (!unstarted) {
      throw new IllegalThreadStateException();
    }
    unstarted = false;
    Floor.startThread(this, daemon);
  }

  public void join() throws InterruptedException {
    join(0);
  }

  public void join(long millis) throws InterruptedException {
    Waits.join(this, millis, 0);
  }

  public void join(long millis, int nanos) throws InterruptedException {
    Waits.join(this, millis, nanos);
  }

  public boolean join(Duration duration) throws InterruptedException {
    return Waits.join(this, duration);
  }

  boolean wasStarted() {
    return !unstarted;
  }

  public boolean isAlive() {
    return Floor.isAlive(this);
  }

  public void interrupt() {
    interrupted = true;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public long getId() {
    return Floor.threadId(this);
  }

  public long threadId() {
    return Floor.threadId(this);
  }

  public String getName() {
    String given = name;
    return given != null ? given : Floor.defaultName(this);
  }

  public void setName(String name) {
    this.name = Objects.requireNonNull(name);
  }

  public boolean isDaemon() {
    return daemon;
  }

  public void setDaemon(boolean daemon) {
    if (!unstarted && isAlive()) {
      throw new IllegalThreadStateException();
    }
    this.daemon = daemon;
  }

  public boolean isVirtual() {
    Floor.assume("all threads are platform threads");
    return false;
  }

  public int getPriority() {
    return Thread.NORM_PRIORITY;
  }
}
