package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Query;
import dev.lockcheck.explorer.Watcher;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Choices;
import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Memory;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Precision;
import dev.lockcheck.explorer.state.Prospects;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.state.VmThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The transition function: from a state, a thread and choices to the next state. */
public final class Stepper {
  private final Machine machine;
  private final Query query;
  private final Precision precision;
  private final CallStack stack = new CallStack();

  public Stepper(Machine machine, Query query, Precision precision) {
    this.machine = machine;
    this.query = query;
    this.precision = precision;
  }

  /** The state in which the main thread is about to run the query's method. */
  public State initial(Memory memory) {
    State state = new State(machine.constants, memory);
    VmClass threadClass = machine.classes.get("java/lang/Thread");
    Obj self = new Obj(threadClass, threadClass.instanceFields.size());
    self.threadNumber = state.threadsCreated++;
    VmThread main = new VmThread(0, state.allocate(self), false);
    VmMethod entry =
        machine.classes.get(query.className().replace('.', '/')).method(query.method(), "");
    Step step = new Step(state, main, precision, new Choices(), Step.Style.ABSTRACT);
    new Context(machine, query, stack, step).initialise(entry.owner);
    stack.load(main);
    for (Object argument : query.arguments()) {
      stack.push(machine.valueOf(argument), argument instanceof Long ? 2 : 1);
    }
    stack.enter(entry.code(), entry.argumentSlots);
    stack.save(main);
    state.add(main);
    return state;
  }

  /** Runs the thread at this index for one step; null if the choices describe no execution. */
  public @Nullable Step step(
      State from, int index, Choices choices, Step.Style style, boolean stallSeen) {
    State state = from.copy();
    VmThread moving = state.threads[index].copy();
    state.threads[index] = moving;
    Step step = new Step(state, moving, precision, choices, style);
    step.stallSeen = stallSeen;
    try {
      Prospects.Place place = moving.place;
      run(step, place);
      Step.Phase phase = step.phase;
      boolean pausedInLoop = step.pausedInLoop;
      // New threads run up to their first shared access at once, which saves each a state.
      for (int i = from.threads.length; i < state.threads.length && step.failure == null; i++) {
        step.thread = state.threads[i];
        step.phase = Step.Phase.CLOSED;
        step.starting = true;
        step.thread.place = place;
        run(step, place);
      }
      step.thread = moving;
      step.phase = phase;
      step.pausedInLoop = pausedInLoop;
    } catch (Infeasible e) {
      return null;
    }
    watch(step);
    for (int i = state.threads.length - 1; i >= 0; i--) {
      if (state.threads[i].hasEnded()) {
        state.remove(i);
      }
    }
    return step;
  }

  private void run(Step step, Prospects.@Nullable Place from) {
    Context context = new Context(machine, query, stack, step);
    VmThread thread = step.thread;
    stack.load(thread);
    if (thread.frames.length == 0) {
      stack.push(thread.self);
      stack.enter(machine.classes.get("java/lang/Thread").method("runToEnd", "").code(), 1);
    }
    boolean hasUnknowns = precision.havoc.hasUnknowns() && !step.style.isConcrete();
    for (int slot = 0; hasUnknowns && slot < stack.top; slot++) {
      stack.slots[slot] = Unknowns.named(context, stack.slots[slot]);
    }
    new Interpreter(context).run();
    stack.save(thread);
    if (precision.havoc.hasUnknowns() && !step.style.isConcrete()) {
      abstractFrames(context, thread);
    }
    if (precision.learnsProspects() && !step.style.isConcrete()) {
      precision.prospects.noteArrival(from, thread);
    }
    if (thread.hasEnded() && precision.has(Precision.Feature.THREAD_END)) {
      step.state.memory.release(step, thread.self, Memory.THREAD_END);
    }
  }

  private void abstractFrames(Context context, VmThread thread) {
    Step step = context.step;
    precision.havoc.inFrames(thread, machine.numbers, step.state.variables);
    for (int slot = 0; slot < thread.slots.length; slot++) {
      thread.slots[slot] = Unknowns.simplified(context, thread.slots[slot]);
      if (step.mayUpdateElsewhere && Values.isUnknown(thread.slots[slot])) {
        thread.updatesObject = Values.NULL;
      }
    }
  }

  private void watch(Step step) {
    Watcher watcher = query.watcher();
    if (watcher != null) {
      String outcome =
          watcher.outcome(
              Arrays.stream(step.state.threads).mapToInt(t -> t.watcherProgress).toArray());
      if (outcome != null) {
        step.reach(outcome);
      }
    }
  }
}
