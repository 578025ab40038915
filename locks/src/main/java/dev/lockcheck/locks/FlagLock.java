package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;

/** A lock that is one flag: whoever raises it holds the lock. */
abstract class FlagLock extends ExclusiveLock {
  static final int FREE = 0;
  static final int TAKEN = 1;
  static final VarHandle FLAG = Handles.field(FlagLock.class, "flag", int.class);

  volatile int flag;

  FlagLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  boolean tryAcquire() {
    return flag == FREE && FLAG.compareAndSet(this, FREE, TAKEN);
  }

  @Override
  void release() {
    // Release: publishes the critical section; a fence would double the cost of the lock.
    FLAG.setRelease(this, FREE);
  }

  /** Ends the cache line of the flag. */
  abstract static class Padded extends FlagLock {
    long after0, after1, after2, after3, after4, after5, after6, after7;

    Padded(WaitPolicy policy) {
      super(policy);
    }
  }
}
