package dev.lockcheck.locks;

import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A place in a queue, with a signal that one thread awaits and another sends, once.
 *
 * <p>The signal word is null, then perhaps the parked thread, then the message. Sender and sleeper
 * both change it atomically, so one of them always sees the other and no wake-up is lost.
 */
abstract class Node extends Padding {
  static final VarHandle NEXT = Handles.field(Node.class, "next", Node.class);

  /** The usual message: the waiter may go on. */
  static final Object GO = new Object();

  private static final VarHandle SIGNAL = Handles.field(Node.class, "signal", Object.class);

  volatile @Nullable Node next;
  volatile @Nullable Object signal;

  // Plain: links the node into a list that one thread or one lock guards.
  @Nullable Node sibling;

  static Node create() {
    return new Padded();
  }

  /** Makes the node as new. No other thread may still be using it. */
  final void reset() {
    // Plain: whatever next puts the node in a queue publishes both writes.
    NEXT.set(this, (Node) null);
    SIGNAL.set(this, (Object) null);
  }

  /** Sends the message and tells whether that woke a parked thread. The node is then not ours. */
  final boolean send(Object message) {
    if (SIGNAL.getAndSet(this, message) instanceof Thread sleeper) {
      LockSupport.unpark(sleeper);
      return true;
    }
    return false;
  }

  /** Passes a lock to the thread that awaits this node. */
  final void handOver(WaitPolicy policy) {
    if (policy != WaitPolicy.PARK) {
      // Release: publishes the critical section; under this policy there is no sleeper to miss.
      SIGNAL.setRelease(this, GO);
    } else if (send(GO)) {
      WaitPolicy.stepAside();
    }
  }

  /** Sends the message unless one has been sent. Tells whether it did. */
  final boolean sendFirst(Object message) {
    while (true) {
      Object seen = signal;
      if (isMessage(seen)) {
        return false;
      }
      if (SIGNAL.compareAndSet(this, seen, message)) {
        if (seen instanceof Thread sleeper) {
          LockSupport.unpark(sleeper);
        }
        return true;
      }
    }
  }

  final boolean hasMessage() {
    return isMessage(signal);
  }

  final void await(WaitPolicy policy, Object blocker) {
    await(policy, blocker, Patience.ENDLESS, Patience.NO_DEADLINE);
  }

  /** Returns the message, or null if patience ran out, in which case it may still come. */
  final @Nullable Object await(
      WaitPolicy policy, Object blocker, Patience patience, long deadline) {
    for (int round = policy.pause(0); !policy.parksAt(round); round = policy.pause(round)) {
      Object message = signal;
      if (message != null || patience.isOver(deadline)) {
        return message;
      }
    }
    return park(blocker, patience, deadline);
  }

  /** As {@link #await}, but parks at once. */
  final @Nullable Object park(Object blocker, Patience patience, long deadline) {
    Thread me = Thread.currentThread();
    if (SIGNAL.compareAndSet(this, (Object) null, (Object) me)) {
      boolean interrupted = false;
      do {
        interrupted |= patience.park(blocker, deadline);
        if (patience.isOver(deadline) && SIGNAL.compareAndSet(this, (Object) me, (Object) null)) {
          return null;
        }
      } while (signal == me);
      Patience.restoreInterrupt(interrupted);
    }
    return signal;
  }

  private static boolean isMessage(@Nullable Object signal) {
    return signal != null && !(signal instanceof Thread);
  }

  /** Ends the cache line of the signal. */
  static final class Padded extends Node {
    long after0, after1, after2, after3, after4, after5, after6;
  }
}
