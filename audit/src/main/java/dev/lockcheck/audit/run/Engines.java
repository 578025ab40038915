package dev.lockcheck.audit.run;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Engine;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The engines, by name. A run that crashes or checks nothing comes back as incomplete. */
public final class Engines {
  public static final String EXPLORER = "explorer";
  public static final String JPF = "jpf";
  public static final String LINCHECK = "lincheck";
  public static final String JCSTRESS = "jcstress";

  /** Every engine's name, in the order in which they run and are reported. */
  public static final List<String> NAMES = List.of(EXPLORER, JPF, LINCHECK, JCSTRESS);

  /** The engines that try some schedules, not all. */
  public static final List<String> SAMPLING = List.of(LINCHECK, JCSTRESS);

  private final List<Engine> engines;

  public Engines(List<Engine> engines) {
    this.engines = List.copyOf(engines);
  }

  /** The engines on the class path. */
  public static Engines installed() {
    return new Engines(
        ServiceLoader.load(Engine.class).stream().map(ServiceLoader.Provider::get).toList());
  }

  /** The names that these words select, in the order of {@link #NAMES}; "all" selects each. */
  public static List<String> select(List<String> words) {
    for (String word : words) {
      if (!word.equals("all") && !NAMES.contains(word)) {
        throw new BadInputException(
            "there is no engine '%s'. Choose from %s, or all."
                .formatted(word, String.join(", ", NAMES)));
      }
    }
    return words.contains("all") ? NAMES : NAMES.stream().filter(words::contains).toList();
  }

  /** Why the engine cannot run here, and the cure; empty if it can. */
  public Optional<String> unavailable(String name) {
    return find(name)
        .map(Engine::unavailable)
        .orElse(Optional.of("The " + name + " engine is not on the class path."));
  }

  /** Refuses to go on without this engine. */
  public void require(String name) {
    Optional<String> reason = unavailable(name);
    if (reason.isPresent()) {
      throw new BadInputException("cannot run " + name + ". " + reason.get());
    }
  }

  /** Requires each engine that the words name; "all" stands for those that can run here. */
  public void requireNamed(List<String> words) {
    words.stream().filter(NAMES::contains).forEach(this::require);
  }

  /** One engine's evidence on each subject, in order; skipped where the engine cannot run here. */
  public List<Evidence> run(String name, List<Subject> subjects, Settings settings) {
    if (subjects.isEmpty()) {
      return List.of();
    }
    Optional<String> reason = unavailable(name);
    if (reason.isPresent()) {
      return Collections.nCopies(
          subjects.size(), unchecked(name, settings, Status.SKIPPED, reason.get()));
    }
    String failure;
    try {
      List<Evidence> results = find(name).orElseThrow().checkAll(subjects, settings);
      if (results.size() == subjects.size()) {
        return results.stream().map(result -> demandWork(name, result, settings)).toList();
      }
      failure =
          "The engine answered for %d of %d locks.".formatted(results.size(), subjects.size());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      failure = Failures.describe(e);
    }
    return Collections.nCopies(
        subjects.size(), unchecked(name, settings, Status.INCOMPLETE, failure));
  }

  /** Evidence that says only why nothing was checked. */
  public static Evidence unchecked(String engine, Settings settings, Status status, String why) {
    Check check = new Check(engine, "all", settings.memory(), 0, 0, false, 0, 0, status, why);
    return new Evidence(List.of(check), List.of(), List.of());
  }

  private static Evidence demandWork(String name, Evidence evidence, Settings settings) {
    boolean worked =
        !evidence.findings().isEmpty()
            || evidence.checks().stream().anyMatch(check -> check.status() != Status.SKIPPED);
    return worked
        ? evidence
        : evidence.plus(unchecked(name, settings, Status.INCOMPLETE, "The engine ran nothing."));
  }

  private Optional<Engine> find(String name) {
    return engines.stream().filter(engine -> engine.name().equals(name)).findFirst();
  }
}
