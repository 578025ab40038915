package dev.lockcheck.locks;

/**
 * The K42 variant of the MCS lock: the lock has a node of its own that stands for the holder.
 *
 * <p>A thread needs a node only while it waits, so an uncontended acquisition touches no
 * thread-local storage. On entering, a waiter moves its successor to the lock's node.
 *
 * <p>{@link #lock} is first come, first served. A waiter cannot leave the queue, so the timed
 * {@code tryLock} and {@link #lockInterruptibly} give up that order: they poll until the queue is
 * empty, and can starve. {@link TimeoutLock} keeps the order for them too.
 *
 * <p>Auslander, Edelsohn, Krieger, Rosenburg and Wisniewski, for IBM's K42 kernel; described in
 * Scott, "Shared-Memory Synchronization", 2013.
 */
public final class K42Lock extends QueueLock.Padded {
  private final Node holder = Node.create();

  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public K42Lock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public K42Lock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  boolean tryAcquire() {
    return tail == null && TAIL.compareAndSet(this, (Node) null, holder);
  }

  @Override
  void acquire() {
    if (tryAcquire()) {
      return;
    }
    Node node = NodePool.take();
    Node predecessor = (Node) TAIL.getAndSet(this, node);
    if (predecessor != null) {
      // Release: the predecessor must find our node reset before it can signal it.
      Node.NEXT.setRelease(predecessor, node);
      node.await(policy, this);
    }
    replaceWithHolder(node);
    NodePool.give(node);
  }

  @Override
  void release() {
    if (holder.next == null) {
      if (TAIL.compareAndSet(this, holder, (Node) null)) {
        return;
      }
      awaitLink(holder);
    }
    Node successor = holder.next;
    if (successor != null) {
      successor.handOver(policy);
    }
  }

  private void replaceWithHolder(Node node) {
    if (node.next == null) {
      // Plain: the compare-and-set publishes it to the next thread that can link here.
      Node.NEXT.set(holder, (Node) null);
      if (TAIL.compareAndSet(this, node, holder)) {
        return;
      }
      awaitLink(node);
    }
    // Plain: the tail has moved on, so only this thread and later holders use the link.
    Node.NEXT.set(holder, node.next);
  }

  /** A successor has swapped the tail but has not linked itself yet. */
  private void awaitLink(Node node) {
    int round = 0;
    while (node.next == null) {
      round = policy.pause(round);
    }
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
