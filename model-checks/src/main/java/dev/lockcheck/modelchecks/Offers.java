package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Trait;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Watcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a lock really offers, found by trying, and so which plans make sense for it. */
final class Offers {
  private static final long PROBE_STATES = 200_000;
  private static final Map<Operation, String> LETTERS =
      Map.of(
          Operation.TRY_LOCK,
          "TQ",
          Operation.TIMED_LOCK,
          "W",
          Operation.INTERRUPTIBLE_LOCK,
          "I",
          Operation.NEW_CONDITION,
          "CDSBA");

  private static final List<ConditionUse> CONDITION_USES =
      List.of(
          new ConditionUse("await", "CA"),
          new ConditionUse("timed-await", "D"),
          new ConditionUse("signal", "S"),
          new ConditionUse("signal-all", "B"));

  /**
   * "NonReentrant" and its like, where the denial is a word of its own, as in "Unfair" it is not.
   */
  private static final Pattern DENIAL =
      Pattern.compile("(^|_|(?=[A-Z]))(?i:(non?|not|un)_?(re_?entrant|recursive))");

  final List<Trait> traits = new ArrayList<>();

  /** Why some probe gave no answer, which leaves the verdict open; empty if all did. */
  String unanswered = "";

  private final LockSearch search;
  private final Set<Operation> exclusive;
  private final Set<Operation> shared;

  /** The letters for what the lock's conditions refuse to do. */
  private final String refusedByConditions;

  private final boolean reentrant;
  private final boolean separate;
  private final boolean interruptsWriters;
  private final boolean interruptsReaders;

  Offers(LockSearch search) {
    this.search = search;
    this.exclusive = notRefused(search.subject.exclusive(), false);
    this.shared = notRefused(search.subject.shared(), true);
    this.refusedByConditions = refusedByConditions();
    this.reentrant = isReentrant();
    this.separate = isYesOrThrows(query("instancesAreSeparate"));
    if (!separate) {
      traits.add(new Trait("separate-instances", false, "all instances are one lock", List.of()));
    }
    this.interruptsWriters = interruptsWaiters(false);
    this.interruptsReaders = interruptsWaiters(true);
  }

  boolean has(Operation operation, boolean reads) {
    return (reads ? shared : exclusive).contains(operation);
  }

  /**
   * What must succeed on a free lock. A reader goes first, since a writer could clear a mark that
   * keeps readers out. A timed try may always time out, so it is asked for only if it never
   * succeeds.
   */
  String ending() {
    String read = shared.isEmpty() ? "" : has(Operation.TRY_LOCK, true) ? "t" : "l";
    boolean neverInTime =
        has(Operation.TIMED_LOCK, false) && !probe(query("acquiresInTime")).contains("yes");
    return read
        + (has(Operation.TRY_LOCK, false) ? "T" : "L")
        + (neverInTime && unanswered.isEmpty() ? "W" : "");
  }

  boolean promisesFifo() {
    return search.settings.expectFifo() || probe(query("isFair")).contains("yes");
  }

  boolean fits(Plan plan) {
    String words = plan.words();
    if (plan.threads() > search.settings.threads()
        || (words.matches(".*[RQEA].*") && !reentrant)
        || (words.contains("N") && !separate)
        || (words.contains("I! H") && !interruptsWriters)
        || (words.contains("i! H") && !interruptsReaders)) {
      return false;
    }
    for (int i = 0; i < words.length(); i++) {
      char letter = words.charAt(i);
      boolean reads = Character.isLowerCase(letter);
      if ((reads && shared.isEmpty()) || refusedByConditions.indexOf(letter) >= 0) {
        return false;
      }
      for (Map.Entry<Operation, String> needed : LETTERS.entrySet()) {
        if (needed.getValue().indexOf(Character.toUpperCase(letter)) >= 0
            && !has(needed.getKey(), reads)) {
          return false;
        }
      }
    }
    return true;
  }

  private Set<Operation> notRefused(Set<Operation> declared, boolean reads) {
    Set<Operation> offered = EnumSet.noneOf(Operation.class);
    offered.addAll(declared);
    for (Operation operation : List.copyOf(offered)) {
      String letters = LETTERS.get(operation);
      if (letters != null
          && probe(search.query("Probes", "refuses", search.settings.threads(), letters, reads))
              .contains("yes")) {
        offered.remove(operation);
        String name =
            (reads ? "read-" : "") + operation.name().toLowerCase(Locale.ROOT).replace('_', '-');
        noteRefusal(name);
      }
    }
    return offered;
  }

