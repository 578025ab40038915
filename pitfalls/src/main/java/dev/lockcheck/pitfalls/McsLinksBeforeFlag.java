package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Mcs;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Links before it raises its flag. The predecessor can lower the flag first, and never will again.
 */
@Pitfall(
    breaks = "progress",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck"},
    mended = Mcs.class)
public final class McsLinksBeforeFlag {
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
      predecessor.next = node;
      node.waiting = true;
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
