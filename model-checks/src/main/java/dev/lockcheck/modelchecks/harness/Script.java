package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan: one word a thread, one letter an operation (see {@link Client}). A '!' has the main
 * thread interrupt that thread at any moment. The last thread to finish checks that the lock is
 * free, and that no interrupt was lost.
 */
final class Script {
  /** In a static field, the lock is the root from which the explorer orders symmetric threads. */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable Script running;

  final LockDriver driver;
  final Section section = new Section();
  final @Nullable LockDriver secondDriver;
  final @Nullable Section secondSection;
  final @Nullable Condition condition;
  final String ending;

  /** How many threads have yet to finish, and how many of those must not wait for a holder. */
  @Ghost int unfinished;

  @Ghost int impatient;
  @Ghost boolean held;
  @Ghost boolean signalled;
  @Ghost @Nullable Thread interrupted;
  @Ghost boolean interruptReported;

  Script(LockDriver driver, int capacity, String plan, String ending) {
    this.driver = driver;
    this.ending = ending;
    this.secondDriver = uses(plan, "NM") ? new DriverUnderTest(capacity) : null;
    this.secondSection = secondDriver == null ? null : new Section();
    this.condition = uses(plan, "CDSBA") ? driver.exclusive(0).newCondition() : null;
  }

  static void run(int capacity, String plan, String ending) {
    new Script(new DriverUnderTest(capacity), capacity, plan, ending).play(plan, false);
  }

  /** Starts the threads; the main thread takes the first word itself if asked to. */
  void play(String plan, boolean mainTakesPart) {
    running = this;
    Worker[] workers = new Worker[plan.length()];
    Thread[] threads = new Thread[plan.length()];
    int count = 0;
    for (int start = 0, end = 0; start < plan.length(); start = ++end) {
      while (end < plan.length() && plan.charAt(end) != ' ') {
        end++;
      }
      String role = plan.substring(start, end);
      workers[count] = new Worker(this, role, count);
      impatient += uses(role, "TtWwIi") ? 1 : 0;
      threads[count] =
          mainTakesPart && count == 0 ? Thread.currentThread() : new Thread(workers[count]);
      interrupted = uses(role, "!") ? threads[count] : interrupted;
      count++;
    }
    unfinished = count;
    for (int i = mainTakesPart ? 1 : 0; i < count; i++) {
      threads[i].start();
    }
    if (mainTakesPart) {
      workers[0].run();
    } else if (interrupted != null) {
      interrupted.interrupt();
    }
  }

  static boolean uses(String role, String letters) {
    for (int i = 0; i < role.length(); i++) {
      for (int j = 0; j < letters.length(); j++) {
        if (role.charAt(i) == letters.charAt(j)) {
          return true;
        }
      }
    }
    return false;
  }

  private static final class Worker implements Runnable {
    private final Script script;
    private final String role;
    @Ghost private int number;

    Worker(Script script, String role, int number) {
      this.script = script;
      this.role = role;
      this.number = number;
    }

    @Override
    public void run() {
      Client client = new Client(script, role, number);
      number = 0; // Only a lock that keeps the number may tell threads apart by it.
      boolean isImpatient = uses(role, "TtWwIi");
      for (int i = 0; i < role.length(); i++) {
        client.perform(role.charAt(i));
      }
      script.impatient -= isImpatient ? 1 : 0;
      if (--script.unfinished == 0) {
        Model.awaitOthers();
        client.checkAfterwards();
      }
    }
  }
}