  private String refusedByConditions() {
    StringBuilder refused = new StringBuilder();
    for (int i = 0; has(Operation.NEW_CONDITION, false) && i < CONDITION_USES.size(); i++) {
      ConditionUse use = CONDITION_USES.get(i);
      Query query =
          search.query("Probes", "conditionRefuses", search.settings.threads(), use.letters);
      if (probe(query).contains("yes")) {
        refused.append(use.letters);
        noteRefusal(use.name);
      }
    }
    return refused.toString();
  }

  private void noteRefusal(String name) {
    traits.add(
        new Trait(name, false, "not offered: it throws UnsupportedOperationException", List.of()));
  }

  /**
   * Some locks, such as Peterson's, let their holder in again by accident. Re-entry is checked only
   * where it looks meant: the lock counts holds, recognises its owner, or says so in its name.
   */
  private boolean isReentrant() {
    Result result =
        search(query("letsHolderIn").checksExceptions(false).watcher(new OwnerWatcher()));
    Set<String> outcomes = result.outcomes().keySet();
    if (!result.reason().isEmpty() && !outcomes.contains("freed")) {
      unanswered = result.reason();
    }
    boolean getsIn = outcomes.contains("yes");
    String name =
        DENIAL.matcher(search.subject.className().replaceFirst(".*[.$]", "")).replaceAll("");
    // "Recursive" alone promises nothing, since it may describe the algorithm.
    boolean meant =
        name.matches("(?i).*recursive.*")
            || !outcomes.contains("freed")
            || outcomes.contains(OwnerWatcher.FOUND);
    boolean holds = name.matches("(?i).*re_?entrant.*") || (getsIn && meant);
    String summary =
        holds
            ? getsIn
                ? "its holder may take it again"
                : "its name says that its holder may take it again"
            : getsIn
                ? "its holder gets in again, but one release frees it"
                : "its holder cannot take it again";
    traits.add(new Trait("reentrant", holds, summary, List.of()));
    return holds;
  }

  /** {@code Lock} lets a lock ignore interrupts once it waits, but not ignore only some. */
  private boolean interruptsWaiters(boolean reads) {
    if (!has(Operation.INTERRUPTIBLE_LOCK, reads)) {
      return false;
    }
    boolean holds =
        isYesOrThrows(
            search.query("Probes", "interruptsWaiters", search.settings.threads(), reads));
    if (!holds) {
      traits.add(
          new Trait(
              "interruptible",
              false,
              "lockInterruptibly() goes on waiting after an interrupt",
              List.of()));
    }
    return holds;
  }

  private Query query(String probe) {
    return search.query("Probes", probe, search.settings.threads());
  }

  /** An exception is no reason to leave a scenario out: the scenario will say if it is wrong. */
  private boolean isYesOrThrows(Query query) {
    Result result = search(query);
    return result.outcomes().containsKey("yes") || result.violation() != null;
  }

  private Set<String> probe(Query query) {
    return search(query.checksExceptions(false)).outcomes().keySet();
  }

  private Result search(Query query) {
    Result result =
        search.explore(query.weakMemory(false).checksProgress(false).stateLimit(PROBE_STATES));
    if (!result.reason().isEmpty() && !result.outcomes().containsKey("yes")) {
      unanswered = result.reason();
    }
    return result;
  }

  /** A method of a condition, and the letters that need it. */
  private record ConditionUse(String name, String letters) {}

  /** Sees a holder get in again without a write, which means that it was recognised. */
  private static final class OwnerWatcher implements Watcher {
    static final String FOUND = "owner";

    @Override
    public int next(int progress, Event event) {
      Event.Detail access = event.access();
      if (access != null) {
        return progress == 1 && !access.written().isEmpty() ? 0 : progress;
      }
      if (event.text().equals("asks again")) {
        return 1;
      }
      return event.text().equals("is in again") && progress == 1 ? 2 : progress;
    }

    @Override
    public @Nullable String outcome(int[] progress) {
      return Arrays.stream(progress).anyMatch(each -> each == 2) ? FOUND : null;
    }
  }
}
