package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Explains a violation as a colleague would: what broke, why, and what to try. */
final class Findings {
  private final LockSearch search;
  private final String scenario;
  private final Plan plan;
  private final Supplier<Query> query;
  private final List<String> notes = new ArrayList<>();

  Findings(LockSearch search, String scenario, Plan plan, Supplier<Query> query) {
    this.search = search;
    this.scenario = scenario;
    this.plan = plan;
    this.query = query;
  }

  Finding of(Violation violation, Result result) {
    Environment environment = result.environment();
    if (!environment.isUsual()) {
      notes.add("This needs a JVM with " + environment.description() + ".");
      environment.variations().stream().map(Findings::howItHappens).forEach(notes::add);
    }
    Trace trace = new Trace(violation.trace());
    Property property = Property.EXCEPTION;
    String summary;
    if (violation instanceof Violation.Failed failed) {
      property = Property.valueOf(failed.label().toUpperCase(Locale.ROOT));
      summary = thread(failed.thread()) + " " + failed.message();
    } else if (violation instanceof Violation.Uncaught thrown) {
      summary =
          thread(thrown.thread())
              + " throws "
              + thrown.exception()
              + whereThrown(violation.trace());
    } else {
      Violation.Waiter waiter = culprit(((Violation.Stuck) violation).waiters());
      boolean mustNotWait =
          scenario.matches(".*-while-held|.*-on-entry") && !waiter.call().matches("(un)?lock\\(.*");
      property = mustNotWait ? Property.CONTRACT : Property.PROGRESS;
      summary =
          thread(waiter.thread())
              + " "
              + waiter.how()
              + " for ever"
              + (waiter.site() == null ? "" : " at " + waiter.site())
              + (mustNotWait ? excuse(waiter) : "");
      explainWait(violation.trace(), waiter.thread());
    }
    if (result.weakMemory()) {
      notes.addAll(new StaleAccesses(violation.trace(), trace).explain());
      notes.add("Under --memory sc this scenario has no such bug.");
      notes.addAll(new Cure(search, query, environment).find(violation));
    } else if (search.settings.memory() == MemoryModel.JAVA) {
      notes.add("This needs no weak memory: it also shows under --memory sc.");
    }
    if (plan.threads() > 2
        && (summary.contains("IndexOutOfBounds")
            || search.subject.className().matches("(?i).*(peterson|dekker|two.?thread).*"))) {
      notes.add("If this lock is made for two threads, audit it with --threads 2.");
    }
    return new Finding(property, ExplorerEngine.NAME, scenario, summary, trace.steps, notes);
  }

  private static String howItHappens(Environment.Variation variation) {
    return switch (variation.aspect()) {
      case ASSERTIONS -> "Without -ea, an assert's condition is not evaluated at all.";
      case PROCESSORS -> "In a small container, availableProcessors() is 1.";
      case THREAD_IDS -> "Ids grow with every thread that a JVM makes; any two may meet in a lock.";
      case THREAD_NAMES ->
          "A name is any text, and need not be unique; virtual threads all have \"\".";
      case HASH_CODES -> "An identity hash code is a random number, which two objects may share.";
    };
  }

  /** One that must not wait, or else one that is releasing, explains more than those behind it. */
  private static Violation.Waiter culprit(List<Violation.Waiter> waiters) {
    return waiters.stream()
        .min(Comparator.comparing(waiter -> waiter.call().startsWith("lock(")))
        .orElseThrow(
            () -> new IllegalStateException("the harness is stuck, and no thread is in the lock"));
  }

  private static String excuse(Violation.Waiter waiter) {
    if (waiter.call().startsWith("tryLock()")) {
      return ", inside tryLock(), which must not wait for the holder";
    }
    return waiter.call().startsWith("tryLock")
        ? ", though its timeout has passed"
        : ", though it was interrupted";
  }

  private void explainWait(List<Event> events, int thread) {
    List<Event.Detail> loop =
        events.stream().filter(Event::forEver).map(Event::access).filter(Objects::nonNull).toList();
    List<String> awaited =
        events.stream()
            .filter(event -> event.forEver() && event.thread() == thread)
            .map(Event::access)
            .filter(Objects::nonNull)
            .map(Event.Detail::location)
            .distinct()
            .toList();
    if (loop.stream().anyMatch(access -> access.missed() >= 0)) {
      return;
    }
    if (awaited.isEmpty()) {
      notes.add("No running thread will wake it.");
    } else if (loop.stream()
        .allMatch(access -> access.written().isEmpty() || access.written().equals(access.read()))) {
      notes.add("No running thread will change " + String.join(" or ", awaited) + " again.");
    }
  }

  private static String whereThrown(List<Event> events) {
    for (int i = events.size() - 1; i >= 0; i--) {
      if (events.get(i).kind() == Event.Kind.THROW && events.get(i).site() != null) {
        return " at " + events.get(i).site();
      }
    }
    return "";
  }

  private static String thread(int number) {
    return "thread " + Event.threadName(number);
  }
}
