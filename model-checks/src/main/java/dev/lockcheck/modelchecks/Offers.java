package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Operation;
import dev.lockcheck.contract.Trait;
import dev.lockcheck.explorer.Query;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a lock really offers, found by trying, and so which plans make sense for it. */
final class Offers {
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

  final List<Trait> traits = new ArrayList<>();

  final Prober prober;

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
    this.prober = new Prober(search);
    this.exclusive = notRefused(search.subject.exclusive(), false);
    this.shared = notRefused(search.subject.shared(), true);
    this.refusedByConditions = refusedByConditions();
    Trait reentry = Reentry.of(search.subject.className(), prober);
    traits.add(reentry);
    this.reentrant = reentry.holds();
    this.separate = prober.isYesOrThrows(prober.query("instancesAreSeparate"));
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
        has(Operation.TIMED_LOCK, false)
            && !prober.probe(prober.query("acquiresInTime")).contains("yes");
    return read
        + (has(Operation.TRY_LOCK, false) ? "T" : "L")
        + (neverInTime && prober.unanswered.isEmpty() ? "W" : "");
  }

  boolean promisesFifo() {
    return search.settings.expectFifo() || prober.probe(prober.query("isFair")).contains("yes");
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
          && prober.probe(prober.query("refuses", letters, reads)).contains("yes")) {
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
      Query query = prober.query("conditionRefuses", use.letters);
      if (prober.probe(query).contains("yes")) {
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

  /** {@code Lock} lets a lock ignore interrupts once it waits, but not ignore only some. */
  private boolean interruptsWaiters(boolean reads) {
    if (!has(Operation.INTERRUPTIBLE_LOCK, reads)) {
      return false;
    }
    boolean holds = prober.isYesOrThrows(prober.query("interruptsWaiters", reads));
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

  /** A method of a condition, and the letters that need it. */
  private record ConditionUse(String name, String letters) {}
}
