package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;

/**
 * The harness of the concurrent programs. An outcome lists the threads' results in sorted order, so
 * that threads with the same role stay interchangeable, and then the final memory.
 */
public abstract class Threads {
  @Ghost private Entry results;

  private static final class Entry {
    @Ghost long value;
    @Ghost Entry next;
  }

  protected abstract long play(int role);

  protected abstract String memory();

  /** Lets a program keep a thread that later ones join, interrupt or unpark. */
  protected void beforeStart(int role, Thread thread) {}

  /** Reports each outcome or, if one is named as forbidden, fails on that and reports none. */
  protected final void run(String forbidden, int... roles) {
    for (int role : roles) {
      Thread thread = new Thread(() -> insert(play(role)));
      beforeStart(role, thread);
      thread.start();
    }
    Model.awaitOthers();
    String outcome = "";
    for (Entry entry = results; entry != null; entry = entry.next) {
      outcome = outcome.concat(Long.toHexString(entry.value)).concat(" ");
    }
    outcome = outcome.concat(memory());
    if (forbidden.length() == 0) {
      Model.outcome(outcome);
    } else if (forbidden.equals(outcome)) {
      Model.fail("forbidden", outcome);
    }
  }

  /** Adds a hexadecimal digit to a thread's result. In the harness, it is never widened. */
  protected static long append(long result, int register) {
    return (result << 4) | (register & 15);
  }

  private void insert(long value) {
    results = inserted(results, value);
  }

  private static Entry inserted(Entry list, long value) {
    Entry head = new Entry();
    boolean first = list == null || value <= list.value;
    head.value = first ? value : list.value;
    head.next = first ? list : inserted(list.next, value);
    return head;
  }
}
