package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import java.util.function.LongUnaryOperator;

/**
 * Sequential consistency that tracks happens-before, and notes when two accesses race that are not
 * both volatile. If none do, the Java memory model allows no further executions (Lahav et al.,
 * "Repairing sequential consistency in C/C++11", theorem 4).
 *
 * <p>Comparing each access with the latest write is enough: a load that races with a later store
 * comes after that store in another schedule, which the search also takes.
 */
public final class RaceDetector extends Views {
  public RaceDetector() {}

  private RaceDetector(RaceDetector original) {
    super(original);
  }

  @Override
  public Memory copy() {
    return new RaceDetector(this);
  }

  @Override
  public long load(Step step, Access access) {
    meet(step, access, true);
    return step.state.object(access.object()).slots[access.slot()];
  }

  @Override
  public void store(Step step, Access access, long value) {
    meet(step, access, false);
    write(step, access, value, false);
  }

  @Override
  public long update(Step step, Access access, boolean mayFail, LongUnaryOperator change) {
    long old = load(step, access);
    long value = change.applyAsLong(old);
    if (value != Values.NONE) {
      write(step, access, value, true);
    }
    return old;
  }

  private void meet(Step step, Access access, boolean reads) {
    if (!isTracked(step, access)) {
      return;
    }
    History history = find(access.object(), access.slot());
    if (history == null) {
      return;
    }
    View view = of(step.thread.number).current();
    Write latest = history.latest();
    if (history.position(view.seen) < 0 && !(latest.isVolatile && access.order().isVolatile)) {
      step.precision.note(Precision.Feature.RACE);
    }
    if (reads && access.order().acquires) {
      view.join(latest);
    }
  }

  private void write(Step step, Access access, long value, boolean isUpdate) {
    if (isTracked(step, access)) {
      History history = history(step, access);
      View view = of(step.thread.number).current();
      Write write = new Write(value);
      if (step.precision.of(access.field()).isAccessedWeakly()) {
        write.bit = newBit();
        write.isVolatile = access.order().isVolatile;
        view.seen |= write.bit;
      }
      if (access.order().releases) {
        write.join(view);
      }
      if (isUpdate) {
        write.join(history.latest());
      }
      history.writes = new Write[] {write};
      step.changedShared = true;
    }
    step.setLatest(access, value);
  }
}
