package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Prospects;
import dev.lockcheck.explorer.state.Race;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/**
 * Accesses under the Java memory model. A load may read any write from its thread's view on, and a
 * store may go after any of those, except between a write and the update that read it. The first
 * choice is always the latest write.
 */
public final class JavaMemory extends Views {
  /** The object of the hidden location that full fences write. */
  static final long FENCES = Values.NULL;

  public JavaMemory() {}

  private JavaMemory(JavaMemory original) {
    super(original);
  }

  @Override
  public Memory copy() {
    return new JavaMemory(this);
  }

  @Override
  public long load(Step step, Access access) {
    if (!begin(step, access)) {
      return SEQUENTIAL.load(step, access);
    }
    History history = history(step, access);
    noteIfContested(step, access, history);
    int at = Candidates.chooseForLoad(this, step, access, history);
    return finishLoad(step, access, history, at);
  }

  @Override
  public long loadLatest(Step step, Access access) {
    if (!begin(step, access)) {
      return SEQUENTIAL.load(step, access);
    }
    History history = history(step, access);
    return finishLoad(step, access, history, history.last());
  }

  @Override
  public void store(Step step, Access access, long value) {
    if (!begin(step, access)) {
      step.setLatest(access, value);
      return;
    }
    History history = history(step, access);
    write(step, access, history, Candidates.chooseGap(this, step, access, history), value, false);
  }

  @Override
  public long update(Step step, Access access, boolean mayFail, LongUnaryOperator change) {
    if (!begin(step, access)) {
      return SEQUENTIAL.update(step, access, mayFail, change);
    }
    History history = history(step, access);
    int at =
        mayFail
            ? Candidates.chooseForComparison(this, step, access, history)
            : Candidates.chooseGap(this, step, access, history);
    Write old = history.writes[at];
    long value = change.applyAsLong(old.value);
    if (value == Values.NONE) {
      return finishLoad(step, access, history, at);
    }
    if (old.taken) {
      throw new Infeasible();
    }
    read(step, access, history, at);
    write(step, access, history, at, value, true);
    return old.value;
  }

  @Override
  public boolean hasSeenLatest(Step step, Access access) {
    begin(step, access);
    History history = find(access.object(), access.slot());
    View view = of(step.thread.number).current();
    return history == null || history.position(view.seen | view.after) == history.last();
  }

  @Override
  public void olderReferences(long object, LongConsumer action) {
    for (History history : histories) {
      for (int at = 0; history.object == object && at < history.last(); at++) {
        if (Values.isReference(history.writes[at].value)) {
          action.accept(history.writes[at].value);
        }
      }
    }
  }

  @Override
  public void fence(Step step, Order order) {
    if (!step.state.concurrent) {
      return;
    }
    ThreadViews own = of(step.thread.number);
    if (order.acquires) {
      step.precision.note(Precision.Feature.ACQUIRE_FENCE);
      own.current().join(own.onAcquireFence());
    }
    if (order.isVolatile) {
      step.precision.note(Precision.Feature.PARTIAL_ORDER);
      if (step.thread.place != null) {
        step.thread.place.noteAccess(Prospects.ALL_FIELDS); // A fence reads the order of them all.
      }
      VolatileOrder.fence(this, step, own.current());
    }
    if (order.releases) {
      own.atReleaseFence().set(own.current());
    }
  }

