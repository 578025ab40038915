package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of {@link PhaseFairLock}, which knows nothing of who holds it.
 *
 * <p>One word counts the readers and the waiters, and has a bit for the writer. While nobody waits,
 * entering and leaving are one atomic update each. Once somebody does, every arrival joins a queue,
 * and whoever ends a phase lets in the next one.
 */
abstract class Phases extends Padding {
  /** What a writer adds to the state. */
  static final long WRITER = 1;

  /** What a reader adds to the state. */
  static final long READER = 1L << 32;

  private static final long WAITER = 2;
  private static final long WAITERS = READER - WAITER;
  private static final int MOST_YIELDS = 64;
  private static final VarHandle STATE = Handles.field(Phases.class, "state", long.class);

  volatile long state;

  private final WaitPolicy policy;

  /** Guards both queues and every change of the count of waiters. */
  private final TtasLock guard;

  private final NodeQueue readers = new NodeQueue();
  private final NodeQueue writers = new NodeQueue();

  private Phases(WaitPolicy policy) {
    this.policy = policy;
    guard = new TtasLock(policy);
  }

  static Phases create(WaitPolicy policy) {
    return new Padded(policy);
  }

  final boolean tryEnter(long role) {
    for (long seen = state; admits(seen, role); seen = state) {
      if (STATE.compareAndSet(this, seen, seen + role)) {
        return true;
      }
    }
    return false;
  }

  final boolean enter(long role, Patience patience, long deadline) {
    return tryEnter(role) || (!patience.isOver(deadline) && queueUp(role, patience, deadline));
  }

  final void leaveAsReader() {
    long rest = (long) STATE.getAndAdd(this, -READER) - READER;
    if ((rest & WAITERS) == 0) {
      return;
    }
    if (rest < READER) {
      guard.acquire();
      stepAside(admitAndReleaseGuard(false));
    } else {
      stepAside(false);
    }
  }

  final void leaveAsWriter() {
    if (!STATE.compareAndSet(this, WRITER, 0L)) {
      guard.acquire();
      STATE.getAndAdd(this, -WRITER);
      stepAside(admitAndReleaseGuard(true));
    }
  }

  private static boolean admits(long state, long role) {
    return role == WRITER ? state == 0 : (state & (WRITER | WAITERS)) == 0;
  }

  private boolean queueUp(long role, Patience patience, long deadline) {
    // First, since running out of memory with the guard held would block the lock for good.
    Node node = NodePool.take();
    guard.acquire();
    if (enterOrCountAsWaiter(role)) {
      guard.release();
      NodePool.give(node);
      return true;
    }
    NodeQueue queue = role == WRITER ? writers : readers;
    queue.add(node);
    guard.release();
    boolean entered = node.await(policy, this, patience, deadline) != null || !leave(queue, node);
    NodePool.give(node);
    return entered;
  }

  private boolean enterOrCountAsWaiter(long role) {
    while (true) {
      long seen = state;
      boolean enters = admits(seen, role);
      if (STATE.compareAndSet(this, seen, seen + (enters ? role : WAITER))) {
        return enters;
      }
    }
  }

  /** Fails if the waiter was let in just as it gave up. */
  private boolean leave(NodeQueue queue, Node node) {
    guard.acquire();
    if (!queue.remove(node)) {
      guard.release();
      // The node is not ours again until its message has come.
      node.await(policy, this);
      return false;
    }
    STATE.getAndAdd(this, -WAITER);
    // A writer that leaves may have been all that kept the queued readers out.
    admitAndReleaseGuard(false);
    return true;
  }

  /** Starts the next phase if it is due, and tells whether that woke a parked thread. */
  private boolean admitAndReleaseGuard(boolean writerPhaseEnded) {
    Node admitted = null;
    long seen = state;
    if ((seen & WRITER) == 0) {
      if (!readers.isEmpty() && (writerPhaseEnded || writers.isEmpty())) {
        STATE.getAndAdd(this, readers.size() * (READER - WAITER));
        admitted = readers.pollAll();
      } else if (!writers.isEmpty() && seen < READER) {
        STATE.getAndAdd(this, WRITER - WAITER);
        admitted = writers.poll();
      }
    }
    // First, since a woken thread may take our core, and will soon want the guard.
    guard.release();
    return wakeAll(admitted);
  }

  private static boolean wakeAll(@Nullable Node first) {
    boolean wokeSleeper = false;
    Node node = first;
    while (node != null) {
      Node following = node.sibling;
      node.sibling = null;
      wokeSleeper |= node.send(Node.GO);
      node = following;
    }
    return wokeSleeper;
  }

  /**
   * Yields about once for each waiter. If leavers came straight back the queues would never empty,
   * and with more threads than cores every entry would cost a context switch.
   */
  private void stepAside(boolean wokeSleeper) {
    if (policy == WaitPolicy.SPIN) {
      return;
    }
    long start = System.nanoTime();
    if (wokeSleeper) {
      WaitPolicy.stepAside();
    }
    for (int yields = 0; yields < MOST_YIELDS && yields < waiters(); yields++) {
      if (!WaitPolicy.mayStayAside(start)) {
        return;
      }
      policy.offerCore();
    }
  }

  private long waiters() {
    return (state & WAITERS) / WAITER;
  }

  /** Ends the cache line of the state. */
  static final class Padded extends Phases {
    long after0, after1, after2, after3, after4, after5, after6, after7;

    Padded(WaitPolicy policy) {
      super(policy);
    }
  }
}
