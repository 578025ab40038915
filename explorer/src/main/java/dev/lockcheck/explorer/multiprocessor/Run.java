package dev.lockcheck.explorer.multiprocessor;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Reduction;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.LimitReached;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Stepper;
import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One run, as a discrete-event simulation. A step is tried first to learn which line it needs; if
 * that misses, the step is thrown away, and taken again once the line has arrived.
 */
final class Run {
  private static final Step.Style CONCRETE = new Step.Style(0, false);

  private record Appointment(long time, long serial, Core core) {}

  private final PriorityQueue<Appointment> diary =
      new PriorityQueue<>(
          Comparator.comparingLong(Appointment::time).thenComparingLong(Appointment::serial));
  private final Stepper stepper;
  private final Recorder recorder;
  private final int warmUp;
  private final int measured;
  private final BitSet served = new BitSet();

  private State state;
  private long now;
  private long serial;
  private int operations;
  private long misses;
  private long warmAt;

  Run(Machine machine, Query query, int warmUp, int measured, long seed) {
    // Every access that another thread could affect must be a step, from the very first.
    this.stepper = new Stepper(machine, query, new Precision(Set.of(Reduction.LOCAL_ACCESSES)));
    this.recorder = new Recorder(seed);
    this.warmUp = warmUp;
    this.measured = measured;
    this.state = stepper.initial(recorder);
  }

  Measurement measure(Duration timeLimit) {
    long started = System.nanoTime();
    while (state.indexOf(0) >= 0) {
      state = attempt(new Core(0)).state;
      checkTime(started, timeLimit);
    }
    Stream.of(state.threads).forEach(thread -> resume(new Core(thread.number), 0));
    while (operations < warmUp + measured) {
      Appointment next = diary.poll();
      if (next == null) {
        throw new LimitReached("every thread waits for ever; audit this lock");
      }
      if (next.serial() == next.core().appointment) {
        now = next.time();
        advance(next.core());
        checkTime(started, timeLimit);
      }
    }
    return new Measurement(measured, misses, now - warmAt, served.cardinality(), "");
  }

  private static void checkTime(long started, Duration timeLimit) {
    if (Duration.ofNanos(System.nanoTime() - started).compareTo(timeLimit) > 0) {
      throw new LimitReached("the time limit was reached");
    }
  }

  private void advance(Core core) {
    core.stopWatching();
    Action.Touch arrived = core.awaited;
    core.awaited = null;
    if (arrived != null) {
      misses++;
      access(core, arrived);
    }
    if (core.agenda.isEmpty() && !beginStep(core)) {
      return;
    }
    Action action = core.agenda.peek();
    if (action instanceof Action.Touch touch && !hasLine(core, touch)) {
      return;
    }
    core.agenda.poll();
    if (action instanceof Action.Touch touch) {
      access(core, touch);
      resume(core, now + Costs.HIT);
    } else if (action instanceof Action.Delay delay) {
      resume(core, now + delay.nanos());
    } else if (action instanceof Action.Park park) {
      park(core, park);
    } else {
      if (action instanceof Action.Count) {
        count(core);
      }
      resume(core, now + Costs.HIT);
    }
  }

  /** Returns false if the CPU has nothing to do for now. */
  private boolean beginStep(Core core) {
    int index = state.indexOf(core.number);
    if (index < 0) {
      return false;
    }
    List<Action> actions = recorder.begin(now, now >= core.parkDeadline);
    Step step = attempt(core);
    if (!actions.isEmpty()
        && actions.get(0) instanceof Action.Touch first
        && first.ordered()
        && !hasLine(core, first)) {
      return false;
    }
    boolean repeats =
        !step.changedShared && !step.drew && step.thread.isUnchangedFrom(state.threads[index]);
    if (repeats && spinsInCache(core, actions)) {
      return false;
    }
    state = step.state;
    core.parkDeadline = Long.MAX_VALUE;
    core.agenda.addAll(actions);
    return true;
  }

  private Step attempt(Core core) {
    Step step =
        Objects.requireNonNull(
            stepper.step(state, state.indexOf(core.number), new Choices(), CONCRETE, false));
    if (step.failure != null) {
      throw new LimitReached("a thread fails: " + step.failure.message() + "; audit this lock");
    }
    return step;
  }

  /** Asks for the line if the access would miss. */
  private boolean hasLine(Core core, Action.Touch touch) {
    if (touch.line().hits(core.number, touch.writes())) {
      return true;
    }
    core.awaited = touch;
    resume(core, touch.line().request(now));
    return false;
  }

  /** A loop that only rereads its own cache need not be run until one of those lines is written. */
  private boolean spinsInCache(Core core, List<Action> loop) {
    long period = 0;
    Set<Line> lines = new LinkedHashSet<>();
    for (Action action : loop) {
      if (action instanceof Action.Delay delay) {
        period += delay.nanos();
      } else if (action instanceof Action.Touch touch
          && !touch.writes()
          && touch.line().hits(core.number, false)) {
        period += Costs.HIT;
        lines.add(touch.line());
      } else {
        return false;
      }
    }
    lines.forEach(core::watch);
    core.spinStart = now;
    core.spinPeriod = Math.max(Costs.HIT, period);
    return true;
  }

  private void park(Core core, Action.Park park) {
    core.watch(park.permit());
    core.spinPeriod = 0;
    if (park.nanos() != Action.Park.FOR_EVER) {
      core.parkDeadline = now + park.nanos();
      resume(core, core.parkDeadline);
    }
  }

  private void access(Core core, Action.Touch touch) {
    touch.line().access(core.number, touch.writes());
    if (touch.writes()) {
      for (Core watcher : List.copyOf(touch.line().watchers)) {
        watcher.stopWatching();
        long period = watcher.spinPeriod;
        long delay = period == 0 ? Costs.WAKE_UP : period - (now - watcher.spinStart) % period;
        resume(watcher, now + delay);
      }
    }
  }

  private void count(Core core) {
    served.set(core.number);
    if (++operations == warmUp) {
      misses = 0;
      warmAt = now;
      served.clear();
    }
  }

  private void resume(Core core, long time) {
    core.appointment = ++serial;
    diary.add(new Appointment(time, serial, core));
  }
}
