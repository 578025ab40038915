package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;
import dev.lockcheck.explorer.Model;

/**
 * Moves a lock to just before a counter wraps. Uncontended use must change the lock's numbers by
 * the same amounts in every period of some length; any number of periods can then be added at once.
 * That only holds up to the first point at which the code does something else, so every likely such
 * point is tried in ascending order, and none beyond the first that turns out to be one.
 */
final class Ageing {
  private static final int WARM_UP = 4;
  private static final int MAX_PERIOD = 128;
  private static final int EARLY_WRAPS = 2;
  private static final long MAX_USES = 1L << 33;
  private static final int[] WIDTHS = {7, 8, 15, 16, 31, 32};

  private final LockDriver driver;
  private final LockHandle handle;
  private long[] base = {};
  private long[] growth = {};

  private Ageing(int capacity, boolean reads) throws InterruptedException {
    Thread.currentThread().setName("Thread-" + (capacity - 1));
    driver = new DriverUnderTest(capacity);
    handle = reads ? driver.shared(0) : driver.exclusive(0);
    use(WARM_UP);
  }

  /** Runs a plan from {@code uses} acquisitions after the given number of skipped periods. */
  static void run(
      int capacity, boolean reads, String plan, String ending, int period, long skipped, int uses)
      throws InterruptedException {
    Ageing lock = new Ageing(capacity, reads);
    lock.measure(period);
    lock.skip(skipped);
    lock.use(uses - Model.choose(uses < 2 ? 1 : 3));
    new Script(lock.driver, capacity, plan, ending).play(plan, true);
  }

  /** Reports "wraps PERIOD SKIPPED USES" for each wrap, and "tries ..." before each acquisition. */
  static void survey(int capacity, boolean reads) throws InterruptedException {
    Ageing lock = new Ageing(capacity, reads);
    int period = lock.findPeriod();
    if (period == 0) {
      Model.outcome("irregular");
      Model.outcome("wraps 1 0 " + 3 * MAX_PERIOD);
      return;
    }
    long[] limits = Model.constants();
    long skipped = lock.nextCandidate(limits, period, 0);
    while (skipped > 0 && lock.passes(period, skipped)) {
      skipped = lock.nextCandidate(limits, period, skipped);
    }
  }

  private void use(int times) throws InterruptedException {
    for (int i = 0; i < times; i++) {
      handle.lock();
      handle.unlock();
    }
  }

  private void measure(int period) throws InterruptedException {
    long[] before = Model.numbers(driver);
    use(period);
    base = Model.numbers(driver);
    growth = difference(base, before);
  }

  private int findPeriod() throws InterruptedException {
    long[][] seen = new long[3 * MAX_PERIOD + 1][];
    seen[0] = Model.numbers(driver);
    int reported = 0;
    for (int uses = 1; uses < seen.length; uses++) {
      // These ages are really reached. A run to one starts with a period of one acquisition.
      String age = "1 0 " + Math.max(uses - 2, 0);
      Model.outcome("tries " + age);
      use(1);
      seen[uses] = Model.numbers(driver);
      if (reported < EARLY_WRAPS && hasJustFallen(seen, uses)) {
        Model.outcome("wraps " + age);
        reported++;
      }
      if (isEqual(seen[uses], seen[0])) {
        return uses; // It is back where it began, so nothing grows.
      }
    }
    for (int period = 1; period <= MAX_PERIOD; period++) {
      long[] step = difference(seen[period], seen[0]);
      int at = period;
      while (at < seen.length
          && step.length > 0
          && isEqual(difference(seen[at], seen[at - period]), step)) {
        at += period;
      }
      if (at >= seen.length) {
        use(at - seen.length + 1);
        base = seen[period];
        growth = step;
        return period;
      }
    }
    return 0;
  }

