package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.stress.harness.LockJob;
import java.util.Arrays;
import java.util.List;

/**
 * How an operation takes the lock. An attempt that fails is followed by a wait, so none is lost.
 */
public enum Entry {
  LOCK,
  TRY_LOCK,
  TIMED_LOCK,
  READ_LOCK,
  TRY_READ_LOCK;

  static List<Entry> offeredBy(LockJob job) {
    return Arrays.stream(values()).filter(entry -> entry.isOfferedBy(job)).toList();
  }

  boolean reads() {
    return this == READ_LOCK || this == TRY_READ_LOCK;
  }

  private boolean isOfferedBy(LockJob job) {
    return switch (this) {
      case LOCK -> true;
      case TRY_LOCK -> job.exclusive().contains(Operation.TRY_LOCK);
      case TIMED_LOCK -> job.exclusive().contains(Operation.TIMED_LOCK);
      case READ_LOCK -> !job.shared().isEmpty();
      case TRY_READ_LOCK -> job.shared().contains(Operation.TRY_LOCK);
    };
  }
}
