package dev.lockcheck.contract;

/** What a lock may offer, beside releasing. */
public enum Operation {
  LOCK,
  TRY_LOCK,
  TIMED_LOCK,
  INTERRUPTIBLE_LOCK,
  NEW_CONDITION
}
