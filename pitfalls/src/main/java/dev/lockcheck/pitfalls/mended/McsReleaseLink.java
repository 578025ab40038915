package dev.lockcheck.pitfalls.mended;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** MCS that links with a release store, so whoever finds the link also finds the flag raised. */
public final class McsReleaseLink {
  private static final class Node {
    volatile boolean waiting;
    final AtomicReference<@Nullable Node> next = new AtomicReference<>();
  }

  private final AtomicReference<@Nullable Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> nodes = ThreadLocal.withInitial(Node::new);

  public void lock() {
    Node node = nodes.get();
    node.next.set(null);
    Node predecessor = tail.getAndSet(node);
    if (predecessor != null) {
      node.waiting = true;
      predecessor.next.setRelease(node);
      while (node.waiting) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    Node node = nodes.get();
    Node successor = node.next.get();
    if (successor == null && tail.compareAndSet(node, null)) {
      return;
    }
    while (successor == null) {
      Thread.onSpinWait();
      successor = node.next.get();
    }
    successor.waiting = false;
  }
}
