package dev.lockcheck.locks;

import org.jspecify.annotations.Nullable;

/**
 * One thread's spare nodes, which serve all locks. A spare node refers to no lock and no thread,
 * and the pool goes when its thread ends.
 */
final class NodePool {
  /** A thread that holds more queue locks than this at once allocates nodes for the rest. */
  static final int CAPACITY = 64;

  private static final ThreadLocal<NodePool> POOLS = ThreadLocal.withInitial(NodePool::new);

  // Plain: confined to one thread.
  private @Nullable Node top;
  private int size;

  private NodePool() {}

  static Node take() {
    NodePool pool = POOLS.get();
    Node node = pool.top;
    if (node == null) {
      return Node.create();
    }
    pool.top = node.sibling;
    pool.size--;
    node.sibling = null;
    return node;
  }

  /** Keeps a node that no other thread will write again. */
  static void give(Node node) {
    NodePool pool = POOLS.get();
    if (pool.size < CAPACITY) {
      node.reset();
      node.sibling = pool.top;
      pool.top = node;
      pool.size++;
    }
  }
}
