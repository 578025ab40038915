package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The queue lock of Mellor-Crummey and Scott (1991): each waiter spins on a node of its own. */
public final class Mcs {
  private static final class Node {
    volatile boolean waiting;
    volatile @Nullable Node next;
  }

  private final AtomicReference<@Nullable Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> nodes = ThreadLocal.withInitial(Node::new);

  public void lock() {
    Node node = nodes.get();
    node.next = null;
    Node predecessor = tail.getAndSet(node);
    if (predecessor != null) {
      node.waiting = true;
      predecessor.next = node;
      while (node.waiting) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    Node node = nodes.get();
    if (node.next == null && tail.compareAndSet(node, null)) {
      return;
    }
    while (node.next == null) {
      Thread.onSpinWait();
    }
    node.next.waiting = false;
  }
}
