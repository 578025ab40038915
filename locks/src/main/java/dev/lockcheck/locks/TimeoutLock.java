package dev.lockcheck.locks;

/**
 * A CLH lock whose waiters leave the queue when they time out or are interrupted.
 *
 * <p>Every way of waiting is first come, first served. A thread that gives up sends its predecessor
 * as the message on its own node, and its successor waits there instead. Leaving never waits for
 * another thread.
 *
 * <p>Scott, "Non-Blocking Timeout in Scalable Queue-Based Spin Locks", 2002.
 */
public final class TimeoutLock extends QueueLock.Padded {
  /** Creates a lock whose waiters {@linkplain WaitPolicy#PARK park}. */
  public TimeoutLock() {
    this(WaitPolicy.PARK);
  }

  /**
   * Creates a lock.
   *
   * @param policy how its waiters wait
   */
  public TimeoutLock(WaitPolicy policy) {
    super(policy);
  }

  @Override
  boolean acquire(Patience patience, long deadline) {
    Node node = NodePool.take();
    Node predecessor = (Node) TAIL.getAndSet(this, node);
    while (predecessor != null) {
      Object message = predecessor.await(policy, this, patience, deadline);
      if (message == null) {
        leave(node, predecessor);
        return false;
      }
      if (!(message instanceof Node earlier)) {
        break;
      }
      NodePool.give(predecessor);
      predecessor = earlier;
    }
    keepUntilRelease(node);
    return true;
  }

  private void leave(Node node, Node predecessor) {
    if (TAIL.compareAndSet(this, node, predecessor)) {
      NodePool.give(node);
    } else {
      node.send(predecessor);
    }
  }

  @Override
  void release() {
    if (releaseAndKeepRunning()) {
      WaitPolicy.stepAside();
    }
  }

  /** Releases without yielding the core, and tells whether that woke a parked thread. */
  boolean releaseAndKeepRunning() {
    Node node = takeHolderNode();
    Node inherited = trade(node);
    boolean wokeSleeper = !TAIL.compareAndSet(this, node, (Node) null) && node.send(Node.GO);
    NodePool.give(inherited);
    return wokeSleeper;
  }

  @Override
  void acquire() {
    acquire(Patience.ENDLESS, Patience.NO_DEADLINE);
  }

  @Override
  boolean tryAcquire() {
    Node last = tail;
    if (last == null) {
      return super.tryAcquire();
    }
    // A waiter that left may have put a finished node back in the tail of a free lock.
    return last.hasMessage() && acquire(Patience.NONE, Patience.NO_DEADLINE);
  }

  /** A hint: it misses waiters that are ahead of one that has just left. */
  boolean seemsBusy() {
    Node last = tail;
    return last != null && !last.hasMessage();
  }

  @Override
  public boolean isFair() {
    return true;
  }
}
