package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import dev.lockcheck.explorer.state.VmThread.Wait;
import dev.lockcheck.explorer.vm.Call;
import dev.lockcheck.explorer.vm.Narrator;
import dev.lockcheck.explorer.vm.Natives.Native;
import org.jspecify.annotations.Nullable;

/** The methods of {@link dev.lockcheck.explorer.Model}. */
final class HarnessNatives {
  private HarnessNatives() {}

  static @Nullable Native of(String name) {
    return switch (name) {
      case "pause" -> call -> await(call, Wait.PAUSED, true);
      case "choose" -> call -> Values.of(call.step().choose(call.integer(0)));
      case "fail" ->
          call -> {
            call.step().failure =
                new Step.Failure(call.text(0), call.text(1), call.step().thread.number);
            return 0;
          };
      case "outcome" -> HarnessNatives::outcome;
      case "note" ->
          call -> {
            Narrator.say(call.context(), Event.Kind.NOTE, call.text(0));
            return 0;
          };
      case "elapsed" -> call -> call.machine().numbers.of(call.step().state.elapsed.nanos());
      case "startTimer" ->
          call -> {
            call.step().state.elapsed = call.step().state.elapsed.withSteps(0);
            return 0;
          };
      case "awaitOthers" -> HarnessNatives::awaitOthers;
      case "awaitStalled" -> HarnessNatives::awaitStalled;
      case "numbers" -> HeapNumbers::read;
      case "setNumbers" -> HeapNumbers::write;
      case "constants" -> HeapNumbers::constants;
      default -> null;
    };
  }

  private static long outcome(Call call) {
    if (!(call.object(0).host instanceof String label)) {
      throw new Unmodelled(
          "an outcome holds a time, a random number or an object with no toString() of its own");
    }
    call.step().reach(label);
    return 0;
  }

  /** Always ends the step; the thread's next step goes on from here if {@code ready}. */
  private static long await(Call call, Wait reason, boolean ready) {
    VmThread thread = call.step().thread;
    boolean resumes = thread.wait == reason && ready;
    thread.wait = resumes ? Wait.NONE : reason;
    return resumes ? 0 : Values.NONE;
  }

  private static long awaitOthers(Call call) {
    Step step = call.step();
    boolean alone = true;
    for (VmThread other : step.state.threads) {
      alone &= other == step.thread || other.daemon;
    }
    long result = await(call, Wait.FOR_OTHERS, alone);
    if (result != Values.NONE) {
      step.state.memory.acquireAll(step);
    }
    return result;
  }

  private static long awaitStalled(Call call) {
    long result = await(call, Wait.FOR_STALL, call.step().stallSeen);
    call.step().thread.waitsFor = result == Values.NONE ? call.value(0) : Values.NULL;
    return result;
  }
}
