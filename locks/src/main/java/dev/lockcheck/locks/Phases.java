package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;

/**
 * The algorithm of {@link PhaseFairLock}, which knows nothing of who holds it.
 *
 * <p>One word counts the readers and has a bit for the writer. While nobody waits, entering and
 * leaving are one atomic update each. Once somebody does, the {@code QUEUED} bit sends every
 * arrival to a queue, and whoever ends a phase lets in the next one.
 */
abstract class Phases extends Padding {
  /** What a writer adds to the state. */
  static final long WRITER = 1;

  /** What a reader adds to the state. */
  static final long READER = 4;

  private static final long QUEUED = 2;
  private static final VarHandle STATE = Handles.field(Phases.class, "state", long.class);

  volatile long state;

  private final WaitPolicy policy;

  /** Guards both queues and every change of {@code QUEUED}. */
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
    return tryEnter(role) || queueUp(role, patience, deadline);
  }

  final void leaveAsReader() {
    if ((long) STATE.getAndAdd(this, -READER) == READER + QUEUED) {
      guard.acquire();
      admitAndReleaseGuard(false);
    }
  }

  final void leaveAsWriter() {
    if (!STATE.compareAndSet(this, WRITER, 0L)) {
      guard.acquire();
      STATE.getAndAdd(this, -WRITER);
      admitAndReleaseGuard(true);
    }
  }

  private static boolean admits(long state, long role) {
    return role == WRITER ? state == 0 : (state & (WRITER | QUEUED)) == 0;
  }

  private boolean queueUp(long role, Patience patience, long deadline) {
    guard.acquire();
    if (enterOrMarkQueued(role)) {
      guard.release();
      return true;
    }
    NodeQueue queue = role == WRITER ? writers : readers;
    Node node = NodePool.take();
    queue.add(node);
    guard.release();
    boolean entered = node.await(policy, this, patience, deadline) != null || !leave(queue, node);
    NodePool.give(node);
    return entered;
  }

  private boolean enterOrMarkQueued(long role) {
    while (true) {
      long seen = state;
      boolean enters = admits(seen, role);
      if (STATE.compareAndSet(this, seen, enters ? seen + role : seen | QUEUED)) {
        return enters;
      }
    }
  }

  /** Fails if the waiter was let in just as it gave up. */
  private boolean leave(NodeQueue queue, Node node) {
    guard.acquire();
    boolean left = queue.remove(node);
    // A writer that leaves may have been all that kept the queued readers out.
    admitAndReleaseGuard(false);
    return left;
  }

  private void admitAndReleaseGuard(boolean writerPhaseEnded) {
    boolean wokeSleeper = false;
    long seen = state;
    if ((seen & (WRITER | QUEUED)) == QUEUED) {
      if (!readers.isEmpty() && (writerPhaseEnded || writers.isEmpty())) {
        while (!readers.isEmpty()) {
          wokeSleeper |= admitFirst(readers, READER);
        }
      } else if (seen == QUEUED) {
        wokeSleeper = admitFirst(writers, WRITER);
      }
    }
    if ((seen & QUEUED) != 0 && readers.isEmpty() && writers.isEmpty()) {
      STATE.getAndAdd(this, -QUEUED);
    }
    guard.release();
    if (wokeSleeper) {
      WaitPolicy.stepAside();
    }
  }

  /** Tells whether that woke a parked thread. */
  private boolean admitFirst(NodeQueue queue, long role) {
    Node node = queue.poll();
    if (node == null) {
      return false;
    }
    STATE.getAndAdd(this, role);
    return node.send(Node.GO);
  }

  /** Ends the cache line of the state. */
  static final class Padded extends Phases {
    long after0, after1, after2, after3, after4, after5, after6, after7;

    Padded(WaitPolicy policy) {
      super(policy);
    }
  }
}
