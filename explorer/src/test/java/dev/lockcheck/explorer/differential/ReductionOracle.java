package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.differential.Tally.Count;
import dev.lockcheck.explorer.differential.Tally.Mismatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/**
 * Holds the searches of one program with reductions against its search with none. Some reductions
 * stand only in a search that finds nothing, not even an outcome. So hangs are also compared in
 * runs that report no outcome, and outcomes are forbidden one at a time and must then be found.
 */
final class ReductionOracle {
  /** Without a reduction, a loop that writes may have no end of states. */
  private static final int STATE_LIMIT = Integer.getInteger("states", 4_000);

  /** Up to this size, a search has no excuse for dropping the repeated writes of a retry loop. */
  private static final int TOO_MANY_TO_KEEP_REPEATS = 1_500;

  private static final int OUTCOMES_TRIED = Integer.getInteger("outcomes", 4);
  private static final Set<Reduction> SHIPPED = Set.of();

  private final Explorer explorer;
  private final Sample sample;
  private final Dice dice;
  private final Tally tally;
  private final boolean weakMemory;

  /** The search that the others must agree with. */
  private final Result reference;

  private final boolean hasUnreducedReference;

  private ReductionOracle(
      Explorer explorer, Sample sample, Dice dice, Tally tally, boolean weakMemory) {
    this.explorer = explorer;
    this.sample = sample;
    this.dice = dice;
    this.tally = tally;
    this.weakMemory = weakMemory;
    Query listing = listing(sample).weakMemory(weakMemory).smallSearch(STATE_LIMIT);
    Result unreduced = explorer.explore(listing.disabled(EnumSet.allOf(Reduction.class)));
    Answer.of(unreduced).countAsReference(tally);
    // Failing that, the silent searches can still be held against one that lists outcomes.
    hasUnreducedReference = Answer.of(unreduced) != Answer.UNKNOWN;
    reference = hasUnreducedReference ? unreduced : explorer.explore(listing.disabled(SHIPPED));
  }

  /** Tries the shipped reductions and two seeded subsets. */
  static void judge(Explorer explorer, Sample sample, Dice dice, Tally tally) {
    judge(explorer, sample, dice, tally, List.of(Set.of(dice.pick(Reduction.values()))));
  }

  /** Also lists the outcomes under weak memory with each reduction off in turn. */
  static void judgeWithoutEach(Explorer explorer, Sample sample, Dice dice, Tally tally) {
    List<Set<Reduction>> each =
        EnumSet.allOf(Reduction.class).stream().map(reduction -> Set.of(reduction)).toList();
    judge(explorer, sample, dice, tally, each);
  }

  private static void judge(
      Explorer explorer, Sample sample, Dice dice, Tally tally, List<Set<Reduction>> further) {
    ReductionOracle sequential = new ReductionOracle(explorer, sample, dice, tally, false);
    sequential.compare(List.of(), Set.of(), 1);
    Set<String> ordinary = sequential.reference.outcomes().keySet();
    ReductionOracle weak = new ReductionOracle(explorer, sample, dice, tally, true);
    tally.addIf(!ordinary.containsAll(weak.reference.outcomes().keySet()), Count.WEAK);
    weak.compare(further, ordinary, OUTCOMES_TRIED);
  }

  static Query listing(Sample sample) {
    return forbidding(sample, "").allOutcomes(true);
  }

  /** A search that can find only a hang. */
  static Query silent(Sample sample) {
    return forbidding(sample, "none");
  }

  private static Query forbidding(Sample sample, String outcome) {
    return new Query(sample.name(), "main", outcome)
        .stateLimit(STATE_LIMIT)
        .timeLimit(Campaign.patience(2))
        .smallSearch(0);
  }

  private void compare(List<Set<Reduction>> further, Set<String> ordinary, int outcomesTried) {
    if (Answer.of(reference) == Answer.UNKNOWN) {
      return;
    }
    Set<Reduction> subset = dice.someReductions();
    if (hasUnreducedReference) {
      compareOutcomes(SHIPPED);
      compareOutcomes(subset);
      further.forEach(this::compareOutcomes);
    }
    compareHangs(silent(sample), SHIPPED);
    compareHangs(silent(sample), subset);
    List<String> outcomes = new ArrayList<>(new TreeSet<>(reference.outcomes().keySet()));
    Collections.shuffle(outcomes, new Random(dice.below(Integer.MAX_VALUE)));
    outcomes.sort(Comparator.comparing(ordinary::contains));
    outcomes.stream().limit(outcomesTried).forEach(outcome -> forbid(outcome, SHIPPED));
    outcomes.stream().limit(1).forEach(outcome -> forbid(outcome, subset));
  }

  private void compareOutcomes(Set<Reduction> disabled) {
    Query query = listing(sample);
    Result result = compareHangs(query, disabled);
    if (isComplete(result)) {
      requireAll(reference, result, Mismatch.LOST_OUTCOME, query);
    }
    if (isComplete(reference)) {
      requireAll(result, reference, Mismatch.INVENTED_OUTCOME, query);
    }
  }

  private void requireAll(Result of, Result in, Mismatch otherwise, Query query) {
    Set<String> missing = new TreeSet<>(of.outcomes().keySet());
    missing.removeAll(in.outcomes().keySet());
    if (!missing.isEmpty()) {
      tally.mismatch(otherwise, missing + " " + describe(query));
    }
  }

  private Result compareHangs(Query query, Set<Reduction> disabled) {
    Result result = search(query, disabled);
    answer(result).holdAgainst(answer(reference), describe(query), tally);
    return result;
  }

  private void forbid(String outcome, Set<Reduction> disabled) {
    Query query = forbidding(sample, outcome).checksProgress(false);
    Answer answer = answer(search(query, disabled));
    tally.addIf(answer == Answer.FAILS, Count.FORBIDDEN_FOUND);
    answer.holdAgainst(Answer.FAILS, describe(query), tally);
  }

  private Result search(Query query, Set<Reduction> disabled) {
    Result result = explorer.explore(query.weakMemory(weakMemory).disabled(disabled));
    tally.add(Count.SEARCHES);
    tally.addIf(answer(result) == Answer.UNKNOWN, Count.INCONCLUSIVE);
    tally.addIf(result.ending() == Result.Ending.UNMODELLED, Count.UNMODELLED);
    return result;
  }

  /** A violation was replayed, and so stands even if the search was bounded. */
  private Answer answer(Result result) {
    Answer answer = Answer.of(result);
    return answer == Answer.CLEAN && !isComplete(result) ? Answer.UNKNOWN : answer;
  }

  private boolean isComplete(Result result) {
    boolean mayBeBounded =
        !result.assumptions().isEmpty()
            && (!reference.assumptions().isEmpty()
                || reference.states() > TOO_MANY_TO_KEEP_REPEATS);
    return Answer.of(result) != Answer.UNKNOWN && !mayBeBounded;
  }

  private static String describe(Query query) {
    return "in main(\"%s\") under %s without %s"
        .formatted(
            query.arguments().get(0),
            query.weakMemory() ? "java" : "sc",
            new TreeSet<>(query.disabled()));
  }
}
