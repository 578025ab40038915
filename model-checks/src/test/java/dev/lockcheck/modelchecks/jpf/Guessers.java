package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.modelchecks.jpf.Samples.Flag;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Locks whose progress rests on a counter or a random number. */
public final class Guessers {
  private Guessers() {}

  public static final class LeaksAWaiter extends Flag {
    private final AtomicInteger waiters = new AtomicInteger();

    public void lock() {
      while (waiters.get() > 0) {
        Thread.onSpinWait();
      }
      if (held.getAndSet(true)) {
        do {
          waiters.incrementAndGet();
        } while (held.getAndSet(true));
        waiters.decrementAndGet();
      }
    }
  }

  public static final class MaskNeverMatches extends Flag {
    public void lock() {
      int match = 1;
      if (held.getAndSet(true)) {
        for (int spins = 0; (spins & 16) != match || held.getAndSet(true); spins++) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static final class TossesOnce extends Flag {
    public void lock() {
      int coin = ThreadLocalRandom.current().nextInt(100);
      while (coin % 2 != 0 || held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  /** One draw in a thousand, neither the lowest nor the highest, never tries. */
  public static final class RarelyUnlucky extends Flag {
    public void lock() {
      int draw = ThreadLocalRandom.current().nextInt(1000);
      while (draw == 777 || held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  /** Tosses on every turn, against odds that are drawn once and may be nil. */
  public static final class DrawsItsOdds extends Flag {
    public void lock() {
      int odds = ThreadLocalRandom.current().nextInt(10);
      while (ThreadLocalRandom.current().nextInt(10) >= odds || held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class StepsOverItsTurn extends Flag {
    public void lock() {
      for (int spins = 1; spins % 8 != 0 || held.getAndSet(true); spins += 2) {
        Thread.onSpinWait();
      }
    }
  }

  /** Its first failed attempt puts it out of step. */
  public static final class FallsOutOfStep extends Flag {
    public void lock() {
      for (int spins = 0; ; spins += 2) {
        if (spins % 4 == 0) {
          if (!held.getAndSet(true)) {
            return;
          }
          spins++;
        }
      }
    }
  }

  public static final class CounterSaturates extends Flag {
    public void lock() {
      int spins = 0;
      while (spins % 8 != 0 || held.getAndSet(true)) {
        spins = Math.min(spins + 1, 1_000_001);
      }
    }
  }

  public static final class TriesOnOneTurnOnly extends Flag {
    public void lock() {
      for (long spins = 0; spins != 9 || held.getAndSet(true); spins++) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class NeverReachesItsBound extends Flag {
    public void lock() {
      while (held.getAndSet(true)) {
        for (int i = 0; i < 3000; i = (i + 1) % 2000) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static final class RetriesEvery64Turns extends Flag {
    public void lock() {
      for (int spins = 0; spins % 64 != 0 || held.getAndSet(true); spins++) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class TossesEveryTurn extends Flag {
    public void lock() {
      while (ThreadLocalRandom.current().nextInt(100) % 2 != 0 || held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class SpinsAMillionTimesFirst extends Flag {
    public void lock() {
      while (held.getAndSet(true)) {
        for (int i = 0; i < 1_000_000; i++) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static final class CountsUpToEquality extends Flag {
    public void lock() {
      while (held.getAndSet(true)) {
        for (int i = 0; i != 20; i++) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static final class BacksOffAtRandom extends Flag {
    public void lock() {
      for (int limit = 16; held.getAndSet(true); limit = Math.min(2 * limit, 1 << 20)) {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(limit));
        for (int i = ThreadLocalRandom.current().nextInt(limit); i > 0; i--) {
          Thread.onSpinWait();
        }
      }
    }
  }
}
