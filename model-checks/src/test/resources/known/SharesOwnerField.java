import java.util.concurrent.atomic.AtomicBoolean;

/** Its sanity check is static, so two instances cannot be held at once. */
public class SharesOwnerField {
  private static volatile Thread owner;
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) Thread.onSpinWait();
    if (owner != null) throw new IllegalStateException("already owned");
    owner = Thread.currentThread();
  }

  public void unlock() {
    owner = null;
    held.set(false);
  }
}
