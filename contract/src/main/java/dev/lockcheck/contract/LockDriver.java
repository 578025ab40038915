package dev.lockcheck.contract;

/**
 * One instance of a lock of any API shape. An implementation is generated for each lock. Its public
 * constructor takes the number of threads, as an {@code int}, and creates the lock.
 */
public interface LockDriver {
  /** The audited object; its class, the same for every driver, if the lock's methods are static. */
  Object instance();

  /** A new handle on the exclusive side, for the thread with this number, counted from 0. */
  LockHandle exclusive(int thread);

  /** A new handle on the read side. Call it only if {@link Subject#shared()} is not empty. */
  LockHandle shared(int thread);

  /** What the lock's own {@code isFair()} returns; false if it has none. */
  boolean isFair();
}
