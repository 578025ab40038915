package dev.lockcheck.pitfalls;

import dev.lockcheck.pitfalls.mended.Mcs;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Does not wait for a successor that has swapped the tail but not yet linked, and strands it. */
@Pitfall(
    breaks = "progress",
    memory = "sc",
    threads = 2,
    caughtBy = {"explorer", "jpf", "lincheck", "jcstress"},
    mended = Mcs.class)
public final class McsLeavesEarly {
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
    if (node.next != null) {
      node.next.waiting = false;
    }
  }
}
