package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.modelchecks.jpf.Samples.Flag;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Locks whose progress rests on the clock or on a timeout. */
public final class Timekeepers {
  private Timekeepers() {}

  abstract static class Spinning extends Flag {
    public void lock() {
      while (held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class ReadsTheClockOnce extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      long now = System.nanoTime();
      long deadline = now + unit.toNanos(time);
      while (held.getAndSet(true)) {
        if (deadline - now <= 0) {
          return false;
        }
      }
      return true;
    }
  }

  public static final class CountsTimeBackwards extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      long left = unit.toNanos(time);
      long last = System.nanoTime();
      while (held.getAndSet(true)) {
        if (left <= 0) {
          return false;
        }
        long now = System.nanoTime();
        left -= last - now;
        last = now;
      }
      return true;
    }
  }

  public static final class RestartsItsDeadline extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      while (held.getAndSet(true)) {
        long deadline = System.nanoTime() + unit.toNanos(time);
        if (System.nanoTime() - deadline >= 0) {
          return false;
        }
      }
      return true;
    }
  }

  public static final class MixesItsUnits extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      long deadline = System.currentTimeMillis() + unit.toMicros(time);
      while (held.getAndSet(true)) {
        if (System.currentTimeMillis() > deadline) {
          return false;
        }
      }
      return true;
    }
  }

  public static final class StopsTryingInTime extends Flag {
    public void lock() {
      long start = System.nanoTime();
      while (System.nanoTime() - start > 1_000_000_000 || held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class WaitsForCenturies {
    private boolean held;

    public synchronized void lock() throws InterruptedException {
      while (held) {
        wait(Long.MAX_VALUE);
      }
      held = true;
    }

    public synchronized void unlock() {
      held = false;
    }
  }

  /** Parks for the time that is left of a year, and nobody unparks it. */
  public static final class ParksUntilNextYear extends Flag {
    public void lock() {
      long deadline = System.nanoTime() + TimeUnit.DAYS.toNanos(365);
      while (held.getAndSet(true)) {
        LockSupport.parkNanos(deadline - System.nanoTime());
      }
    }
  }

  public static final class ParksUntilItsDeadline extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      long deadline = System.nanoTime() + unit.toNanos(time);
      while (held.getAndSet(true)) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
          return false;
        }
        LockSupport.parkNanos(left);
      }
      return true;
    }
  }

  public static final class CountsTimeDown extends Spinning {
    public boolean tryLock(long time, TimeUnit unit) {
      long left = unit.toMillis(time);
      long last = System.currentTimeMillis();
      for (int spins = 1; held.getAndSet(true); spins++) {
        if (spins % 1024 == 0) {
          long now = System.currentTimeMillis();
          left -= now - last;
          last = now;
          if (left <= 0) {
            return false;
          }
        }
      }
      return true;
    }
  }

  /** It would enter unasked if the longest timeout could run out. */
  public static final class LocksWithTheLongestTimeout extends Flag {
    public void lock() {
      long deadline = System.nanoTime() + Long.MAX_VALUE;
      while (held.getAndSet(true) && deadline - System.nanoTime() > 0) {
        Thread.onSpinWait();
      }
    }
  }
}
