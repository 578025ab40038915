package dev.lockcheck.contract;

import java.util.Locale;

/** The ways in which a lock can be wrong. */
public enum Property {
  /** Two threads that must exclude each other are inside at once. */
  EXCLUSION,
  /** A critical section does not happen-after the conflicting one before it. */
  VISIBILITY,
  /** A thread can be left spinning or parked for good. */
  PROGRESS,
  /** Correct use makes the lock throw. */
  EXCEPTION,
  /** {@code tryLock} waits or fails while holding, an interrupt is lost, a free lock is refused. */
  CONTRACT,
  /** A lock that promises FIFO order lets a later arrival in first. */
  FAIRNESS;

  /** The name used in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
