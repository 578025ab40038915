package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.LockHandle;
import org.jetbrains.lincheck.datastructures.Operation;

/** A counter in a plain field. Two holders at once lose an increment. */
public final class GuardedCounter {
  private final Guard guard = Guard.create();
  private int count;

  @Operation
  public int write(int thread, Entry entry) throws InterruptedException {
    LockHandle held = guard.enter(thread, entry);
    int result = ++count;
    held.unlock();
    return result;
  }

  @Operation
  public int read(int thread, Entry entry) throws InterruptedException {
    LockHandle held = guard.enter(thread, entry);
    int result = count;
    held.unlock();
    return result;
  }

  /** The specification. It has no lock, so a fault of the lock cannot pass for the right answer. */
  public static final class Sequential {
    private int count;

    public int write(int thread, Entry entry) {
      return ++count;
    }

    public int read(int thread, Entry entry) {
      return count;
    }
  }
}
