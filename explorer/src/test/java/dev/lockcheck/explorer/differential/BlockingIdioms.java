package dev.lockcheck.explorer.differential;

import java.util.List;

/**
 * Ways to block and to wake, right and wrong. Each gives the code of its threads, and the later
 * ones know the first as {@code first}.
 */
record BlockingIdioms(Dice dice, Phrases say) {
  List<String> any() {
    return switch (dice.below(7)) {
      case 0, 1 -> guardedWait();
      case 2, 3 -> parking();
      case 4 -> deadline();
      case 5 -> interruption();
      default -> joining();
    };
  }

  private List<String> guardedWait() {
    String condition = dice.pick("x", "x", "v");
    String waiter =
        "synchronized (this) { %s (%s == 0) { %s} %s} "
            .formatted(
                dice.pick("while", "while", "if"),
                condition,
                interruptibly(dice.pick("wait()", "wait()", "wait(5)")),
                dice.pick(say.readData(), say.readData(), "notify(); ", condition + " = 0; "));
    String wake = dice.pick("notify(); ", "notifyAll(); ", "notifyAll(); ", "");
    String notifier =
        dice.pick(
            "synchronized (this) { %s = 1; %s} ".formatted(condition, wake),
            "synchronized (this) { %s%s = 1; } ".formatted(wake, condition),
            "%s = 1; synchronized (this) { %s} ".formatted(condition, wake),
            "synchronized (this) { %s} %s = 1; ".formatted(wake, condition));
    return switch (dice.below(5)) {
      case 0 -> List.of(waiter, waiter, notifier);
      case 1 -> List.of(waiter, waiter, "first.interrupt(); " + notifier);
      default -> List.of(waiter, dice.pick("", say.writeData()) + notifier);
    };
  }

  private List<String> parking() {
    String flag = dice.pick("v", "v", "w", "x");
    String park = "LockSupport." + dice.pick("park(); ", "park(this); ", "parkNanos(1000); ");
    String await =
        "%s (%s == 0) %s".formatted(dice.pick("while", "while", "if"), say.get(flag), park);
    String raise = say.set(flag, 1);
    if (dice.oneIn(2)) {
      String unpark = "LockSupport.unpark(first); ";
      return List.of(
          await + say.readData(),
          say.writeData() + dice.pick(raise + unpark, raise + unpark, unpark + raise));
    }
    String slot = dice.pick("waiter", "waiter", "owner");
    return List.of(
        slot + " = Thread.currentThread(); " + say.maybeFence("full") + await + say.readData(),
        raise + say.maybeFence("full") + "LockSupport.unpark(" + slot + "); ");
  }

  private List<String> deadline() {
    String flag = say.flag();
    boolean inMonitor = dice.oneIn(3);
    String rest =
        inMonitor
            ? interruptibly("wait(1 + left / 1_000_000)")
            : dice.pick("", "LockSupport.parkNanos(left); ", "LockSupport.park(); ");
    String loop =
        ("{ long end = System.nanoTime() + 2_000_000; while (%s == 0) {"
                + " long left = end - System.nanoTime(); if (left <= 0) { $ = 1; break; } %s} } ")
            .formatted(say.get(flag), rest);
    String wake = inMonitor ? "synchronized (this) { notify(); } " : "LockSupport.unpark(first); ";
    return List.of(
        (inMonitor ? "synchronized (this) " : "") + loop + say.readData(),
        say.writeData() + dice.pick(say.set(flag, 1) + wake, say.set(flag, 1), ""));
  }

  private List<String> interruption() {
    String await =
        dice.pick(
            "while (!Thread.interrupted()) LockSupport.park(); ",
            "while (!Thread.currentThread().isInterrupted()) { " + say.pause() + "} ",
            "while (" + say.get("v") + " == 0) { Thread.interrupted(); LockSupport.park(); } ",
            "try { Thread.sleep(5); } catch (InterruptedException e) { $ = 1; } ",
            "synchronized (this) { while (w == 0) { " + interruptibly("wait()") + "} } ",
            "$ = Thread.interrupted() ? 1 : 0; ");
    String interrupt = "first.interrupt(); ";
    return List.of(
        await + say.readData(),
        say.writeData()
            + dice.pick(interrupt, say.set("v", 1) + interrupt, interrupt + say.set("v", 1)));
  }

  private List<String> joining() {
    String join =
        dice.pick(
            "try { first.join(); } catch (InterruptedException e) { $ = 1; } ",
            "try { first.join(5); } catch (InterruptedException e) { $ = 1; } ",
            "while (first.isAlive()) {} ",
            "$ = first.isAlive() ? 1 : 0; ");
    String await = "while (" + say.get("v") + " == 0) {} ";
    return dice.oneIn(3)
        ? List.of(
            await + say.writeData(), dice.pick(say.set("v", 1) + join, join + say.set("v", 1)))
        : List.of(say.writeData() + say.noise(), join + say.readData());
  }

  /** An interrupt ends the thread, with a result of its own. */
  private static String interruptibly(String call) {
    return "try { " + call + "; } catch (InterruptedException e) { return -1; } ";
  }
}
