package com.example;

/** Wrong on purpose: two threads can both see the lock free before either takes it. */
public final class BrokenLock {
  private volatile boolean held;

  public void lock() {
    while (held) {
      Thread.onSpinWait();
    }
    held = true;
  }

  public void unlock() {
    held = false;
  }
}
