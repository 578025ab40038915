/**
 * Spin and queue locks that implement the whole {@link java.util.concurrent.locks.Lock} contract.
 */
module dev.lockcheck.locks {
  requires static org.jspecify;

  exports dev.lockcheck.locks;
}
