package dev.lockcheck.audit.report;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One lock, and what the engines learned of it.
 *
 * @param memory the model that the verdict speaks of
 */
public record LockResult(
    String className, String name, List<String> howDriven, MemoryModel memory, Evidence evidence) {

  public LockResult {
    howDriven = List.copyOf(howDriven);
  }

  public static LockResult of(Subject subject, MemoryModel memory, Evidence evidence) {
    return new LockResult(
        subject.className(), subject.displayName(), subject.howDriven(), memory, evidence);
  }

  /** Runs the named engines in turn, and joins their evidence on each subject. */
  public static List<LockResult> gather(
      List<Subject> subjects, Engines engines, List<String> names, Settings settings) {
    if (settings.expectFifo() && !names.contains(Engines.EXPLORER)) {
      throw new BadInputException("only the explorer checks FIFO order. Add it to the engines.");
    }
    List<Evidence> evidence = new ArrayList<>(Collections.nCopies(subjects.size(), Evidence.NONE));
    for (String name : names) {
      settings.progress().accept("starting " + name);
      List<Evidence> found = engines.run(name, subjects, settings);
      for (int index = 0; index < subjects.size(); index++) {
        evidence.set(index, evidence.get(index).plus(found.get(index)));
      }
    }
    List<LockResult> results = new ArrayList<>();
    for (int index = 0; index < subjects.size(); index++) {
      results.add(of(subjects.get(index), settings.memory(), evidence.get(index)));
    }
    return results;
  }

  public Verdict verdict() {
    return evidence.verdict(memory);
  }

  /** What the verdict rests on, in one line. */
  public String summary() {
    return switch (verdict()) {
      case VERIFIED -> whatWasVerified();
      case PASSED -> whatWasSampled();
      case VIOLATED -> whatBroke();
      case INCONCLUSIVE -> whyInconclusive();
    };
  }

  private String whatWasVerified() {
    List<String> bounds =
        checks(Status.CLEAN).stream()
            .filter(check -> check.exhaustive() && check.memory() == memory)
            .map(check -> Words.bounds(check.threads(), check.rounds()))
            .distinct()
            .toList();
    return "every schedule of %s, under %s%s"
        .formatted(
            bounds.get(0),
            Words.model(memory),
            bounds.size() > 1 ? "; some scenarios have other bounds" : "");
  }

  private String whatWasSampled() {
    return checks(Status.CLEAN).stream()
        .filter(check -> !check.exhaustive())
        .map(Check::engine)
        .distinct()
        .collect(Collectors.joining(" and ", "sampling by ", " found nothing; this is no proof"));
  }

  private String whatBroke() {
    if (evidence.findings().isEmpty()) {
      return describe(checks(Status.VIOLATED).get(0));
    }
    Finding first = evidence.findings().get(0);
    return first.property().id() + ": " + first.summary();
  }

  private String whyInconclusive() {
    List<Check> incomplete = checks(Status.INCOMPLETE);
    if (!incomplete.isEmpty()) {
      return describe(incomplete.get(0));
    }
    List<Check> clean = checks(Status.CLEAN);
    if (clean.isEmpty() || clean.stream().anyMatch(check -> check.states() <= 0)) {
      return "an engine ran nothing";
    }
    return "no search ran under %s; use the explorer, or --memory %s"
        .formatted(Words.model(memory), clean.get(0).memory().id());
  }

  private static String describe(Check check) {
    String detail = check.detail().lines().findFirst().orElse(check.status().id());
    return check.threads() == 0 ? detail : check.engine() + ", " + check.scenario() + ": " + detail;
  }

  private List<Check> checks(Status status) {
    return evidence.checks().stream().filter(check -> check.status() == status).toList();
  }
}
