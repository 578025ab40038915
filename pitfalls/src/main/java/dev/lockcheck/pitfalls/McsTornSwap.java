package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Mcs;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Reads the tail, then replaces it. Two threads that arrive together both find the queue empty. */
@Pitfall(
    breaks = "exclusion",
    alsoBreaks = {"visibility", "progress", "exception"},
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = Mcs.class)
public final class McsTornSwap {
  private static final class Node {
    volatile boolean waiting;
    volatile @Nullable Node next;
  }

  private final AtomicReference<@Nullable Node> tail = new AtomicReference<>();
  private final ThreadLocal<Node> nodes = ThreadLocal.withInitial(Node::new);

  public void lock() {
    Node node = nodes.get();
    node.next = null;
    Node predecessor = tail.get();
    tail.set(node);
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
