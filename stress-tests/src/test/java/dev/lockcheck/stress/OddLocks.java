package dev.lockcheck.stress;

import java.util.concurrent.atomic.AtomicBoolean;

/** Locks that trouble an engine, whether or not they are correct. */
public final class OddLocks {
  private OddLocks() {}

  /** A correct lock, whose subclasses say what a waiter does between attempts. */
  public abstract static class Pausing {
    private final AtomicBoolean held = new AtomicBoolean();

    protected abstract void pause();

    public void lock() {
      while (held.getAndSet(true)) {
        pause();
      }
    }

    public void unlock() {
      held.set(false);
    }
  }

  public static final class WaitsForTheClock extends Pausing {
    @Override
    protected void pause() {
      long start = System.nanoTime();
      while (System.nanoTime() - start < 1000) {
        Thread.onSpinWait();
      }
    }
  }

  /** Its delay is longer than the first loop bound. */
  public static final class BacksOff extends Pausing {
    @Override
    protected void pause() {
      for (int i = 0; i < 500; i++) {
        Thread.onSpinWait();
      }
    }
  }

  /** Its delay is longer than any loop bound. */
  public static final class BacksOffForAges extends Pausing {
    @Override
    protected void pause() {
      for (int i = 0; i < 30_000; i++) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class TryLockWaits extends Pausing {
    @Override
    protected void pause() {
      Thread.onSpinWait();
    }

    public boolean tryLock() {
      lock();
      return true;
    }
  }

  public static final class ThrowsOnRelease {
    private Thread owner;

    public void lock() {
      owner = null;
    }

    public void unlock() {
      if (owner != Thread.currentThread()) {
        throw new IllegalMonitorStateException("not yours");
      }
    }
  }

  public static final class CannotBeCreated {
    public CannotBeCreated() {
      throw new IllegalStateException("no licence");
    }

    public void lock() {}

    public void unlock() {}
  }

  /** Ends its JVM with the status of success. */
  public static final class Exits {
    public Exits() {
      Runtime.getRuntime().halt(0);
    }

    public void lock() {}

    public void unlock() {}
  }

  /** Never proves itself hung, since its one sleep would end. */
  public static final class Oversleeps {
    public void lock() throws InterruptedException {
      Thread.sleep(3_600_000);
    }

    public void unlock() {}
  }
}
