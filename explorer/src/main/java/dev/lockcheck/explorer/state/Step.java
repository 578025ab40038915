package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.symbolic.Guess;
import dev.lockcheck.explorer.symbolic.Variables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One shared access and the thread-local work around it, as it turns a state into a successor. */
public final class Step {
  static final int[] NO_CHOICES = {};

  public final State state;
  public final Precision precision;
  public final Choices choices;
  public final Style style;

  /** The running thread, in a copy that this step may change. */
  public VmThread thread;

  public Phase phase = Phase.FRESH;

  /** Whether Java promises this step; a spurious wake-up, say, may never come. */
  public boolean guaranteed = true;

  /** Whether anything outside the running thread has changed. */
  public boolean changedShared;

  /** Counts changes to the heap and choices, so that a loop without any can be known to repeat. */
  public int effects;

  /** How many of its choices a run with concrete values makes too. */
  public int realChoices;

  /** Whether the step stopped in a thread-local loop, where a concrete run would not. */
  public boolean pausedInLoop;

  /** How many operations worked on unknown values. */
  public int abstractions;

  public List<Guess> guesses = List.of();

  /** If it guessed that a counter has moved on, about how many iterations that may stand for. */
  public long leap;

  /** The source of a counter that overflowed in this step, too slowly to replay; or 0. */
  public int overflowed;

  /** Set once it makes a read that could race, while the volatile order is taken to be total. */
  public @Nullable Race race;

  /** The least and the most time, in nanoseconds, that its timed waits ask for. */
  public long waited;

  public long waitedAtMost;

  /** Whether a clock or a random number was read. */
  public boolean drew;

  public int clockReadings;

  /** Whether the update that the thread stopped before depends on an index. */
  public boolean mayUpdateElsewhere;

  /** Whether the running thread was started in this step, by another. */
  public boolean starting;

  /** Whether the thread that this one awaits has stalled. */
  public boolean stallSeen;

  /** The guesses without which that thread would have gone on. */
  public Set<Guess> stallGuesses = Set.of();

  /** The index of the event whose write the last access passed over, or -1. */
  public int missed = -1;

  /** How the thread is blocked, in words, if it is. */
  public String blocked = "";

  /** The fingerprint of the resulting state, once it has been taken. */
  public @Nullable StateKey key;

  /** The number of the resulting state, once the search has stored it. */
  public int target;

  public @Nullable Failure failure;
  public List<String> outcomes = List.of();

  /** The last exact value that each counter took in this step. */
  public Map<Counter, Long> counted = Map.of();

  /** The choices that a concrete run makes to take this step. */
  public int[] script = NO_CHOICES;

  /** All the choices that led to this step. */
  public int[] route = NO_CHOICES;

  private boolean afterHavockedBranch;
  private boolean ownsVariables;

  /** How far a step has got; see {@link #claimLoad}. */
  public enum Phase {
    /** It has made no shared access. */
    FRESH,
    LOADING,
    /** Only stores may follow. */
    COMMITTED,
    CLOSED
  }

  /** A call to {@code Model.fail}, or an uncaught exception, whose label is empty. */
  public record Failure(String label, String message, int thread) {}

  /**
   * How to run a step.
   *
   * @param draw if not negative, values are concrete, and this picks each random number or delay
   * @param logged whether events are kept
   * @param patient whether a long thread-local loop is run to its end rather than paused
   */
  public record Style(int draw, boolean logged, boolean patient) {
    public static final Style ABSTRACT = new Style(-1, false, false);

    public Style(int draw, boolean logged) {
      this(draw, logged, true);
    }

    public boolean isConcrete() {
      return draw >= 0;
    }
  }

  public Step(State state, VmThread thread, Precision precision, Choices choices, Style style) {
    this.state = state;
    this.thread = thread;
    this.precision = precision;
    this.choices = choices;
    this.style = style;
  }

