package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One search, as the guest's {@code Harness} knows it.
 *
 * @param operations the ways of waiting that an interrupt is tried on
 */
record Scenario(String name, int threads, int rounds, List<Operation> operations) {
  static final String CONTENTION = "contention";
  static final String WRAP_AROUND = "wrap-around";

  /** The searches that a lock needs, in the order in which they run. */
  static List<Scenario> planFor(Subject subject, Settings settings) {
    Set<Operation> offered = subject.exclusive();
    List<Scenario> plan = new ArrayList<>();
    plan.add(new Scenario(CONTENTION, settings.threads(), settings.rounds(), List.of()));
    if (settings.threads() < 2) {
      return plan;
    }
    if (!subject.shared().isEmpty()) {
      plan.add(new Scenario("readers-writers", settings.threads(), settings.rounds(), List.of()));
    }
    if (offered.contains(Operation.TRY_LOCK)) {
      plan.add(new Scenario("try-lock", 2, 1, List.of()));
    }
    if (offered.contains(Operation.TIMED_LOCK)) {
      plan.add(new Scenario("timed-lock", 2, 1, List.of()));
    }
    List<Operation> waits =
        Stream.of(Operation.LOCK, Operation.INTERRUPTIBLE_LOCK, Operation.TIMED_LOCK)
            .filter(offered::contains)
            .toList();
    if (!waits.isEmpty()) {
      plan.add(new Scenario("interrupt", 2, 1, waits));
    }
    plan.add(new Scenario(WRAP_AROUND, 2, 2, List.of()));
    return plan;
  }
}
