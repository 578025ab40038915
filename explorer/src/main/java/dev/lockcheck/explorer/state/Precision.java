package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.VmField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the search assumes of the program. It starts optimistic: no field is written once shared, no
 * load is stale, no thread is told from another. A step that refutes an assumption corrects it and
 * marks the search {@linkplain #isOutdated outdated}; only a search that refutes none has a result.
 */
public final class Precision {
  /** Things that most programs never do, and that cost states when they are allowed for. */
  public enum Feature {
    THREAD_IDENTITY,
    THREAD_END,
    ACQUIRE_FENCE,
    RACE,
    /** A read that does not synchronise matters, so volatile accesses need a partial order. */
    PARTIAL_ORDER,
    /** It matters that the clocks move on while a thread sleeps, or waits out a timeout. */
    WAITS_TAKE_TIME
  }

  public final Set<String> assumptions = new TreeSet<>();

  public final Havoc havoc = new Havoc(this);
  public final Prospects prospects = new Prospects(this);

  private final Set<Reduction> reductions = EnumSet.allOf(Reduction.class);
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<Counter> counters = new ArrayList<>();
  private @Nullable Object[] byId = new Object[1024];
  private boolean outdated;
  private int generation = 1;

  /** Whether this pass keeps views, and whether they were kept on a wrong assumption. */
  private boolean keepsViews;

  private boolean viewsAreWrong;
  private boolean mergesAccesses;
  private boolean mayTrim;
  private boolean trims;
  private boolean mayFold;
  private boolean hasRetries;

  /** The keys of the guesses that have ranking functions. */
  private final Set<Integer> ranked = new HashSet<>();

  public final Delays delays = new Delays();

  /** What is known of how one field is used. */
  public final class Usage {
    private static final int UNLIMITED = 64;

    private boolean writtenShared;
    private boolean writtenUnshared;
    private boolean escapes;
    private boolean accessedWeakly;
    private boolean loadedPlainly;
    private boolean accessedAtomically;
    private boolean repeats;
    private int depth = uses(Reduction.SHORT_HISTORIES) ? 1 : UNLIMITED;
    private int deepenedIn;
    private long bit;

    /** Stands for the field in {@link Prospects}. */
    public long bit() {
      bit = bit == 0 ? prospects.newFieldBit() : bit;
      return bit;
    }

    public boolean isWrittenShared() {
      return writtenShared;
    }

    /** Whether one thread can read what another wrote to it after threads started. */
    public boolean isCommunicated() {
      return writtenShared || (writtenUnshared && escapes);
    }

    public boolean isAccessedWeakly() {
      return accessedWeakly;
    }

    public boolean isLoadedPlainly() {
      return loadedPlainly;
    }

    /** Whether all that a write to it passes on is its value. */
    public boolean isOnlyPlain() {
      return !accessedAtomically && !has(Feature.ACQUIRE_FENCE);
    }

    /** Whether a retry loop writes the same values to it again and again. */
    public boolean repeats() {
      return repeats;
    }

    /** How many of its writes are kept. */
    public int depth() {
      return depth;
    }

    public void noteWrite(boolean shared) {
      outdated |= shared && !writtenShared;
      refutesViews(!isCommunicated() && (shared || escapes));
      writtenShared |= shared;
      writtenUnshared |= !shared;
    }

    public void noteEscape() {
      refutesViews(!isCommunicated() && writtenUnshared);
      escapes = true;
    }

    public void noteOrder(Order order, boolean isLoad, boolean isUpdate) {
      boolean plainLoad = isLoad && order == Order.PLAIN;
      boolean atomic = isUpdate || order != Order.PLAIN;
      boolean isNews =
          (!order.isVolatile && !accessedWeakly)
              || (plainLoad && !loadedPlainly)
              || (atomic && !accessedAtomically);
      refutesViews(isNews && isCommunicated());
      accessedWeakly |= !order.isVolatile;
      loadedPlainly |= plainLoad;
      accessedAtomically |= atomic;
    }

    /** Folding weakens the order of volatile accesses, so that order must be spelled out. */
    public void noteRepeats() {
      if (mayFold && !repeats && !outdated) {
        repeats = true;
        hasRetries = true;
        note(Feature.PARTIAL_ORDER);
        outdated = true;
      }
    }

    /** An access could have used a write that was dropped. */
    public void deepen() {
      if (deepenedIn != generation && !viewsAreWrong) {
        deepenedIn = generation;
        depth = depth < 4 ? depth + 1 : depth == 4 ? 6 : UNLIMITED;
      }
      outdated = true;
    }
  }

  public Precision(Set<Reduction> disabled) {
    reductions.removeAll(disabled);
    mayTrim = uses(Reduction.PROSPECTS);
    mayFold = uses(Reduction.FOLDED_RETRIES);
    if (!uses(Reduction.TOTAL_VOLATILE_ORDER)) {
      features.add(Feature.PARTIAL_ORDER);
    }
  }

  public boolean uses(Reduction reduction) {
    return reductions.contains(reduction);
  }

  /** Whether a step may hold several accesses, which only weak memory allows. */
  public boolean mergesAccesses() {
    return mergesAccesses;
  }

  public void mergeAccesses(boolean merge) {
    mergesAccesses = merge;
  }

  /** Whether there are retry loops, and their equal writes are folded together. */
  public boolean folds() {
    return mayFold && hasRetries && keepsViews;
  }

  /** Stops that for good, and returns whether this pass relied on it. */
  public boolean stopFolding() {
    boolean relied = folds();
    mayFold &= !relied;
    return relied;
  }

  public boolean ranks(int guess) {
    return !ranked.isEmpty() && ranked.contains(guess);
  }

  public boolean ranksAny() {
    return !ranked.isEmpty();
  }

  /** Gives a guess ranking functions; false if it has them. */
  public boolean rank(int guess) {
    boolean isNews = ranked.add(guess);
    outdated |= isNews;
    return isNews;
  }

  /** Whether steps teach the {@link #prospects}. */
  public boolean learnsProspects() {
    return mayTrim && mergesAccesses;
  }

  /** Starts to rely on the prospects, which is worth its restarts only in a large search. */
  public void noteLarge() {
    outdated |= learnsProspects() && !trims;
    trims |= learnsProspects();
  }

  public boolean reliesOnProspects() {
    return learnsProspects() && trims;
  }

  /** Stops that for good, and returns whether this pass relied on them. */
  public boolean dropProspects() {
    boolean relied = reliesOnProspects();
    mayTrim &= !relied;
    return relied;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public void note(Feature feature) {
    if (!viewsAreWrong && features.add(feature)) {
      outdated = true;
      viewsAreWrong = feature != Feature.THREAD_IDENTITY && feature != Feature.WAITS_TAKE_TIME;
    }
  }

  private void refutesViews(boolean refutes) {
    viewsAreWrong |= refutes && keepsViews;
    outdated |= viewsAreWrong;
  }

  public Usage of(VmField field) {
    if (entry(field.id) instanceof Usage known) {
      return known;
    }
    Usage usage = new Usage();
    byId[field.id] = usage;
    return usage;
  }

  public Counter counterAt(Instruction instruction) {
    if (entry(instruction.id) instanceof Counter known) {
      return known;
    }
    Counter counter = new Counter(instruction, this);
    byId[instruction.id] = counter;
    counters.add(counter);
    return counter;
  }

  /** The counter or random draw behind a {@link Range}; a clock has none. */
  public @Nullable Counter source(int id) {
    return entry(id) instanceof Counter counter ? counter : null;
  }

  public List<Counter> counters() {
    return counters;
  }

  private @Nullable Object entry(int id) {
    if (id >= byId.length) {
      byId = Arrays.copyOf(byId, 2 * id);
    }
    return byId[id];
  }

  public boolean isOutdated() {
    return outdated;
  }

  void outdate() {
    outdated = true;
  }

  /** Begins a search under the assumptions as they now stand. */
  public void restart(Memory memory) {
    keepsViews = memory != Memory.SEQUENTIAL;
    viewsAreWrong = false;
    outdated = false;
    generation++;
    havoc.restart();
    prospects.rely(reliesOnProspects());
  }
}
