import java.util.concurrent.atomic.AtomicBoolean;

/** A sleep takes at least as long as it asks for. */
public class ChecksItsSleep {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    while (held.getAndSet(true)) {
      long start = System.nanoTime();
      Thread.sleep(2);
      if (System.nanoTime() - start < 1_000_000) throw new IllegalStateException();
    }
  }

  public void unlock() {
    held.set(false);
  }
}
