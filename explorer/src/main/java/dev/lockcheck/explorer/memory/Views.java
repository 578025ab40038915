package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Fingerprint;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The histories and views of a state, and the synchronisation that is not an access. */
abstract class Views implements Memory {
  /** Sorted by location. A location that all threads agree on has none. */
  final List<History> histories;

  /** By thread number. */
  @Nullable ThreadViews[] threads;

  long usedBits;

  /** The bits of locations that are read by plain loads. */
  long plainBits;

  private @Nullable Renumbering renumbering;

  Views() {
    histories = new ArrayList<>();
    threads = new ThreadViews[] {ThreadViews.startingFrom(new View())};
  }

  Views(Views original) {
    histories = new ArrayList<>(original.histories.size() + 1);
    for (History history : original.histories) {
      histories.add(history.copy());
    }
    threads = new ThreadViews[original.threads.length];
    for (int i = 0; i < threads.length; i++) {
      ThreadViews views = original.threads[i];
      threads[i] = views == null ? null : views.copy();
    }
    usedBits = original.usedBits;
  }

  final ThreadViews of(int thread) {
    return Objects.requireNonNull(threads[thread]);
  }

  final @Nullable History find(long object, int slot) {
    for (History history : histories) {
      if (history.object == object && history.slot == slot) {
        return history;
      }
    }
    return null;
  }

  final History history(Step step, Access access) {
    long value = step.state.object(access.object()).slots[access.slot()];
    return history(step, access.object(), access.slot(), access.field(), value);
  }

  final History history(Step step, long object, int slot, @Nullable VmField field, long value) {
    int at = 0;
    for (; at < histories.size(); at++) {
      History history = histories.get(at);
      if (history.object == object && history.slot == slot) {
        return history;
      }
      if (history.object > object || (history.object == object && history.slot > slot)) {
        break;
      }
    }
    if (object < 0) {
      step.state.writable(object); // A fingerprint visits only the constants that a state owns.
    }
    History created = new History(object, slot, field, new Write(value));
    histories.add(at, created);
    return created;
  }

  final long newBit() {
    if (usedBits == -1) {
      throw new LimitReached("more than 64 writes are still unseen by some thread");
    }
    long bit = Long.lowestOneBit(~usedBits);
    usedBits |= bit;
    return bit;
  }

  final void forEachView(Consumer<View> action) {
    for (ThreadViews views : threads) {
      if (views != null) {
        action.accept(views.current());
        action.accept(views.onAcquireFence());
        action.accept(views.atReleaseFence());
      }
    }
    for (History history : histories) {
      for (Write write : history.writes) {
        action.accept(write);
      }
    }
  }

  /** Whether some thread's clock ends at {@code write}, which {@code next} follows. */
  final boolean isEndOfAThreadsClock(long write, long next) {
    for (ThreadViews own : threads) {
      if (own != null
          && (own.current().endsAt(write, next)
              || own.onAcquireFence().endsAt(write, next)
              || own.atReleaseFence().endsAt(write, next))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the access can involve a write that some thread has not seen. */
  static boolean isTracked(Step step, Access access) {
    VmField field = access.field();
    if (!step.state.concurrent || field.isGhost) {
      return false;
    }
    Precision.Usage usage = step.precision.of(field);
    return field.isFinal ? usage.isWrittenShared() : usage.isCommunicated();
  }

  @Override
  public final void acquire(Step step, long object, int channel) {
    History history = find(object, channel);
    if (history != null) {
      of(step.thread.number).current().join(history.latest());
    }
  }

  @Override
  public final void release(Step step, long object, int channel) {
    if (step.state.concurrent) {
      history(step, object, channel, null, 0).latest().join(of(step.thread.number).current());
    }
  }

  @Override
  public final void acquireAll(Step step) {
    View view = of(step.thread.number).current();
    view.seen = usedBits;
    view.known = usedBits;
    view.after = usedBits;
  }

  @Override
  public final void fork(int parent, int child) {
    threads = Arrays.copyOf(threads, Math.max(threads.length, child + 1));
    threads[child] = ThreadViews.startingFrom(of(parent).current());
  }

  @Override
  public final void freeze(Step step, long object) {
    if (histories.isEmpty()) {
      return;
    }
    Obj built = step.state.object(object);
    Deque<Long> pending = new ArrayDeque<>();
    for (VmField field : built.type.instanceFields) {
      if (field.isFinal && field.sort == 'L') {
        pending.add(built.slots[field.slot]);
      }
    }
    Set<Long> frozen = new HashSet<>();
    while (!built.shared && !pending.isEmpty()) {
      long value = pending.remove();
      if (Values.isReference(value)
          && value != object
          && !step.state.object(value).shared
          && frozen.add(value)) {
        Arrays.stream(step.state.object(value).slots).forEach(pending::add);
      }
    }
    for (History history : histories) {
      if (frozen.contains(history.object)) {
        history.writes = new Write[] {history.latest()};
        history.latest().bit = 0;
      }
    }
  }

  @Override
  public final void prune(State state, Precision precision) {
    for (int number = 0; number < threads.length; number++) {
      if (threads[number] != null && state.indexOf(number) < 0) {
        threads[number] = null;
      }
    }
    new Pruning(this, state, precision).run();
    renumbering = new Renumbering(this);
  }

  /** Clears from every clock the bits of writes that are gone. */
  final void sweep() {
    long live = 0;
    for (History history : histories) {
      live |= history.bits();
    }
    usedBits = live;
    forEachView(view -> view.retain(usedBits, plainBits));
  }

  @Override
  public final long shapeOf(int thread) {
    View view = of(thread).current();
    return Long.bitCount(view.seen)
        + 67L * (Long.bitCount(view.known) + 67L * Long.bitCount(view.after));
  }

  @Override
  public final void describeObject(long object, Fingerprint into) {
    Objects.requireNonNull(renumbering).describeObject(object, into);
  }

  @Override
  public final void describeViews(VmThread[] order, Fingerprint into) {
    Objects.requireNonNull(renumbering).describeViews(order, into);
    renumbering = null;
  }
}
