import java.util.concurrent.atomic.AtomicReference;

/** MCS whose one node a thread serves every instance. */
public class McsSharesNodes {
  static final class Node {
    volatile boolean waiting;
    volatile Node next;
  }

  private static final ThreadLocal<Node> MINE = ThreadLocal.withInitial(Node::new);
  private final AtomicReference<Node> tail = new AtomicReference<>();

  public void lock() {
    Node me = MINE.get();
    me.next = null;
    me.waiting = true;
    Node ahead = tail.getAndSet(me);
    if (ahead == null) return;
    ahead.next = me;
    while (me.waiting) Thread.onSpinWait();
  }

  public void unlock() {
    Node me = MINE.get();
    if (me.next == null && tail.compareAndSet(me, null)) return;
    while (me.next == null) Thread.onSpinWait();
    me.next.waiting = false;
  }
}
