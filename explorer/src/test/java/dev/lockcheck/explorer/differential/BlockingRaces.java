package dev.lockcheck.explorer.differential;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Random programs in which two or three threads block and wake each other, and note what they see.
 * All of them end, since the main thread at last calls off every wait that has no timeout.
 */
final class BlockingRaces {
  /** {@code run(0)} is for the explorer; any other argument seeds the delays of a real run. */
  static final String LIBRARY =
      """
      import dev.lockcheck.explorer.Model;
      import java.util.SplittableRandom;
      import java.util.concurrent.TimeUnit;
      import java.util.concurrent.locks.LockSupport;

      abstract class Race {
        final Thread[] threads;
        final long[] logs;
        final long seed;
        final Object monitor = new Object();
        int notifications;
        volatile int ticks;
        volatile boolean over;

        Race(int size, long seed) {
          this.threads = new Thread[size];
          this.logs = new long[size];
          this.seed = seed;
        }

        abstract long play(int me) throws InterruptedException;

        /** Must neither park nor sleep, which would take a permit or an interrupt. */
        void delay(int place, int mostMicros) {
          if (seed == 0) return;
          SplittableRandom random = new SplittableRandom(seed * 1000L + place);
          long end = System.nanoTime() + 1000L * random.nextInt(-mostMicros / 2, mostMicros);
          while (System.nanoTime() < end) Thread.yield();
        }

        String race() throws InterruptedException {
          for (int i = 0; i < threads.length; i++) {
            int me = i;
            threads[i] = new Thread(() -> {
              try { logs[me] = play(me); } catch (InterruptedException e) { throw new AssertionError(e); }
            });
          }
          for (Thread thread : threads) thread.start();
          delay(999, 1500);
          synchronized (monitor) { over = true; monitor.notifyAll(); }
          for (Thread thread : threads) LockSupport.unpark(thread);
          String outcome = "";
          for (int i = 0; i < threads.length; i++) {
            threads[i].join();
            outcome += logs[i] + (threads[i].isInterrupted() ? "! " : " ");
          }
          return outcome;
        }
      }
      """;

  private static final List<String> WAITS =
      List.of(
          "if (!over) monitor.wait();",
          "if (!over) monitor.wait();",
          "monitor.wait(1);",
          "monitor.wait(0, 1);",
          "TimeUnit.MICROSECONDS.timedWait(monitor, 200);");
  private static final List<String> PARKS =
      List.of("if (!over) LockSupport.park();", "LockSupport.parkNanos(200_000);");
  private static final List<String> SLEEPS =
      List.of("Thread.sleep(0);", "Thread.sleep(1);", "TimeUnit.MICROSECONDS.sleep(100);");

  private final SplittableRandom random;
  private final int threads;
  private final Set<Integer> interrupted = new HashSet<>();
  private int places;

  private BlockingRaces(int seed) {
    random = new SplittableRandom(seed);
    threads = random.nextInt(3) == 0 ? 3 : 2;
  }

  static String source(String className, int seed) {
    BlockingRaces race = new BlockingRaces(seed);
    StringBuilder roles = new StringBuilder();
    for (int me = 0; me < race.threads; me++) {
      roles.append("    if (me == %d) {\n".formatted(me));
      int operations = race.threads == 3 && me > 0 ? 1 : 2;
      for (int i = 0; i < operations; i++) {
        roles.append("      ").append(race.delay()).append(race.operation(me)).append('\n');
      }
      roles.append("    }\n");
    }
    return """
        class %1$s extends Race {
          %1$s(long seed) { super(%2$d, seed); }
          long play(int me) throws InterruptedException {
            long log = 1;
        %3$s    return log;
          }
          static String run(long seed) throws Exception { return new %1$s(seed).race(); }
          static void main(long seed) throws Exception { Model.outcome(run(seed)); }
        }
        """
        .formatted(className, race.threads, roles);
  }

  /** The first thread mostly blocks, and the others mostly wake it. */
  private String operation(int me) {
    return random.nextInt(4) < (me == 0 ? 3 : 1) ? blocking(me) : waking(me);
  }

  private String blocking(int me) {
    return switch (random.nextInt(me == 0 ? 4 : 6)) {
      case 0, 1 ->
          "synchronized (monitor) { %1$s %2$s %1$s }"
              .formatted(noted("notifications"), interruptible(pick(WAITS)));
      case 2 -> pick(PARKS) + noted("ticks") + noted("Thread.interrupted() ? 1 : 0");
      case 3 -> interruptible(pick(SLEEPS)) + noted("ticks");
      default -> {
        // Joining only earlier threads makes no cycle.
        String other = "threads[" + random.nextInt(me) + "]";
        String join = other + pick(List.of(".join();", ".join(1);"));
        yield interruptible(join) + noted(other + ".isAlive() ? 1 : 0");
      }
    };
  }

  private String waking(int me) {
    int number = (me + 1 + random.nextInt(threads - 1)) % threads;
    String other = "threads[" + number + "]";
    String notify = "notifications++; monitor." + pick(List.of("notify();", "notifyAll();"));
    int kind = random.nextInt(6);
    if (kind < 3 && interrupted.add(number)) {
      return kind == 0
          ? "ticks++; " + other + ".interrupt();"
          : "synchronized (monitor) { %s.interrupt(); %s %s }".formatted(other, delay(), notify);
    }
    return switch (kind % 3) {
      case 0 -> "synchronized (monitor) { " + delay() + notify + " }";
      case 1 -> "ticks++; LockSupport.unpark(" + other + ");";
      default -> noted(other + ".isInterrupted() ? 1 : 0") + noted(other + ".isAlive() ? 1 : 0");
    };
  }

  private String delay() {
    return "delay(" + places++ + ", 300); ";
  }

  private static String interruptible(String call) {
    return "try { %s %s } catch (InterruptedException e) { %s }"
        .formatted(call, noted("8"), noted("9"));
  }

  /** Appends a digit to the thread's log. */
  private static String noted(String digit) {
    return " log = log * 10 + (" + digit + ");";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
