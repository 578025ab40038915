package dev.lockcheck.modelchecks.jpf;

import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.modelchecks.jpf.search.Job;
import dev.lockcheck.modelchecks.jpf.search.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The main class of JPF's process. One JVM runs many searches, as a warm one is far faster. */
final class JpfProcess {
  private JpfProcess() {}

  /**
   * Takes the site file, each lock's time limit in milliseconds, and a file that lists the {@code
   * .jpf} files. Those of one lock share a folder; they are left out after its first failure.
   */
  public static void main(String[] args) throws IOException {
    ChildJvm.endWithParent();
    Path lock = null;
    long deadline = 0;
    boolean failed = false;
    for (String file : Files.readAllLines(Path.of(args[2]))) {
      Job job = Job.of(Path.of(file));
      if (!job.directory().equals(lock)) {
        lock = job.directory();
        deadline = now() + Long.parseLong(args[1]);
        failed = false;
      }
      if (!failed) {
        Files.writeString(job.progress(), "0");
        run(
            job,
            List.of(
                "+site=" + args[0], "+lockcheck.millis=" + Math.max(0, deadline - now()), file));
        failed = Outcome.read(job.outcome()).map(JpfProcess::endsTheLock).orElse(true);
      }
    }
    Runtime.getRuntime().halt(0);
  }

  static boolean endsTheLock(Outcome outcome) {
    return outcome.status() == Status.VIOLATED || outcome.status() == Status.INCOMPLETE;
  }

  private static void run(Job job, List<String> arguments) throws IOException {
    String reason =
        "JPF ran out of memory, or could not load the lock; its log is in "
            + job.directory().getParent();
    try {
      Class<?> jpf = Class.forName("gov.nasa.jpf.JPF");
      Object instance =
          jpf.getConstructor(String[].class).newInstance((Object) arguments.toArray(String[]::new));
      jpf.getMethod("run").invoke(instance);
    } catch (ReflectiveOperationException e) {
      e.printStackTrace();
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      reason = "JPF could not run this lock: " + cause;
    }
    if (!Files.exists(job.outcome())) {
      Outcome.incomplete(reason).write(job.outcome());
    }
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
