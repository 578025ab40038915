package dev.lockcheck.modelchecks.race;

/**
 * One access to a shared, non-final variable.
 *
 * @param field a number from 0 that the engine gives to the declared field, the same in all objects
 * @param value for a store, what was written; for every other kind, what was found
 */
public record Access(Kind kind, int field, Value value, Phase phase) {

  /** What the access did. Any read-modify-write that cannot fail is a swap. */
  public enum Kind {
    LOAD,
    STORE,
    SWAP,
    CAS_SUCCEEDED,
    CAS_FAILED;

    public boolean writes() {
      return this != LOAD && this != CAS_FAILED;
    }
  }

  /** All that the races need to know of a value. */
  public enum Value {
    NULL,
    REFERENCE,
    PRIMITIVE
  }

  /** The call that the thread is in. */
  public enum Phase {
    LOCK,
    UNLOCK
  }
}
