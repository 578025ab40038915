import java.util.concurrent.atomic.AtomicBoolean;

/** Would try on its 100th turn, but starts again at 50. */
public class RestartsItsCount {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() throws InterruptedException {
    if (!held.getAndSet(true)) return;
    for (int turns = 0; turns < 100 || held.getAndSet(true); turns++) {
      if (turns == 50) turns = 0;
    }
  }

  public void unlock() {
    held.set(false);
  }
}
