package dev.lockcheck.modelchecks.weaken;

import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.explorer.AccessMode;
import java.util.ArrayList;
import java.util.List;

/** Tests the checker on a lock: takes away each ordering and each wait, and audits what is left. */
public final class Mutations {
  private final Subject subject;
  private final Settings settings;

  private Mutations(Subject subject, Settings settings) {
    this.subject = subject;
    this.settings = settings;
  }

  /** Every mutant's fate. A lock that does not itself verify gives one inconclusive entry. */
  public static List<Mutant> of(Subject subject, Settings requested) {
    Settings settings = requested.withMemory(MemoryModel.JAVA);
    Baseline baseline = Baseline.of(subject, settings);
    if (!baseline.isVerified()) {
      Mutant original = Mutant.judged(subject.displayName(), "unchanged", baseline.evidence());
      return List.of(
          new Mutant(
              original.place(), original.change(), Mutant.Fate.INCONCLUSIVE, original.detail()));
    }
    Mutations mutations = new Mutations(subject, settings);
    List<Mutant> mutants = new ArrayList<>();
    baseline.accesses().forEach(access -> mutants.addAll(mutations.ofOrdering(access)));
    for (WaitLoop loop : WaitLoops.in(subject, baseline.accesses())) {
      mutants.add(mutations.without(loop));
    }
    return mutants;
  }

  /** If the ordering can go altogether, the steps in between would only repeat that. */
  private List<Mutant> ofOrdering(SharedAccess access) {
    AccessMode none =
        access.kind() == SharedAccess.Kind.UPDATE ? AccessMode.OPAQUE : AccessMode.PLAIN;
    if (access.mode() == none) {
      return List.of();
    }
    List<Mutant> mutants = new ArrayList<>(List.of(with(access, none)));
    if (mutants.get(0).fate() != Mutant.Fate.SURVIVED) {
      access.below(access.mode()).stream()
          .filter(mode -> mode != none)
          .forEach(mode -> mutants.add(with(access, mode)));
    }
    return mutants;
  }

  private Mutant with(SharedAccess access, AccessMode mode) {
    String change =
        "%s: %s -> %s"
            .formatted(access.description(), access.nameOf(access.mode()), access.nameOf(mode));
    return audit(access.site().toString(), change, subject, Modes.AS_WRITTEN.with(access, mode));
  }

  private Mutant without(WaitLoop loop) {
    Subject mutated = loop.deleteFrom(subject, settings.workDirectory());
    return audit(loop.place(), "wait deleted", mutated, Modes.AS_WRITTEN);
  }

  private Mutant audit(String place, String change, Subject mutated, Modes modes) {
    settings.progress().accept(subject.displayName() + ": mutant at " + place + ", " + change);
    return Mutant.judged(place, change, Trial.of(mutated, settings, modes).evidence());
  }
}
