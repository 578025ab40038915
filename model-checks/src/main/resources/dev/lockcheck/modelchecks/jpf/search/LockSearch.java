package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import gov.nasa.jpf.Config;
import gov.nasa.jpf.search.Search;
import gov.nasa.jpf.vm.ChoiceGenerator;
import gov.nasa.jpf.vm.JenkinsStateSet;
import gov.nasa.jpf.vm.RestorableVMState;
import gov.nasa.jpf.vm.ThreadInfo;
import gov.nasa.jpf.vm.VM;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The search class that a {@code .jpf} file names. It lends JPF's VM to {@link Exploration}. */
public final class LockSearch extends Search {
  public LockSearch(Config config, VM vm) {
    super(config, vm);
  }

  @Override
  public void search() {
    Job job = Job.of(Path.of(config.getString("jpf.app")));
    Run run =
        new Run(
            config.getInt("lockcheck.threads"),
            Duration.ofMillis(config.getLong("lockcheck.millis")));
    job.finish(
        new Exploration(new JpfMachine(vm, run), run, job.scenario(), job::reportProgress)
            .explore());
  }

  private static final class JpfMachine implements Machine {
    private static final int COMMITS_A_COLLECTION = 512;

    private final VM vm;
    private final Run run;
    private final RestorableVMState start;
    private final StateVector vector;
    private final Narrator narrator;
    private final Steps steps;
    private JenkinsStateSet states;
    private int commits;

    JpfMachine(VM vm, Run run) {
      this.vm = vm;
      this.run = run;
      start = vm.getRestorableState();
      vector = new StateVector(vm);
      narrator = new Narrator(run);
      steps = new Steps(vm, run, narrator);
      vm.addListener(steps);
    }

    @Override
    public void rewind() {
      restore(start);
    }

    @Override
    public Snapshot snapshot() {
      RestorableVMState state = vm.getRestorableState();
      return () -> restore(state);
    }

    private void restore(RestorableVMState state) {
      vm.restoreState(state);
      vm.resetNextCG();
      narrator.reset();
    }

    @Override
    public void forget() {
      states = new JenkinsStateSet();
    }

    @Override
    public Transition next() {
      run.halt = null;
      run.guess = null;
      run.certainty = Certainty.SURE;
      steps.beginTransition();
      if (!vm.forward()) {
        return null;
      }
      int choice = vm.getChoiceGenerator().getProcessedNumberOfChoices() - 1;
      int thread = vm.getCurrentThread().getId();
      ChoiceGenerator<?> pending = vm.getNextChoiceGenerator();
      if (run.halt == null && pending == null) {
        run.halt = Halt.unmodelled("a thread that ends outside the scenario");
      }
      if (run.halt != null) {
        return new Transition(choice, thread, ROOT, Next.END, run.certainty, run.halt, null);
      }
      boolean scheduling = pending.isSchedulingPoint();
      if (!scheduling && !vm.getChoiceGenerator().isSchedulingPoint()) {
        // At each step JPF walks back to the last scheduling point, so that way is kept short.
        pending.setPreviousChoiceGenerator(vm.getChoiceGenerator().getPreviousChoiceGenerator());
      }
      int target =
          1 + states.add(vector.ofState(scheduling ? null : vm.getCurrentThread(), run.symmetric));
      Next next = scheduling ? Next.THREAD : run.guess == null ? Next.VALUE : Next.GUESS;
      return new Transition(
          choice,
          thread,
          target,
          Threads.unfinished(vm).isEmpty() ? Next.END : next,
          run.certainty,
          null,
          run.guess);
    }

    @Override
    public Transition take(int choice) {
      choices().reset();
      choices().advance(choice);
      return next();
    }

    @Override
    public int choiceOf(int thread) {
      for (int i = 0; i < choices().getTotalNumberOfChoices(); i++) {
        if (choices().getChoice(i) instanceof ThreadInfo each && each.getId() == thread) {
          return i;
        }
      }
      return 0;
    }

    /** After a step back, JPF holds the state's choices as the current ones and not the next. */
    private ChoiceGenerator<?> choices() {
      ChoiceGenerator<?> next = vm.getNextChoiceGenerator();
      return next == null ? vm.getChoiceGenerator() : next;
    }

    @Override
    public void back() {
      vm.backtrack();
    }

    @Override
    public void commit() {
      ((History) vm.getBacktracker()).clear();
      // Each step saves the whole heap, so garbage slows a long run. A trace names objects by
      // address.
      if (++commits % COMMITS_A_COLLECTION == 0 && !run.narrates()) {
        vm.getHeap().gc();
      }
    }

    @Override
    public List<Position> positions() {
      return Threads.unfinished(vm).stream().map(Threads::position).toList();
    }
  }
}