  @Override
  public boolean changedPlainView(Step step, Memory before) {
    ThreadViews now = of(step.thread.number);
    ThreadViews then = ((JavaMemory) before).of(step.thread.number);
    long learned =
        (now.current().known ^ then.current().known)
            | (now.onAcquireFence().known ^ then.onAcquireFence().known);
    boolean fenced =
        find(FENCES, 0) != null; // A fence bounds plain loads by the volatile order too.
    for (History history : histories) {
      if (history.field != null
          && history.writes.length > 1
          && (fenced || (history.bits() & learned) != 0)) {
        if (step.precision.of(history.field).isLoadedPlainly()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the access needs the location's history. */
  private static boolean begin(Step step, Access access) {
    boolean tracked = isTracked(step, access);
    if (tracked && step.thread.place != null) {
      step.thread.place.noteAccess(step.precision.of(access.field()).bit());
    }
    if (tracked && step.race != null) {
      step.race.ordered |= access.order().isVolatile;
    }
    return tracked;
  }

  private long finishLoad(Step step, Access access, History history, int at) {
    read(step, access, history, at);
    View view = of(step.thread.number).current();
    if (step.precision.has(Precision.Feature.PARTIAL_ORDER)) {
      VolatileOrder.place(this, view, history, at, access.order().isVolatile, false);
    }
    boolean isCurrent = history.latest().value == history.writes[at].value;
    for (int later = history.last(); later > at && !isCurrent; later--) {
      if (history.writes[later].value != history.writes[at].value) {
        step.missed = history.writes[later].event;
      }
    }
    return history.writes[at].value;
  }

  /** A load that could race ends its step, so that what it read can be judged on its own. */
  private void noteIfContested(Step step, Access access, History history) {
    if (step.race != null || step.precision.has(Precision.Feature.PARTIAL_ORDER)) {
      return;
    }
    View view = of(step.thread.number).current();
    for (int at = Candidates.oldest(this, step, access, history, true);
        at <= history.last() && step.race == null;
        at++) {
      if (races(view, access, history.writes[at])) {
        step.race = new Race(step.choices.made());
        step.race.ordered = access.order().isVolatile;
        step.close();
      }
    }
  }

  private static boolean races(View view, Access access, Write write) {
    boolean synchronises =
        (access.order().acquires && write.releases())
            || (access.order().isVolatile && write.isVolatile);
    return !synchronises && isNews(view, access, write);
  }

  private static boolean isNews(View view, Access access, Write write) {
    return (write.bit & ~(access.order() == Order.PLAIN ? view.known : view.seen)) != 0;
  }

  private void read(Step step, Access access, History history, int at) {
    ThreadViews own = of(step.thread.number);
    Write write = history.writes[at];
    boolean races = races(own.current(), access, write);
    if (races && step.race == null && !step.precision.has(Precision.Feature.PARTIAL_ORDER)) {
      step.race = new Race(step.choices.made());
      step.race.ordered = true; // It is an update, since a load would have been contested.
    }
    if (step.race != null) {
      step.race.raced |= races;
      step.race.learned |= isNews(own.current(), access, write);
    }
    if (access.order() != Order.PLAIN) {
      own.current().seen |= history.upTo(Folding.startOfBlock(step, history, at));
    }
    if (access.order().acquires) {
      own.current().join(write);
    } else if (step.precision.has(Precision.Feature.ACQUIRE_FENCE)) {
      own.onAcquireFence().join(write);
    }
  }

  private void write(
      Step step, Access access, History history, int after, long value, boolean isUpdate) {
    ThreadViews own = of(step.thread.number);
    Write old = history.writes[after];
    Write write = new Write(value);
    write.bit = newBit();
    write.isFolded = history.isInBlock(after);
    write.isVolatile = access.order().isVolatile && !write.isFolded;
    write.event = step.state.eventCount();
    write.call = step.thread.calls << 8 | (step.thread.number + 1);
    if (after < history.last()) {
      Write next = history.writes[after + 1];
      forEachView(view -> view.include(next.bit, write.bit));
      step.missed = next.event;
    } else {
      step.setLatest(access, value);
    }
    history.insert(after + 1, write);
    old.taken = isUpdate && !write.isFolded;
    long reached = history.upTo(Folding.startOfBlock(step, history, after + 1));
    own.current().seen |= reached;
    own.current().known |= reached;
    if (step.precision.has(Precision.Feature.PARTIAL_ORDER)) {
      VolatileOrder.place(this, own.current(), history, after + 1, write.isVolatile, true);
    }
    write.set(access.order().releases ? own.current() : own.atReleaseFence());
    if (isUpdate) {
      write.join(old); // An update continues the release sequence.
    }
    step.changedShared = true;
  }
}
