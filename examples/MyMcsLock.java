import java.util.concurrent.atomic.AtomicReference;

/**
 * An MCS queue lock with a bug that tests seldom hit. To see it:
 *
 * <pre>./lockcheck audit examples/MyMcsLock.java</pre>
 */
public class MyMcsLock {
  static final class Node {
    volatile boolean waiting;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private Node holder;

  public void lock() {
    Node me = new Node();
    Node ahead = tail.getAndSet(me);
    if (ahead != null) {
      me.waiting = true;
      ahead.next = me;
      while (me.waiting) {
        Thread.onSpinWait();
      }
    }
    holder = me;
  }

  public void unlock() {
    Node me = holder;
    Node behind = me.next;
    if (behind == null) {
      // The bug: if this fails, a successor has taken the tail and is about to link itself.
      // The cure is to wait for me.next, and then hand over.
      tail.compareAndSet(me, null);
      return;
    }
    behind.waiting = false;
  }
}
