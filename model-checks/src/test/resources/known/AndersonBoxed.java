import java.lang.invoke.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Its index goes negative when its counter wraps. */
class AndersonBoxed {
  final AtomicReferenceArray<Boolean> f;
  final AtomicInteger tail = new AtomicInteger();
  final int n;

  AndersonBoxed(int n) {
    this.n = n;
    f = new AtomicReferenceArray<>(n);
    for (int i = 0; i < n; i++) f.set(i, i == 0);
  }

  public int lock() {
    int s = tail.getAndIncrement() % n;
    while (!f.get(s)) Thread.onSpinWait();
    return s;
  }

  public void unlock(int s) {
    f.set(s, false);
    f.set((s + 1) % n, true);
  }
}
