package dev.lockcheck.explorer.multiprocessor;

import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Access;
import dev.lockcheck.explorer.state.Order;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Machine;
import dev.lockcheck.explorer.vm.Natives;
import dev.lockcheck.explorer.vm.Natives.Native;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The explorer's natives, but with waits that take time and random numbers that are random. */
final class TimedNatives implements Natives {
  private static final long LONGEST_WAIT = 1L << 50;

  private final Natives floor;

  TimedNatives(Natives floor) {
    this.floor = floor;
  }

  @Override
  public @Nullable Native of(VmMethod method) {
    String owner = method.owner.name;
    if (!owner.startsWith("java/") && !owner.startsWith("dev/lockcheck/explorer/")) {
      return floor.of(method);
    }
    return switch (owner.substring(owner.lastIndexOf('/') + 1) + "." + method.name) {
      case "Thread.onSpinWait" -> call -> delay(call, Costs.SPIN_HINT);
      case "Thread.yield" -> call -> delay(call, Costs.YIELD);
      case "Waits.elapse" -> TimedNatives::sleep;
      case "Cpu.work" -> call -> call.step().claim() ? delay(call, call.number(0)) : Values.NONE;
      case "Cpu.count" -> call -> add(call, new Action.Count());
      case "Cpu.random" -> call -> random(call, 0, call.number(0));
      case "Floor.randomInt" -> call -> random(call, call.number(0), call.number(1));
      case "Floor.random" -> call -> random(call, call.number(0), call.number(2));
      case "Floor.randomFraction" ->
          call -> call.machine().numbers.ofDouble(draw(call).nextDouble());
      case "System.nanoTime" -> call -> time(call, 1);
      case "System.currentTimeMillis" -> call -> time(call, 1_000_000);
      case "LockSupport.park" -> call -> park(call, Action.Park.FOR_EVER);
      case "LockSupport.parkNanos" ->
          call -> {
            long nanos = call.number(method.argumentSlots - 2);
            return nanos <= 0 ? 0 : park(call, Math.min(nanos, LONGEST_WAIT));
          };
      default -> floor.of(method);
    };
  }

  @Override
  public @Nullable Native ofCallSite(String owner, String name, String descriptor) {
    return floor.ofCallSite(owner, name, descriptor);
  }

  @Override
  public long staticValue(Machine machine, VmClass owner, String name, String descriptor) {
    return floor.staticValue(machine, owner, name, descriptor);
  }

  /** A thread with no permit stops before the call, and makes it again when it is woken. */
  private static long park(Call call, long nanos) {
    Step step = call.step();
    if (!step.claim()) {
      return Values.NONE;
    }
    VmField field = call.machine().classes.get("java/lang/Thread").field("permit");
    Access permit = new Access(step.thread.self, field.slot, field, Order.TAKE);
    Recorder recorder = recorder(call);
    if (recorder.update(step, permit, false, old -> Values.of(false)) == Values.of(true)
        || recorder.timedOut) {
      return 0;
    }
    recorder.add(new Action.Park(recorder.lineOf(step, permit), nanos));
    return Values.NONE;
  }

  private static long sleep(Call call) {
    long unit = call.number(2);
    long nanos = Math.min(call.number(0), LONGEST_WAIT / unit) * unit;
    if (nanos > 0) {
      delay(call, nanos);
    }
    return Values.of(true);
  }

  private static long delay(Call call, long nanos) {
    return add(call, new Action.Delay(nanos));
  }

  private static long add(Call call, Action action) {
    recorder(call).add(action);
    return 0;
  }

  private static long random(Call call, long origin, long bound) {
    return call.machine().numbers.of(origin < bound ? draw(call).nextLong(origin, bound) : origin);
  }

  private static SplittableRandom draw(Call call) {
    call.step().drew = true;
    return recorder(call).random;
  }

  private static long time(Call call, long nanosPerUnit) {
    call.step().drew = true;
    return call.machine().numbers.of(recorder(call).now / nanosPerUnit);
  }

  /** Static initialisers run outside any run, and take no time. */
  private static Recorder recorder(Call call) {
    return call.step().state.memory instanceof Recorder recorder ? recorder : new Recorder(0);
  }
}