  /** Whether a number fell with the last use, after it had grown with the three before. */
  private static boolean hasJustFallen(long[][] seen, int uses) {
    for (int i = 0; uses > 3 && i < seen[uses].length; i++) {
      boolean fell = true;
      for (int back = 0; fell && back < 4; back++) {
        long[] later = seen[uses - back];
        long[] earlier = seen[uses - back - 1];
        fell =
            i < earlier.length
                && i < later.length
                && (back == 0 ? later[i] < earlier[i] : later[i] > earlier[i]);
      }
      if (fell) {
        return true;
      }
    }
    return false;
  }

  /** The least number of periods beyond {@code after} that brings a counter close to a limit. */
  private long nextCandidate(long[] constants, int period, long after) {
    long best = 0;
    for (int i = 0; i < growth.length; i++) {
      for (int j = 0;
          growth[i] != 0 && j < constants.length + base.length + 2 * WIDTHS.length + 1;
          j++) {
        long periods = periodsTo(i, j, constants, period) - 2;
        if (periods > after && periods < MAX_USES / period && (best == 0 || periods < best)) {
          best = periods;
        }
      }
    }
    return best;
  }

  /** The limits are the code's constants, the lock's fixed numbers, and the powers of two. */
  private long periodsTo(int counter, int limit, long[] constants, int period) {
    int field = limit - constants.length;
    int width = field - base.length;
    long sign = growth[counter] > 0 ? 1 : -1;
    long value;
    if (field < 0) {
      value = constants[limit];
    } else if (width < 0) {
      value = growth[field] == 0 ? base[field] : 0;
    } else if (width < WIDTHS.length) {
      value = sign << WIDTHS[width];
    } else if (width < 2 * WIDTHS.length) {
      return ((1L << WIDTHS[width - WIDTHS.length]) - WARM_UP) / period - 1; // For packed counters.
    } else {
      value = sign * Long.MAX_VALUE;
    }
    return (value - base[counter]) / growth[counter];
  }

  private void skip(long periods) {
    long[] aged = new long[base.length];
    for (int i = 0; i < aged.length; i++) {
      aged[i] = base[i] + periods * growth[i];
    }
    Model.setNumbers(driver, aged);
  }

  /** Uses the lock across a candidate, and returns whether it still counts as it did. */
  private boolean passes(int period, long skipped) throws InterruptedException {
    skip(skipped);
    use(period);
    if (!isAt(skipped + 1)) {
      return false;
    }
    for (int uses = period; uses < 4 * period; uses++) {
      String age = period + " " + skipped + " " + uses;
      Model.outcome("tries " + age);
      long[] before = Model.numbers(driver);
      use(1);
      if (wrapped(before, Model.numbers(driver))) {
        Model.outcome("wraps " + age);
      }
    }
    return isAt(skipped + 4);
  }

  private boolean isAt(long periods) {
    long[] actual = Model.numbers(driver);
    if (actual.length != base.length) {
      return false;
    }
    skip(periods);
    return isEqual(actual, Model.numbers(driver));
  }

  private boolean wrapped(long[] before, long[] after) {
    for (int i = 0; i < growth.length && i < before.length && i < after.length; i++) {
      boolean reversed = growth[i] > 0 ? after[i] < before[i] : after[i] > before[i];
      boolean packed =
          (growth[i] > 0xff || growth[i] < -0xff) && ((after[i] ^ before[i]) & 0x8000_8000L) != 0;
      if (growth[i] != 0
          && (reversed
              || packed
              || (growth[i] >> 31 == growth[i] >> 63 && after[i] >> 31 != before[i] >> 31))) {
        return true;
      }
    }
    return false;
  }

  /** Empty if the lengths differ. */
  private static long[] difference(long[] later, long[] earlier) {
    long[] result = new long[later.length == earlier.length ? later.length : 0];
    for (int i = 0; i < result.length; i++) {
      result[i] = later[i] - earlier[i];
    }
    return result;
  }

  private static boolean isEqual(long[] one, long[] other) {
    boolean equal = one.length == other.length;
    for (int i = 0; equal && i < one.length; i++) {
      equal = one[i] == other[i];
    }
    return equal;
  }
}
