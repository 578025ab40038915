package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.modelchecks.jpf.search.Job;
import dev.lockcheck.modelchecks.jpf.search.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks some locks in one child JVM, and in another from the next lock on if that one dies. */
final class Batch {
  /** How long a search may overrun its limit, to replay a schedule, before it is ended. */
  private static final Duration GRACE = Duration.ofSeconds(15);

  private static final List<String> JVM_OPTIONS =
      List.of("-Xmx2g", "-Xmn128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

  private final Installation jpf;
  private final Settings settings;
  private final Path root;
  private final List<Path> classpath;
  private final Workspace workspace;
  private final List<Lock> locks = new ArrayList<>();
  private int current;
  private long currentSince;
  private String lastStatus = "";

  private record Lock(Subject subject, List<Scenario> scenarios, List<Job> jobs) {}

  Batch(Installation jpf, List<Path> nativeClasspath, Path root, Settings settings)
      throws IOException {
    this.jpf = jpf;
    this.settings = settings;
    this.root = root;
    workspace = new Workspace(jpf, root, nativeClasspath);
    classpath = new ArrayList<>(nativeClasspath);
    classpath.add(jpf.jar());
  }

  List<Evidence> check(List<Subject> subjects) throws IOException, InterruptedException {
    for (Subject subject : subjects) {
      List<Scenario> scenarios = Scenario.planFor(subject, settings);
      Path folder = workspace.newFolder(subject);
      List<Job> jobs = new ArrayList<>();
      for (Scenario scenario : scenarios) {
        jobs.add(workspace.write(folder, subject, scenario, settings.timeLimit()));
      }
      locks.add(new Lock(subject, scenarios, jobs));
    }
    List<Evidence> evidence = new ArrayList<>();
    while (evidence.size() < locks.size()) {
      ChildJvm.Result result = launch(evidence.size());
      boolean cutShort = false;
      while (!cutShort && evidence.size() < locks.size()) {
        Lock lock = locks.get(evidence.size());
        List<Outcome> outcomes = outcomes(lock);
        cutShort = !isComplete(lock, outcomes);
        if (cutShort) {
          outcomes.add(
              Outcome.incomplete(
                  result.timedOut()
                      ? "the time limit was reached"
                      : "JPF's process ended early: " + result.tail(3)));
        }
        String rerun = workspace.rerunCommand(lock.jobs().get(outcomes.size() - 1));
        evidence.add(Verdicts.evidence(lock.scenarios(), outcomes, rerun, settings));
      }
    }
    return evidence;
  }

  private ChildJvm.Result launch(int first) throws IOException, InterruptedException {
    Path output = Files.createTempFile(root, "run", ".log");
    Path list = output.resolveSibling(output.getFileName() + ".jobs");
    Files.write(
        list,
        locks.stream()
            .skip(first)
            .flatMap(lock -> lock.jobs().stream())
            .map(job -> job.configuration().toString())
            .toList());
    List<String> arguments =
        List.of(
            workspace.site().toString(),
            Long.toString(settings.timeLimit().toMillis()),
            list.toString());
    current = first;
    currentSince = System.nanoTime();
    return new ChildJvm(
            jpf.javaHome(), classpath, JVM_OPTIONS, JpfProcess.class.getName(), arguments)
        .run(output, settings.timeLimit().plus(GRACE).multipliedBy(locks.size()), this::isOverdue);
  }

  /** Follows the child from lock to lock, so that each has its own time limit. */
  private boolean isOverdue() {
    if (current + 1 < locks.size() && hasStarted(locks.get(current + 1).jobs().get(0))) {
      current++;
      currentSince = System.nanoTime();
    }
    locks.get(current).jobs().forEach(this::showProgress);
    return Duration.ofNanos(System.nanoTime() - currentSince)
            .compareTo(settings.timeLimit().plus(GRACE))
        > 0;
  }

  private void showProgress(Job job) {
    try {
      String states = Files.exists(job.progress()) ? Files.readString(job.progress()) : "";
      String status =
          "jpf: %s, %s: %s states"
              .formatted(locks.get(current).subject().displayName(), job.scenario(), states);
      if (!states.isEmpty() && !status.equals(lastStatus)) {
        lastStatus = status;
        settings.progress().accept(status);
      }
    } catch (IOException justEnded) {
      // The file goes when its search ends.
    }
  }

  private static boolean hasStarted(Job job) {
    return Files.exists(job.progress()) || Files.exists(job.outcome());
  }

  private static List<Outcome> outcomes(Lock lock) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Job job : lock.jobs()) {
      Outcome.read(job.outcome()).ifPresent(outcomes::add);
    }
    return outcomes;
  }

  private static boolean isComplete(Lock lock, List<Outcome> outcomes) {
    return outcomes.size() == lock.jobs().size()
        || outcomes.stream().anyMatch(JpfProcess::endsTheLock);
  }
}
