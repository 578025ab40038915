package com.example;

import java.util.concurrent.atomic.AtomicBoolean;

/** A test-and-set lock. */
public final class SpinLock {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (!tryLock()) {
      Thread.onSpinWait();
    }
  }

  public boolean tryLock() {
    return held.compareAndSet(false, true);
  }

  public void unlock() {
    held.setRelease(false);
  }
}
