package dev.lockcheck.locks;

/**
 * The CLH lock: swap a node into the tail, and wait on the node that was there.
 *
 * <p>The queue needs no links, so a release never waits for a successor. A thread leaves its node
 * to its successor and adopts its predecessor's. Unlike in the papers, a release with no successor
 * empties the queue: that lets {@code tryLock} tell a free lock from a reused node.
 *
 * <p>{@link #lock} is first come, first served. A waiter cannot leave the queue, so the timed
 * {@code tryLock} and {@link #lockInterruptibly} give up that order: they poll until the queue is
 * empty, and can starve. {@link TimeoutLock} keeps the order for them too.
 *
 * <p>Craig, "Building FIFO and Priority-Queuing Spin Locks from Atomic Swap", 1993; Magnusson,
 * Landin and Hagersten, "Queue Locks on Cache Coherent Multiprocessors", 1994.
 */
public final class ClhLock extends QueueLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public ClhLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public ClhLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  void acquire() {
    Node node = NodePool.take();
    Node predecessor = (Node) TAIL.getAndSet(this, node);
    if (predecessor != null) {
      predecessor.await(policy, this);
    }
    keepUntilRelease(node);
  }

  @Override
  void release() {
    Node node = takeHolderNode();
    Node inherited = trade(node);
    if (!TAIL.compareAndSet(this, node, (Node) null)) {
      node.handOver(policy);
    }
    NodePool.give(inherited);
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
