package dev.lockcheck.explorer.multiprocessor;

import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;

/** Sequentially consistent memory that notes what the running step does. */
final class Recorder implements Memory {
  final SplittableRandom random;

  /** The time at which the step runs, and whether its thread's timed park has just run out. */
  long now;

  boolean timedOut;

  private final Layout layout = new Layout();
  private List<Action> actions = new ArrayList<>();

  Recorder(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Starts on a step, and returns the list that will hold its actions. */
  List<Action> begin(long time, boolean parkTimedOut) {
    now = time;
    timedOut = parkTimedOut;
    actions = new ArrayList<>();
    return actions;
  }

  void add(Action action) {
    int last = actions.size() - 1;
    if (action instanceof Action.Delay more
        && last >= 0
        && actions.get(last) instanceof Action.Delay earlier) {
      actions.set(last, new Action.Delay(earlier.nanos() + more.nanos()));
    } else {
      actions.add(action);
    }
  }

  Line lineOf(Step step, Access access) {
    return layout.lineOf(step.state, access);
  }

  @Override
  public long load(Step step, Access access) {
    touch(step, access, false);
    return Memory.SEQUENTIAL.load(step, access);
  }

  @Override
  public void store(Step step, Access access, long value) {
    touch(step, access, true);
    Memory.SEQUENTIAL.store(step, access, value);
  }

  @Override
  public long update(Step step, Access access, boolean mayFail, LongUnaryOperator change) {
    touch(step, access, true);
    return Memory.SEQUENTIAL.update(step, access, mayFail, change);
  }

  @Override
  public void acquire(Step step, long object, int channel) {
    if (channel == MONITOR && step.state.concurrent && step.state.object(object).shared) {
      throw new Unmodelled("it takes a monitor, whose traffic the model does not cover");
    }
  }

  private void touch(Step step, Access access, boolean writes) {
    Origin origin = access.field().owner.origin;
    if (step.state.concurrent && origin != Origin.HARNESS && origin != Origin.GENERATED) {
      boolean ordered = step.phase != Step.Phase.FRESH && actions.isEmpty();
      actions.add(new Action.Touch(lineOf(step, access), writes, ordered));
    }
  }
}
