package dev.lockcheck.audit.junit;

import dev.lockcheck.audit.report.LockResult;
import dev.lockcheck.audit.report.LockText;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.WorkDirectory;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.MemoryModel;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.DriverOptions;
import dev.lockcheck.contract.driver.Drivers;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;

/**
 * An audit of one lock class, for use in a test.
 *
 * <pre>{@code
 * LockAudit.of(MyLock.class).threads(3).assertVerified();
 * }</pre>
 *
 * <p>The defaults are the explorer, the Java memory model, 3 threads with 2 acquisitions each, and
 * a minute. An instance is immutable, so one can be shared between tests. A class that cannot be
 * driven, or an engine that is not installed, gives a {@link BadInputException}.
 */
public final class LockAudit {
  private final Class<?> lock;
  private final DriverOptions driver;
  private final List<String> engineWords;
  private final UnaryOperator<Settings> choices;
  private final Supplier<Engines> installed;

  private LockAudit(
      Class<?> lock,
      DriverOptions driver,
      List<String> engineWords,
      UnaryOperator<Settings> choices,
      Supplier<Engines> installed) {
    this.lock = lock;
    this.driver = driver;
    this.engineWords = engineWords;
    this.choices = choices;
    this.installed = installed;
  }

  /** An audit of this class. If its constructor takes a boolean, both values are audited. */
  public static LockAudit of(Class<?> lock) {
    return of(lock, Engines::installed);
  }

  static LockAudit of(Class<?> lock, Supplier<Engines> installed) {
    return new LockAudit(
        lock, DriverOptions.AUTOMATIC, List.of(Engines.EXPLORER), settings -> settings, installed);
  }

  /** How many threads contend, from 2 to 26. */
  public LockAudit threads(int threads) {
    require(threads >= 2 && threads <= 26, "threads must be from 2 to 26, not " + threads);
    return choose(settings -> settings.withBounds(threads, settings.rounds()));
  }

  /** How many times each thread takes the lock. */
  public LockAudit rounds(int rounds) {
    require(rounds >= 1 && rounds <= 1000, "rounds must be from 1 to 1000, not " + rounds);
    return choose(settings -> settings.withBounds(settings.threads(), rounds));
  }

  public LockAudit memory(MemoryModel memory) {
    return choose(settings -> settings.withMemory(memory));
  }

  /** The time for each engine. A search that does not finish in it fails the test. */
  public LockAudit timeLimit(Duration limit) {
    require(limit.compareTo(Duration.ZERO) > 0, "the time limit must be positive, not " + limit);
    return choose(settings -> settings.withTimeLimit(limit));
  }

  /** Makes overtaking a finding, even if the lock has no {@code isFair()}. */
  public LockAudit expectFifo() {
    return choose(settings -> settings.withExpectFifo(true));
  }

  /**
   * The engines to run, in place of the explorer alone: "explorer", "jpf", "lincheck", "jcstress",
   * or "all" for those installed. Lincheck and jcstress need {@code dev.lockcheck:stress-tests}.
   */
  public LockAudit engines(String... names) {
    require(!Engines.select(List.of(names)).isEmpty(), "name at least one engine");
    return new LockAudit(lock, driver, List.of(names), choices, installed);
  }

  /** A Java expression that creates the lock; it may use the int {@code threads}. */
  public LockAudit createdBy(String expression) {
    return drive(driver.withConstructor(expression));
  }

  /** The names of the methods that take and release the lock. */
  public LockAudit methods(String lock, String unlock) {
    return drive(driver.withMethods(lock, unlock));
  }

  /** The name of the method that attempts the lock. */
  public LockAudit tryMethod(String tryLock) {
    return drive(driver.withTryLock(tryLock));
  }

  /** The names of the methods that take and release the read side. */
  public LockAudit readMethods(String lock, String unlock) {
    return drive(driver.withReadMethods(lock, unlock));
  }

  /** Fails, with the schedule or the reason, unless an exhaustive search ends with no finding. */
  public void assertVerified() {
    assertEach("verified", result -> result.verdict() == Verdict.VERIFIED);
  }

  /** As {@link #assertVerified}, but content with sampling that found nothing. */
  public void assertPassed() {
    assertEach("verified or passed", result -> result.verdict().exitCode() == 0);
  }

  /** Fails unless this property is found broken: for a lock that is wrong on purpose. */
  public void assertViolated(Property property) {
    assertEach(
        "a finding of " + property.id(),
        result -> result.evidence().findings().stream().anyMatch(f -> f.property() == property));
  }

  /**
   * Runs the audit, and gives a test for each scenario on each engine and one for the verdict.
   * Return it from a {@code @TestFactory} method. A skipped scenario is an aborted test.
   */
  public Stream<DynamicNode> tests() {
    return DynamicTests.of(run());
  }

  private void assertEach(String expected, Predicate<LockResult> isExpected) {
    List<LockResult> others = run().stream().filter(isExpected.negate()).toList();
    if (!others.isEmpty()) {
      throw new AssertionError(
          others.stream()
              .map(LockText::of)
              .collect(Collectors.joining("\n", "Expected " + expected + ", but:\n", "")));
    }
  }

  private List<LockResult> run() {
    Engines engines = installed.get();
    requireInstalled(engines);
    try (WorkDirectory work = WorkDirectory.under(null)) {
      Settings settings = choices.apply(Settings.defaults(work.path()));
      List<LockResult> results =
          LockResult.gather(subjects(work), engines, Engines.select(engineWords), settings);
      results.forEach(result -> work.keepIfNamedIn(LockText.of(result)));
      return results;
    }
  }

  private void requireInstalled(Engines engines) {
    for (String name : engineWords) {
      if (Engines.SAMPLING.contains(name) && engines.unavailable(name).isPresent()) {
        throw new BadInputException(
            engines.unavailable(name).orElseThrow() + " It needs dev.lockcheck:stress-tests.");
      }
    }
    engines.requireNamed(engineWords);
  }

  private List<Subject> subjects(WorkDirectory work) {
    try {
      return Drivers.of(lock, driver, work.path().resolve("drivers"));
    } catch (BadInputException e) {
      String calls = "To say how, call createdBy(), methods(), tryMethod() or readMethods().";
      throw new BadInputException(
          String.valueOf(e.getMessage())
              .replace(DriverOptions.HELP, calls)
              .replace("--new", "createdBy()"));
    }
  }

  private LockAudit choose(UnaryOperator<Settings> choice) {
    return new LockAudit(
        lock, driver, engineWords, settings -> choice.apply(choices.apply(settings)), installed);
  }

  private LockAudit drive(DriverOptions options) {
    return new LockAudit(lock, options, engineWords, choices, installed);
  }

  private static void require(boolean valid, String message) {
    if (!valid) {
      throw new IllegalArgumentException(message);
    }
  }
}
