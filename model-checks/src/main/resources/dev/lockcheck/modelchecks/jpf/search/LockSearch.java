package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.Machine.Certainty;
import gov.nasa.jpf.Config;
import gov.nasa.jpf.search.Search;
import gov.nasa.jpf.vm.ChoiceGenerator;
import gov.nasa.jpf.vm.JenkinsStateSet;
import gov.nasa.jpf.vm.RestorableVMState;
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
    private final VM vm;
    private final Run run;
    private final RestorableVMState start;
    private final StateVector vector;
    private final Narrator narrator;
    private final Steps steps;
    private JenkinsStateSet states;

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
      vm.restoreState(start);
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
        return new Transition(choice, thread, ROOT, Next.END, run.certainty, run.halt);
      }
      boolean scheduling = pending.isSchedulingPoint();
      int target =
          1 + states.add(vector.ofState(scheduling ? null : vm.getCurrentThread(), run.symmetric));
      Next next = scheduling ? Next.THREAD : Next.VALUE;
      return new Transition(
          choice,
          thread,
          target,
          Threads.unfinished(vm).isEmpty() ? Next.END : next,
          run.certainty,
          null);
    }

    @Override
    public Transition take(int choice) {
      vm.resetNextCG();
      vm.getNextChoiceGenerator().advance(choice);
      return next();
    }

    @Override
    public void back() {
      vm.backtrack();
    }

    @Override
    public List<Position> positions() {
      return Threads.unfinished(vm).stream().map(Threads::position).toList();
    }
  }
}
