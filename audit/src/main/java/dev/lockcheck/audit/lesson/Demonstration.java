package dev.lockcheck.audit.lesson;

import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lesson, run live.
 *
 * @param trials one for each claim, in order
 * @param twin the explorer's audit of the mended lock
 */
record Demonstration(Lesson lesson, List<Trial> trials, LockResult twin) {
  private static final int ROUNDS = 2;

  /** Only there to end a hang: a lesson takes seconds. */
  private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

  /** A claim, and what its engine found in the broken lock; null if it did not run. */
  record Trial(Claim claim, @Nullable Evidence evidence) {
    String outcome() {
      if (evidence == null || evidence.checks().stream().allMatch(Trial::isSkipped)) {
        return "not run";
      }
      if (!evidence.findings().isEmpty()) {
        return "caught";
      }
      return evidence.verdict(claim.memory()) == Verdict.INCONCLUSIVE ? "unfinished" : "missed";
    }

    boolean bearsOutClaim() {
      return switch (outcome()) {
        case "caught" -> claim.sight().answer() != Sight.Answer.NO;
        case "missed" -> claim.sight().answer() != Sight.Answer.YES;
        default -> outcome().equals("not run");
      };
    }

    /** Why it did not finish, after a colon; empty if it did. */
    String excuse() {
      return Stream.ofNullable(evidence)
          .flatMap(found -> found.checks().stream())
          .filter(check -> check.status() == Check.Status.INCOMPLETE)
          .map(check -> ": " + check.detail())
          .findFirst()
          .orElse("");
    }

    private static boolean isSkipped(Check check) {
      return check.status() == Check.Status.SKIPPED;
    }
  }

  /** The explorer always runs, and so does each of the named engines. */
  static Demonstration of(Lesson lesson, Engines engines, List<String> named, Settings defaults) {
    Settings settings =
        defaults
            .withBounds(lesson.pitfall().threads(), ROUNDS)
            .withEffort(Settings.Effort.QUICK)
            .withTimeLimit(TIME_LIMIT);
    List<Subject> broken = Drivers.of(lesson.broken(), settings.workDirectory().resolve("broken"));
    List<Trial> trials = new ArrayList<>();
    for (Claim claim : Claim.of(lesson)) {
      Evidence evidence = null;
      if (claim.engine().equals(Engines.EXPLORER) || named.contains(claim.engine())) {
        settings.progress().accept("running " + claim.label());
        evidence = engines.run(claim.engine(), broken, settings.withMemory(claim.memory())).get(0);
      }
      trials.add(new Trial(claim, evidence));
    }
    List<Subject> mended = Drivers.of(lesson.mended(), settings.workDirectory().resolve("mended"));
    LockResult twin =
        LockResult.gather(mended, engines, List.of(Engines.EXPLORER), settings).get(0);
    return new Demonstration(lesson, trials, twin);
  }

  /** The explorer's audit of the broken lock. */
  LockResult broken() {
    Class<?> lock = lesson.broken();
    Evidence evidence = Objects.requireNonNull(trials.get(0).evidence());
    return new LockResult(
        lock.getName(), lock.getSimpleName(), List.of(), MemoryModel.JAVA, evidence);
  }

  /** Where this run did not bear out the lesson. */
  List<String> surprises() {
    List<String> surprises = new ArrayList<>();
    for (Trial trial : trials) {
      if (!trial.bearsOutClaim()) {
        surprises.add(
            "The lesson says '%s' for %s, but this run says '%s'%s."
                .formatted(
                    trial.claim().sight().answer().id(),
                    trial.claim().label(),
                    trial.outcome(),
                    trial.excuse()));
      }
    }
    if (broken().evidence().findings().stream().noneMatch(lesson::isShownBy)) {
      surprises.add(
          "The explorer did not find the lock to break " + lesson.pitfall().breaks() + ".");
    }
    if (twin.verdict() != Verdict.VERIFIED) {
      surprises.add("The mended lock did not verify: " + twin.summary());
    }
    return surprises;
  }
}
