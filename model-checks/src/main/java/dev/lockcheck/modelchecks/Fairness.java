package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Trait;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Violation;
import java.util.List;

/** Measures whether a waiter can be overtaken. That is a finding only if FIFO order is promised. */
final class Fairness {
  private final LockSearch search;
  private final Checks checks;
  private final Plan shape;

  Fairness(LockSearch search, Checks checks) {
    this.search = search;
    this.checks = checks;
    this.shape = new Plan(search.settings.threads() > 2 ? "LL L L" : "LL L");
  }

  Evidence check(boolean promised, long stateLimit) {
    Evidence fifo = measure("fifo", false, promised, promised ? Long.MAX_VALUE : stateLimit);
    return search.subject.shared().isEmpty()
        ? fifo
        : fifo.plus(measure("writers-do-not-starve", true, false, stateLimit));
  }

  /** Arrival order means something only where there is one time, so this runs under sc. */
  private Evidence measure(String name, boolean othersRead, boolean promised, long stateLimit) {
    Result result = search.explore(query(othersRead).stateLimit(stateLimit));
    Violation violation = result.violation();
    if (violation instanceof Violation.Failed overtaking && !promised) {
      String summary =
          (othersRead ? "reader " : "thread ")
              + Event.threadName(overtaking.thread())
              + " "
              + overtaking.message();
      return new Evidence(
          List.of(),
          List.of(),
          List.of(new Trait(name, false, summary, new Trace(overtaking.trace()).steps)));
    }
    if (violation instanceof Violation.Failed) {
      return checks.judge(name, shape, () -> query(othersRead), result);
    }
    if (result.ending() != Result.Ending.EXHAUSTED) {
      String reason =
          violation == null ? result.reason() : "it cannot be told when a thread has begun to wait";
      return Checks.only(
          checks.check(
              name,
              shape,
              MemoryModel.SC,
              result,
              promised ? Status.INCOMPLETE : Status.SKIPPED,
              "not measured: " + reason));
    }
    String summary =
        othersRead
            ? "no reader that arrives later passes a waiting writer"
            : "no later arrival passes a thread that is waiting";
    Check check = checks.check(name, shape, MemoryModel.SC, result, Status.CLEAN, "");
    return new Evidence(
        List.of(check), List.of(), List.of(new Trait(name, true, summary, List.of())));
  }

  private Query query(boolean othersRead) {
    return search.query("Arrivals", "run", search.settings.threads(), othersRead).weakMemory(false);
  }
}
