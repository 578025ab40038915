package dev.lockcheck.modelchecks.weaken;

import static dev.lockcheck.explorer.AccessMode.ACQUIRE;
import static dev.lockcheck.explorer.AccessMode.OPAQUE;
import static dev.lockcheck.explorer.AccessMode.PLAIN;
import static dev.lockcheck.explorer.AccessMode.RELEASE;

import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Finding;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.explorer.AccessMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lowers a lock's access modes, a step at a time, until no single one can go lower. Small searches
 * steer the descent, and a whole audit of the result is what the advice rests on.
 */
public final class Weakening {
  /**
   * Dearest first: a full fence is worth more than an acquire, and opaque costs next to nothing.
   */
  private static final List<Set<AccessMode>> STAGES =
      List.of(Set.of(ACQUIRE, RELEASE), Set.of(OPAQUE), Set.of(PLAIN));

  private final Subject subject;
  private final Settings settings;
  private final Baseline baseline;
  private final Screen screen;

  private Weakening(Subject subject, Settings settings, Baseline baseline, Screen screen) {
    this.subject = subject;
    this.settings = settings;
    this.baseline = baseline;
    this.screen = screen;
  }

  /** Works under the Java memory model. The time limit is for each audit, not for them all. */
  public static Advice advise(Subject subject, Settings requested) {
    Settings settings = requested.withMemory(MemoryModel.JAVA);
    Baseline baseline = Baseline.of(subject, settings);
    if (!baseline.isVerified()) {
      return new Advice(subject, baseline.evidence(), true, List.of());
    }
    try (Screen screen = new Screen(subject, settings, baseline)) {
      return new Weakening(subject, settings, baseline, screen).advise();
    }
  }

  private Advice advise() {
    while (true) {
      Modes modes = descend();
      if (modes.changes().isEmpty()) {
        return new Advice(subject, baseline.evidence(), true, rows(modes));
      }
      Trial together = Trial.of(subject, settings, modes);
      if (together.verdict() == Verdict.VERIFIED) {
        return new Advice(subject, together.evidence(), false, rows(modes));
      }
      if (together.verdict() != Verdict.VIOLATED) {
        return new Advice(subject, together.evidence(), false, List.of());
      }
      if (!screen.learn(together.violated())) {
        return new Advice(subject, unsettled(), false, List.of());
      }
    }
  }

  private Modes descend() {
    Modes modes = Modes.AS_WRITTEN;
    for (Set<AccessMode> stage : STAGES) {
      for (SharedAccess access : baseline.accesses()) {
        for (AccessMode mode : access.below(modes.of(access))) {
          if (stage.contains(mode) && allows(modes, access, mode)) {
            modes = modes.with(access, mode);
            break;
          }
        }
      }
    }
    return modes;
  }

  private boolean allows(Modes modes, SharedAccess access, AccessMode mode) {
    announce("trying", access, mode);
    return !screen.refutes(modes.with(access, mode), access)
        && caution(modes, access, mode).isEmpty();
  }

  /** Why a mode is no good in Java even if the explorer finds nothing wrong with it. */
  private Optional<String> caution(Modes modes, SharedAccess access, AccessMode mode) {
    if (mode == OPAQUE
        && access.kind() == SharedAccess.Kind.UPDATE
        && !access.verb().startsWith("weak")) {
      return Optional.of("Java has no " + access.verb() + " that orders nothing");
    }
    if (mode != PLAIN || access.kind() == SharedAccess.Kind.FENCE) {
      return Optional.empty();
    }
    if (access.wide()) {
      return Optional.of("a plain access to a long or a double may be split in two");
    }
    return access.kind() == SharedAccess.Kind.STORE && !screen.isAlwaysPublished(modes, access)
        ? Optional.of(
            "the JIT may put off a plain store, and no release is sure to follow this one")
        : Optional.empty();
  }

  private List<Advice.Row> rows(Modes modes) {
    List<Advice.Row> rows = new ArrayList<>();
    for (SharedAccess access : baseline.accesses()) {
      List<Advice.Refusal> refusals =
          access.below(modes.of(access)).stream().map(m -> refusal(modes, access, m)).toList();
      rows.add(new Advice.Row(access, modes.of(access), refusals));
    }
    return rows;
  }

  /** A schedule that needs none of the other changes is the easier one to read. */
  private Advice.Refusal refusal(Modes advised, SharedAccess access, AccessMode mode) {
    announce("explaining", access, mode);
    Modes alone = Modes.AS_WRITTEN.with(access, mode);
    boolean breaksAlone = screen.refutes(alone, access);
    Modes modes = breaksAlone ? alone : advised.with(access, mode);
    Optional<String> caution = caution(advised, access, mode);
    if (caution.isPresent() && !screen.refutes(modes, access)) {
      return new Advice.Refusal(mode, caution.get(), null, false);
    }
    return Trial.of(subject, settings, modes)
        .finding()
        .map(found -> new Advice.Refusal(mode, headline(found), found, breaksAlone))
        .orElse(new Advice.Refusal(mode, "no schedule was found within the limits", null, false));
  }

  private static String headline(Finding finding) {
    return finding.property().id() + ": " + finding.summary();
  }

  private Evidence unsettled() {
    Check check =
        new Check(
            "explorer",
            "weaken",
            MemoryModel.JAVA,
            settings.threads(),
            settings.rounds(),
            false,
            0,
            0,
            Check.Status.INCOMPLETE,
            "the weaker modes break the lock, and the time ran out before the cause was found;"
                + " try a longer --time-limit");
    return new Evidence(List.of(check), List.of(), List.of());
  }

  private void announce(String verb, SharedAccess access, AccessMode mode) {
    settings
        .progress()
        .accept(
            "%s: %s %s at %s"
                .formatted(subject.displayName(), verb, access.nameOf(mode), access.site()));
  }
}
