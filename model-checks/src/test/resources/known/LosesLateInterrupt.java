import java.util.concurrent.atomic.AtomicBoolean;

/** Keeps an interrupt that came before lock(), but drops one that comes while it waits. */
public class LosesLateInterrupt {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    boolean interrupted = Thread.interrupted();
    while (!held.compareAndSet(false, true)) Thread.interrupted();
    if (interrupted) Thread.currentThread().interrupt();
  }

  public void unlock() {
    held.set(false);
  }
}
