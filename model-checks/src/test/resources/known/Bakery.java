import java.util.concurrent.atomic.AtomicIntegerArray;

/** Lamport's bakery, whose scans must not be taken for spin counters. */
public class Bakery {
  private static final int SLOTS = 8;
  private final AtomicIntegerArray choosing = new AtomicIntegerArray(SLOTS);
  private final AtomicIntegerArray number = new AtomicIntegerArray(SLOTS);

  public void lock(int id) {
    choosing.set(id, 1);
    int mine = 1;
    for (int i = 0; i < SLOTS; i++) mine = Math.max(mine, number.get(i) + 1);
    number.set(id, mine);
    choosing.set(id, 0);
    for (int i = 0; i < SLOTS; i++) {
      while (choosing.get(i) == 1) Thread.onSpinWait();
      for (int other; (other = number.get(i)) != 0 && (other < mine || (other == mine && i < id)); ) {}
    }
  }

  public void unlock(int id) {
    number.set(id, 0);
  }
}
