import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Uses much of the JDK around a flag. */
public class UsesTheJdk {
  private static final boolean LOUD = Boolean.getBoolean("loud");
  private static final int STRIPES = Runtime.getRuntime().availableProcessors();
  private final AtomicStampedReference<String> flag = new AtomicStampedReference<>("", 0);
  private final LongAdder uses = new LongAdder();
  private final ConcurrentHashMap<Long, String> holders = new ConcurrentHashMap<>();

  public void lock() {
    while (!flag.compareAndSet("", "", 0, 1)) Thread.onSpinWait();
    uses.increment();
    holders.put(Thread.currentThread().getId() % STRIPES, Thread.currentThread().getName());
    assert holders.size() == 1 : "holders " + holders.size();
    if (LOUD) System.out.println(String.format("%d uses", uses.sum()));
    Logger.getLogger("lock").log(Level.FINE, "taken at " + System.currentTimeMillis());
  }

  public void unlock() {
    holders.remove(Thread.currentThread().getId() % STRIPES);
    flag.set("", 0);
  }
}
