package dev.lockcheck.benchmarks.explorer;

import dev.lockcheck.audit.input.Inputs;
import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.modelchecks.jpf.PlainJpf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JPF as it comes, on a test that a user would write for it. It checks exclusion alone. */
final class PlainJpfRun {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final Pattern CLEAN =
      Pattern.compile("(?s)no errors detected.*elapsed time:\\s+(\\S+).*?new=(\\d+)");

  private static final String CLIENT =
      """
      public class Client extends Thread {
        static final %1$s LOCK = new %1$s();
        static int inside;

        public void run() {
          for (int round = 0; round < %3$d; round++) {
            LOCK.lock();
            if (++inside != 1) throw new AssertionError();
            inside--;
            LOCK.unlock();
          }
        }

        public static void main(String[] arguments) {
          for (int thread = 0; thread < %2$d; thread++) new Client().start();
        }
      }
      """;

  private PlainJpfRun() {}

  static AuditRun of(Path root, Workload workload) throws IOException, InterruptedException {
    Path work = Files.createDirectories(Workload.workFolder(root).resolve("plain-jpf"));
    Path client = work.resolve("Client.java");
    Files.writeString(
        client, CLIENT.formatted(workload.lock(), workload.threads(), workload.rounds()));
    Path lock = work.resolve(workload.lock() + ".java");
    // JPF's Thread has no such method.
    Files.writeString(
        lock, Files.readString(workload.source(root)).replace("Thread.onSpinWait()", ""));
    Path classes =
        Inputs.load(List.of(client, lock), List.of(), Workload.workFolder(root)).audited().get(0);
    // By default JPF never switches threads at an atomic, and passes locks that are broken.
    Optional<ChildJvm> jpf =
        PlainJpf.with(
            List.of(
                "+classpath=" + classes.toAbsolutePath(),
                "+vm.shared.never_break_methods=",
                "Client"),
            work);
    if (jpf.isEmpty()) {
      return AuditRun.NOT_RUN;
    }
    ChildJvm.Result run = jpf.get().run(work.resolve("output.txt"), TIME_LIMIT);
    return parse(Files.readString(run.output()), run.millis() / 1e3);
  }

  /** JPF rounds its own time down to whole seconds, which is in its favour. */
  static AuditRun parse(String output, double wholeSeconds) {
    Matcher clean = CLEAN.matcher(output);
    return clean.find()
        ? new AuditRun(
            "verified",
            wholeSeconds,
            LocalTime.parse(clean.group(1)).toSecondOfDay(),
            Long.parseLong(clean.group(2)))
        : new AuditRun("inconclusive", wholeSeconds, 0, 0);
  }
}
