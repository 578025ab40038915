package dev.lockcheck.modelchecks.jpf;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;

/** Locks that each lean on one part of the lowering or of the abstraction. */
public final class Samples {
  private Samples() {}

  public abstract static class Flag {
    final AtomicBoolean held = new AtomicBoolean();

    public void unlock() {
      held.set(false);
    }
  }

  /** It and the next differ only in a character that a folder's name does not keep. */
  public static final class Name$Sake extends Flag {
    public void lock() {
      held.set(true);
    }
  }

  public static final class Name_Sake extends Flag {
    public void lock() {
      while (held.getAndSet(true)) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class CountsAndJitters extends Flag {
    public void lock() {
      for (long spins = 1; held.getAndSet(true); spins++) {
        if (spins % 1024 == 0) {
          LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(1000));
        }
      }
    }
  }

  /** With its counter unknown, it seems always able to look again. */
  public static final class StopsLooking extends Flag {
    public void lock() {
      int spins = 0;
      while (spins >= 30 || held.getAndSet(true)) {
        spins = Math.min(30, spins + 1);
      }
    }
  }

  public static final class EntersAfterTwentyTries extends Flag {
    public void lock() {
      for (int tries = 0; tries < 20 && held.getAndSet(true); tries++) {
        Thread.onSpinWait();
      }
    }
  }

  /** Correct, though it enters unasked if its counter is taken to be unknown. */
  public static final class CounterNeverGetsThere extends Flag {
    public void lock() {
      for (int turn = 0; turn != 50 && held.getAndSet(true); turn = (turn + 1) % 20) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class TrustsWeakCas extends Flag {
    public synchronized void lock() {
      while (held.get()) {
        Thread.onSpinWait();
      }
      held.weakCompareAndSetVolatile(false, true);
    }
  }

  public static final class TrustsWait {
    private boolean held;

    @SuppressWarnings("WaitNotInLoop")
    public synchronized void lock() throws InterruptedException {
      if (held) {
        wait();
      }
      held = true;
    }

    public synchronized void unlock() {
      held = false;
      notifyAll();
    }
  }

  public static final class Monitor {
    private boolean held;

    public synchronized void lock() throws InterruptedException {
      while (held) {
        wait();
      }
      held = true;
    }

    public synchronized void unlock() {
      held = false;
      notify();
    }
  }

  /** Serves tickets in order but wakes any one waiter, which fails only if there are two. */
  public static final class WakesTheWrongWaiter {
    private long next;
    private long serving;

    public synchronized void lock() throws InterruptedException {
      long ticket = next++;
      while (serving != ticket) {
        wait();
      }
    }

    public synchronized void unlock() {
      serving++;
      notify();
    }
  }

  public static final class ThrowsWhenContended extends Flag {
    public void lock() {
      if (held.getAndSet(true)) {
        throw new IllegalStateException("busy");
      }
    }
  }

  /** Hides its race in a plain array. */
  public static final class RacesOnAnElement {
    private final boolean[] held = new boolean[1];

    public void lock() {
      while (held[0]) {
        Thread.onSpinWait();
      }
      held[0] = true;
    }

    public void unlock() {
      held[0] = false;
    }
  }

  /** Throws if any lowered operation gives another answer than the JDK's. */
  public static final class UsesEveryAtomic {
    private static final VarHandle BITS;
    private static final VarHandle OWNER;
    private static final VarHandle BYTES = MethodHandles.arrayElementVarHandle(byte[].class);
    private static final AtomicIntegerFieldUpdater<UsesEveryAtomic> VISITS =
        AtomicIntegerFieldUpdater.newUpdater(UsesEveryAtomic.class, "visits");
    static Object owner;

    static {
      try {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        BITS = lookup.findVarHandle(UsesEveryAtomic.class, "bits", long.class);
        OWNER = lookup.findStaticVarHandle(UsesEveryAtomic.class, "owner", Object.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("no field", e);
      }
    }

    private final byte[] bytes = {0, Byte.MAX_VALUE};
    private final AtomicLongArray longs = new AtomicLongArray(2);
    long bits;
    volatile int visits;

    public void lock() {
      while (((long) BITS.getAndBitwiseOrAcquire(this, 1L << 40) & (1L << 40)) != 0) {
        Thread.onSpinWait();
      }
      expect(OWNER.compareAndExchange((Object) null, (Object) this) == null);
      expect(!OWNER.compareAndSet((Object) null, (Object) this));
      expect((byte) BYTES.getAndAdd(bytes, 1, (byte) 1) == Byte.MAX_VALUE);
      expect((byte) BYTES.getAndSet(bytes, 1, Byte.MAX_VALUE) == Byte.MIN_VALUE);
      expect(longs.addAndGet(1, -5) == -5 && longs.compareAndExchange(1, -5, 0) == -5);
      expect(VISITS.incrementAndGet(this) == 1 && VISITS.getAndSet(this, 0) == 1);
    }

    public void unlock() {
      OWNER.setRelease((Object) null);
      BITS.getAndBitwiseXor(this, 1L << 40);
    }

    private static void expect(boolean condition) {
      if (!condition) {
        throw new AssertionError();
      }
    }
  }

  /** Peterson's lock. It boxes through a method reference, which JPF alone gets wrong. */
  public static final class NumbersItsThreads {
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Integer> number =
        ThreadLocal.withInitial(new AtomicInteger()::getAndIncrement);

    private final Runnable pause = Thread::onSpinWait;
    private final AtomicLongArray wants = new AtomicLongArray(2);
    private volatile int yielding;

    public void lock() {
      int me = number.get();
      wants.set(me, 1);
      yielding = me;
      while (wants.get(1 - me) == 1 && yielding == me) {
        pause.run();
      }
    }

    public void unlock() {
      wants.set(number.get(), 0);
    }
  }

  /** Breaks only for the second thread, which symmetry must not hide. */
  public static final class FavoursOneThread extends Flag {
    public void lock() {
      if (held.getAndSet(true) && !Thread.currentThread().getName().equals("B")) {
        while (held.getAndSet(true)) {
          Thread.onSpinWait();
        }
      }
    }
  }

  public static final class ComparesTicketsBySize {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger serving = new AtomicInteger();

    public void lock() {
      int ticket = next.getAndIncrement();
      while (serving.get() < ticket) {
        Thread.onSpinWait();
      }
    }

    public void unlock() {
      serving.incrementAndGet();
    }
  }

  /** JPF would run these racy accesses natively, as one step. */
  public static final class RacesThroughReflection {
    boolean held;

    public void lock() {
      try {
        Field field = getClass().getDeclaredField("held");
        while (field.getBoolean(this)) {
          Thread.onSpinWait();
        }
        field.setBoolean(this, true);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("no field", e);
      }
    }

    public void unlock() {
      held = false;
    }
  }

  /** Correct on a JVM. On JPF it would catch the error for a missing method, and enter. */
  public static final class CatchesWhatJpfLacks extends Flag {
    public void lock() {
      try {
        while (held.getAndSet(true)) {
          held.set(held.get() || MethodHandles.publicLookup() == null);
        }
      } catch (Throwable anything) {
        held.set(true);
      }
    }
  }

  public static final class NeverConstructed extends Flag {
    public NeverConstructed() {
      while (!held.get()) {
        Thread.onSpinWait();
      }
    }

    public void lock() {}
  }
}
