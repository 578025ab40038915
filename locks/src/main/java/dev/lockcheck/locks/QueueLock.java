package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lock whose threads join a queue of nodes at its tail. */
abstract class QueueLock extends ExclusiveLock {
  static final VarHandle TAIL = Handles.field(QueueLock.class, "tail", Node.class);

  /** The last node in the queue, or null if the queue is empty. */
  volatile @Nullable Node tail;

  // Plain: only the holder uses it. It saves the caller from carrying a node to unlock().
  private @Nullable Node holderNode;

  // Plain: only the holder uses it.
  private @Nullable Node leftover;

  QueueLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  boolean tryAcquire() {
    if (tail != null) {
      return false;
    }
    Node node = NodePool.take();
    if (!TAIL.compareAndSet(this, (Node) null, node)) {
      NodePool.give(node);
      return false;
    }
    keepUntilRelease(node);
    return true;
  }

  final void keepUntilRelease(Node node) {
    holderNode = node;
  }

  final Node takeHolderNode() {
    Node node = Objects.requireNonNull(holderNode);
    holderNode = null;
    return node;
  }

  /**
   * Leaves the holder's node to the next holder, and returns the one that the last holder left. A
   * CLH lock trades nodes like this even with no successor, or some threads would run out of them.
   */
  final Node trade(Node node) {
    Node inherited = leftover == null ? Node.create() : leftover;
    leftover = node;
    return inherited;
  }

  /** Ends the cache line of the tail. */
  abstract static class Padded extends QueueLock {
    long after0, after1, after2, after3, after4, after5, after6, after7;

    Padded(WaitPolicy policy) {
      super(policy);
    }
  }
}
