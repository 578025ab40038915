package dev.lockcheck.locks;

/**
 * The MCS lock: swap a node into the tail, link it behind its predecessor, and wait on it.
 *
 * <p>Each waiter watches its own cache line, so a hand-over costs the same however many wait.
 *
 * <p>{@link #lock} is first come, first served. A waiter cannot leave the queue, so the timed
 * {@code tryLock} and {@link #lockInterruptibly} give up that order: they poll until the queue is
 * empty, and can starve. {@link TimeoutLock} keeps the order for them too.
 *
 * <p>Mellor-Crummey and Scott, "Algorithms for Scalable Synchronization on Shared-Memory
 * Multiprocessors", 1991.
 */
public final class McsLock extends QueueLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public McsLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public McsLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  void acquire() {
    Node node = NodePool.take();
    Node predecessor = (Node) TAIL.getAndSet(this, node);
    if (predecessor != null) {
      // Release: the predecessor must find our node reset before it can signal it.
      Node.NEXT.setRelease(predecessor, node);
      node.await(policy, this);
    }
    keepUntilRelease(node);
  }

  @Override
  void release() {
    Node node = takeHolderNode();
    if (node.next == null && !TAIL.compareAndSet(this, node, (Node) null)) {
      // A successor has swapped the tail but has not linked itself yet.
      int round = 0;
      while (node.next == null) {
        round = policy.pause(round);
      }
    }
    Node successor = node.next;
    if (successor != null) {
      successor.handOver(policy);
    }
    NodePool.give(node);
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
