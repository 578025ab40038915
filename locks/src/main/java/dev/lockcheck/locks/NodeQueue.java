package dev.lockcheck.locks;

import org.jspecify.annotations.Nullable;

/** A first-in, first-out list of nodes that allocates nothing. */
final class NodeQueue {
  // Plain: the caller's lock guards the queue.
  private @Nullable Node first;
  private @Nullable Node last;

  boolean isEmpty() {
    return first == null;
  }

  void add(Node node) {
    if (last == null) {
      first = node;
    } else {
      last.sibling = node;
    }
    last = node;
  }

  @Nullable Node poll() {
    Node node = first;
    if (node != null) {
      unlink(null, node);
    }
    return node;
  }

  /** Empties the queue, and returns its first node, still linked to its siblings. */
  @Nullable Node pollAll() {
    Node chain = first;
    first = null;
    last = null;
    return chain;
  }

  int size() {
    int size = 0;
    for (Node each = first; each != null; each = each.sibling) {
      size++;
    }
    return size;
  }

  /** Tells whether the node was in the queue. */
  boolean remove(Node node) {
    Node before = null;
    for (Node each = first; each != null; each = each.sibling) {
      if (each == node) {
        unlink(before, node);
        return true;
      }
      before = each;
    }
    return false;
  }

  private void unlink(@Nullable Node before, Node node) {
    if (before == null) {
      first = node.sibling;
    } else {
      before.sibling = node.sibling;
    }
    if (last == node) {
      last = before;
    }
    node.sibling = null;
  }
}
