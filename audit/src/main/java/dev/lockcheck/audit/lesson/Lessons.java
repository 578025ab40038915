package dev.lockcheck.audit.lesson;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.pitfalls.BackoffClaimsFairness;
import dev.lockcheck.pitfalls.CheckThenSet;
import dev.lockcheck.pitfalls.LostWakeUp;
import dev.lockcheck.pitfalls.McsLeavesEarly;
import dev.lockcheck.pitfalls.McsOpaqueLink;
import dev.lockcheck.pitfalls.McsTornSwap;
import dev.lockcheck.pitfalls.OpaqueUnlock;
import dev.lockcheck.pitfalls.PetersonAcquireRelease;
import dev.lockcheck.pitfalls.PlainSpin;
import dev.lockcheck.pitfalls.TicketTornDraw;
import dev.lockcheck.pitfalls.TicketWrapsAround;
import dev.lockcheck.pitfalls.TtasIgnoresSwap;
import java.util.List;
import java.util.stream.Collectors;

/** The lessons, in teaching order. */
public final class Lessons {
  private static final Sight BY_CHANCE =
      Sight.maybe("it runs real threads, which must happen to meet in the gap");

  private static final List<Lesson> ALL =
      List.of(
          new Lesson(
              "test-and-set",
              "Why test-and-set must be atomic",
              CheckThenSet.class,
              """
              The simplest lock is a flag: wait until it is down, then raise it. But looking and raising are
              two steps, and another thread can look in between. Both find the flag down, and both go in. It
              does not help that the flag is volatile, or an AtomicBoolean: that makes each step atomic, not
              the pair.
              """,
              "getAndSet looks and raises in one step, so only one thread can find the flag down.",
              BY_CHANCE),
          new Lesson(
              "ttas",
              "Test, then test-and-set",
              TtasIgnoresSwap.class,
              """
              A swap is a write even when it changes nothing, so threads that spin on one keep taking the
              flag's cache line from each other. It is cheaper to wait by reading, and swap only once the lock
              looks free. That read is only a hint: every waiter sees the same release, and all of them swap.
              What the swap returns says who won, and this lock does not look.
              """,
              "A thread whose swap finds the flag raised has lost, and goes back to reading.",
              BY_CHANCE),
          new Lesson(
              "backoff",
              "Backoff, and why it is unfair",
              BackoffClaimsFairness.class,
              """
              A waiter that stays away for longer after each failure leaves the cache line to the holder, and
              throughput rises. The price is order: the thread that has waited longest now tries least often,
              and a newcomer takes the lock while it sleeps. That is a trade, not a bug, until the lock
              promises first come, first served, as this one's isFair() does.
              """,
              "The twin is the same algorithm without the promise. To keep it takes tickets or a queue.",
              Sight.no("its tests do not record who came first")),
          new Lesson(
              "tickets",
              "Tickets give order",
              TicketTornDraw.class,
              """
              A ticket lock is fair because each thread draws a number, and enters when that number is served.
              All of it rests on no two threads holding the same number. Reading the dispenser and then
              advancing it is the first lesson's mistake in a new place, and it is what next++ does to a
              volatile field.
              """,
              "getAndIncrement draws and advances in one step.",
              BY_CHANCE),
          new Lesson(
              "wrap-around",
              "Tickets wrap around",
              TicketWrapsAround.class,
              """
              Waiting while serving < ticket seems as good as waiting while they differ, and it is for two
              billion acquisitions. Then the dispenser overflows. The next ticket is the most negative int,
              which is not above anything, so its owner walks in on the holder. This lock starts with its
              counters at the brink; a test that starts from zero is unlikely ever to get there.
              """,
              "Equality does not care where the counters wrap.",
              Sight.maybe("real threads must meet at the one acquisition that wraps")),
          new Lesson(
              "mcs-acquire",
              "MCS: two threads arrive at once",
              McsTornSwap.class,
              """
              In an MCS lock each thread puts a node of its own at the tail of a queue, and waits on that node
              alone. Replacing the tail also tells it who is ahead, and if nobody is, it has the lock. When two
              threads arrive together, exactly one of them must find the queue empty. If the tail is read in
              one step and replaced in another, both can.
              """,
              "One getAndSet puts the arrivals in order: the second always gets the first's node.",
              BY_CHANCE),
          new Lesson(
              "mcs-release",
              "MCS: a release while a successor enqueues",
              McsLeavesEarly.class,
              """
              Joining the queue takes two steps: swap the tail, then link to the predecessor. Between them, the
              holder sees no successor, yet cannot empty the queue, since the tail is no longer its node. That
              failed compareAndSet is the only sign that someone is coming. A holder that leaves now has nobody
              to wake, and the newcomer waits for a hand-over that never comes.
              """,
              "After a failed compareAndSet, the holder waits for the link.",
              BY_CHANCE),
          new Lesson(
              "hoisted-spin",
              "The hoisted spin",
              PlainSpin.class,
              """
              Java promises a plain load only the writes that happen-before it. Nothing in this inner loop
              synchronises, so the JIT may load the flag once and spin on that value for ever. Such a loop
              works in the interpreter and under a debugger, and hangs once it is hot.
              """,
              "An opaque load must be repeated. It orders nothing, and need not: the swap after it does.",
              Sight.maybe("only once the JIT has compiled the loop, and hoisted the load")),
          new Lesson(
              "missing-release",
              "The missing release",
              OpaqueUnlock.class,
              """
              A lock has two jobs: to keep threads apart, and to show each holder what the last one wrote. An
              opaque unlock does the first only. It is sure to be seen, but the writes of the critical section
              may be seen after it, so the next holder, alone inside, can still read old data.
              """,
              "A release store publishes all that came before it to the thread that acquires its value.",
              Sight.maybe(
                  "x86 keeps stores in order, so it takes a CPU such as ARM, or the JIT, to swap them")),
          new Lesson(
              "volatile-is-no-fence",
              "A volatile access is not a fence",
              McsOpaqueLink.class,
              """
              A waiter raises its flag with a volatile store, and then links itself with an opaque one. It is
              tempting to think that the volatile store holds back what follows it. It does not: it publishes
              what came before. So the holder can find the link and lower the flag, the waiter's own store can
              land after that, and the flag stays up for good.
              """,
              "The link is a release store, so whoever finds the link finds the flag already raised.",
              Sight.maybe("not on x86, where a volatile store happens to come with a full fence")),
          new Lesson(
              "store-buffering",
              "Store buffering breaks Peterson's lock",
              PetersonAcquireRelease.class,
              """
              In Peterson's lock each thread says that it wants to enter, and then looks whether the other does.
              At least one must see the other's flag. Acquire and release do not promise that: they let a load
              pass an earlier store to another place, as it does when the store waits in the CPU's buffer. Both
              threads can look before either store is seen.
              """,
              "Volatile accesses have one order that all threads agree on, so one store comes first.",
              Sight.maybe("even x86 lets a load pass a store, so real threads can show it")),
          new Lesson(
              "lost-wake-up",
              "The lost wake-up",
              LostWakeUp.class,
              """
              A thread finds the lock taken, and decides to sleep. Before it does, the holder releases and
              notifies, and nobody is there to hear. A monitor keeps no record of a notification, so the thread
              then sleeps beside a free lock. Any later release would wake it, which is why this bug hides under
              load and shows when the system goes quiet.
              """,
              "The waiter looks again inside the monitor, where no notification can slip past it.",
              BY_CHANCE));

  private Lessons() {}

  public static List<Lesson> all() {
    return ALL;
  }

  /** The lesson with this name, or this number from 1. */
  public static Lesson named(String word) {
    for (int index = 0; index < ALL.size(); index++) {
      if (word.equalsIgnoreCase(ALL.get(index).name())
          || word.equals(Integer.toString(index + 1))) {
        return ALL.get(index);
      }
    }
    String names = ALL.stream().map(Lesson::name).collect(Collectors.joining(", "));
    throw new BadInputException("there is no lesson '" + word + "'. Choose from " + names + ".");
  }
}
