package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.McsReleaseLink;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Links with an opaque store. The volatile store before it is no fence, so the link can be seen
 * first, and the flag raised after the predecessor has lowered it.
 */
@Pitfall(
    breaks = "progress",
    memory = "java",
    threads = 2,
    caughtBy = "explorer",
    mended = McsReleaseLink.class)
public final class McsOpaqueLink {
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
      predecessor.next.setOpaque(node);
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