  /** Claims the step for an operation that can block; if it has begun, the thread must stop. */
  public boolean claim() {
    return advance(phase == Phase.FRESH, Phase.COMMITTED);
  }

  /**
   * Claims it for a wait that may never end. What the thread chose before must be a step of its
   * own, or progress could take the choice back.
   */
  public boolean claimWait() {
    return realChoices == 0 && !drew && claim();
  }

  /**
   * * Claims a load that may read old writes. Run later, it could still read all that it can now,
   * so it joins the access after it. Likewise a store joins the access before it, since others can
   * still read and write behind it. A step is then some loads, one other access and some stores: a
   * transaction in the sense of Lipton's "Reduction" (CACM, 1975).
   */
  public boolean claimLoad() {
    return advance(phase == Phase.FRESH || phase == Phase.LOADING, Phase.LOADING);
  }

  /** Claims an access whose place in the schedule matters. */
  public boolean claimCommit() {
    return advance(phase == Phase.FRESH || phase == Phase.LOADING, Phase.COMMITTED);
  }

  public boolean claimStore() {
    return advance(phase != Phase.CLOSED, Phase.COMMITTED);
  }

  /**
   * Notes something that lets other threads go on, such as leaving a monitor. It joins whatever
   * came before it, but others must get their turn before the thread's next load or update.
   */
  public void commit() {
    advance(phase != Phase.CLOSED, Phase.COMMITTED);
  }

  /** Lets no further access join, so that a loop takes a step for each turn. */
  public void close() {
    phase = phase == Phase.FRESH ? phase : Phase.CLOSED;
  }

  private boolean advance(boolean allowed, Phase next) {
    if (state.concurrent && allowed) {
      phase = precision.mergesAccesses() ? next : Phase.CLOSED;
    }
    return allowed;
  }

  /** A choice that real executions have. */
  public int choose(int options) {
    effects += options > 1 ? 1 : 0;
    realChoices += options > 1 ? 1 : 0;
    return choices.next(options, Choices.Kind.REAL);
  }

  /** A choice that real executions have, but that a run with concrete values need not make. */
  public int chooseUnscripted(int options) {
    abstractions++;
    return choices.next(options, Choices.Kind.UNSCRIPTED);
  }

  /** A choice that progress must expect the worst of. */
  public int chooseAdversely(int options) {
    int chosen = 0;
    while (chosen + 1 < options && choices.next(2, Choices.Kind.ADVERSE) == 1) {
      chosen++;
    }
    effects += options > 1 ? 1 : 0;
    return chosen;
  }

  public void noteGuess(Guess guess) {
    abstractions++;
    afterHavockedBranch |= !precision.havoc.tracks(guess.taint());
    guesses = new ArrayList<>(guesses);
    guesses.add(guess);
  }

  /** The state's variables, in a copy that this step may change. */
  public Variables ownVariables() {
    if (!ownsVariables) {
      state.variables = state.variables.copy();
      ownsVariables = true;
    }
    return state.variables;
  }

  public void setLatest(Access access, long value) {
    if (state.object(access.object()).slots[access.slot()] != value) {
      writable(access.object()).slots[access.slot()] = value;
    }
  }

  public Obj writable(long reference) {
    changedShared = true;
    effects++;
    return state.writable(reference);
  }

  public long allocate(Obj object) {
    effects++;
    thread.havockedAllocations += afterHavockedBranch ? 1 : 0;
    afterHavockedBranch = false;
    object.creator = thread.number;
    if (style.logged()) {
      object.serial = state.countCreation(thread.number, object.type);
    }
    return state.allocate(object);
  }

  public void count(Counter counter, long value) {
    if (counted.isEmpty()) {
      counted = new LinkedHashMap<>();
    }
    counted.put(counter, value);
  }

  public void reach(String outcome) {
    outcomes = new ArrayList<>(outcomes);
    outcomes.add(outcome);
  }
}
