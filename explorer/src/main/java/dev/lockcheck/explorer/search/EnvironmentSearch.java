package dev.lockcheck.explorer.search;

import dev.lockcheck.explorer.Environment;
import dev.lockcheck.explorer.Environment.Aspect;
import dev.lockcheck.explorer.Environment.Variation;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Result.Ending;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.vm.Machine;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Answers one query in every environment that the checked code can tell from the usual one. After
 * each clean search it varies, one at a time, the aspects that this search read. That reaches every
 * combination that matters, since a search runs the same whatever the aspects that it does not
 * read; and a violation comes with as few variations as it needs.
 */
public final class EnvironmentSearch {
  /** The variations that are always tried. */
  private static final List<Variation> HARSH =
      List.of(
          Variation.ASSERTIONS_DISABLED,
          Variation.ONE_PROCESSOR,
          Variation.TWO_PROCESSORS,
          Variation.SIX_PROCESSORS,
          Variation.COLLIDING_IDS,
          Variation.CONGRUENT_IDS,
          Variation.EQUAL_NAMES,
          Variation.COLLIDING_HASH_CODES,
          Variation.EQUAL_HASH_CODES);

  /** Ever milder ones, in which no two threads collide. They tell what a violation needs. */
  private static final Map<Variation, List<Variation>> MILDER =
      Map.of(
          Variation.COLLIDING_IDS,
          List.of(Variation.SCATTERED_IDS, Variation.LARGE_IDS),
          Variation.CONGRUENT_IDS,
          List.of(Variation.SCATTERED_IDS, Variation.LARGE_IDS),
          Variation.EQUAL_NAMES,
          List.of(Variation.UNNUMBERED_NAMES));

  private static final Pattern BAD_INDEX =
      Pattern.compile("(\\w*IndexOutOfBounds|NumberFormat)Exception\\b");

  private final Function<Environment, Machine> machines;
  private final Query query;
  private final Duration timeLimit;
  private final long started = System.nanoTime();
  private final Map<Environment, Attempt> attempts = new HashMap<>();
  private final Deque<Attempt> clean = new ArrayDeque<>();
  private final Set<Variation> covered = EnumSet.noneOf(Variation.class);
  private final Set<String> assumptions = new TreeSet<>();

  /** For ids or names that the code uses as an index, what is then assumed of them. */
  private final Map<Aspect, String> indexing = new EnumMap<>(Aspect.class);

  private @Nullable Attempt unfinished;

  private record Attempt(Environment environment, Result result, Set<Aspect> reads) {
    boolean isViolated() {
      return result.violation() != null;
    }

    boolean throwsOnIndex() {
      return result.violation() instanceof Violation.Uncaught thrown
          && BAD_INDEX.matcher(thrown.exception()).lookingAt();
    }
  }

  public EnvironmentSearch(Function<Environment, Machine> machines, Query query) {
    this.machines = machines;
    this.query = query;
    this.timeLimit = query.timeLimit();
  }

  public Result search() {
    Environment only = query.environment();
    if (only != null || query.allOutcomes()) {
      Attempt attempt = attempt(only == null ? Environment.USUAL : only);
      for (Aspect aspect : attempt.reads) {
        if (attempt.environment.of(aspect) == null) {
          assumptions.add(aspect.usually());
        }
      }
      return result(attempt, attempt);
    }
    Attempt usual = attempt(Environment.USUAL);
    if (usual.result.ending() != Ending.EXHAUSTED) {
      return result(usual, usual);
    }
    clean.add(usual);
    while (!clean.isEmpty()) {
      Attempt from = clean.remove();
      for (Variation variation : HARSH) {
        Aspect aspect = variation.aspect();
        if (from.reads.contains(aspect) && from.environment.of(aspect) == null) {
          Attempt decisive = vary(from.environment, variation);
          if (decisive != null) {
            return result(decisive, usual);
          }
        }
      }
    }
    return result(unfinished == null ? usual : unfinished, usual);
  }

  /** Returns the attempt that ends the search, if there is one. */
  private @Nullable Attempt vary(Environment from, Variation variation) {
    if (attempts.containsKey(from.with(variation))) {
      return null;
    }
    Attempt harsh = attempt(from.with(variation));
    if (!harsh.isViolated()) {
      return accept(harsh);
    }
    List<Attempt> milder =
        MILDER.getOrDefault(variation, List.of()).stream()
            .map(each -> attempt(from.with(each)))
            .toList();
    for (int i = milder.size() - 1; i >= 0; i--) {
      if (milder.get(i).isViolated() && !milder.get(i).throwsOnIndex()) {
        return milder.get(i);
      }
    }
    // An index that is out of bounds though no threads collide is one that was to stay small.
    // Such code fails at once and loudly where it does not fit, so it gets a note and no finding.
    if (!harsh.throwsOnIndex() || milder.isEmpty() || !milder.get(0).throwsOnIndex()) {
      return harsh;
    }
    indexing.putIfAbsent(variation.aspect(), indexingNote(variation.aspect(), milder.get(0)));
    for (Attempt attempt : milder) {
      if (!attempt.isViolated() && accept(attempt) != null) {
        return attempt;
      }
    }
    return null;
  }

  /** Takes in an attempt that found nothing, and returns it if it used up the time or the heap. */
  private @Nullable Attempt accept(Attempt attempt) {
    if (attempt.result.ending() == Ending.EXHAUSTED) {
      clean.add(attempt);
      covered.addAll(attempt.environment.variations());
      assumptions.addAll(attempt.result.assumptions());
    } else if (unfinished == null) {
      unfinished = attempt;
    }
    return attempt.result.dependsOnMachine() ? attempt : null;
  }

  private Attempt attempt(Environment environment) {
    Attempt attempt = attempts.get(environment);
    if (attempt == null) {
      Machine machine = machines.apply(environment);
      machine.reads.take();
      query.timeLimit(timeLimit.minusNanos(System.nanoTime() - started));
      try {
        Result result = new Exploration(machine, query).search();
        attempt = new Attempt(environment, result, machine.reads.take());
      } finally {
        query.timeLimit(timeLimit);
      }
      attempts.put(environment, attempt);
    }
    return attempt;
  }

  private static String indexingNote(Aspect aspect, Attempt failed) {
    Violation.Uncaught thrown =
        (Violation.Uncaught) Objects.requireNonNull(failed.result.violation());
    String where = "";
    for (Event event : thrown.trace()) {
      if (event.kind() == Event.Kind.THROW && event.site() != null) {
        where = " at " + event.site();
      }
    }
    return "%s, since the code takes an index from them: with %s it throws %s%s"
        .formatted(
            aspect.usually(),
            failed.environment.description(),
            thrown.exception().split(":", 2)[0],
            where);
  }

  /** The ending of one attempt, with the outcomes of another and the cost of all. */
  private Result result(Attempt decisive, Attempt usual) {
    Result result = decisive.result;
    assumptions.addAll(result.assumptions());
    assumptions.addAll(indexing.values());
    boolean explains = !decisive.environment.isUsual() && !result.reason().isEmpty();
    return new Result(
        result.ending(),
        (explains ? "with " + decisive.environment.description() + ", " : "") + result.reason(),
        result.dependsOnMachine(),
        attempts.values().stream().mapToLong(each -> each.result.states()).max().orElseThrow(),
        (System.nanoTime() - started) / 1_000_000,
        result.weakMemory(),
        result.violation(),
        usual.result.outcomes(),
        List.copyOf(assumptions),
        decisive.environment,
        List.copyOf(covered));
  }
}
