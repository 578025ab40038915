package dev.lockcheck.stress.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockcheck.contract.process.ChildJvm;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Function;

/** The child's side of a {@link Batch}. */
public final class BatchWorker {
  /** The exit status of a child that finished its last job but is unfit for another. */
  static final int RESTART = 75;

  private static volatile boolean spoiled;

  private BatchWorker() {}

  /** Does the jobs in the working directory, from the one that {@code args} numbers, and halts. */
  public static <J> void serve(String[] args, Class<J> jobType, Function<J, ?> work) {
    ChildJvm.endWithParent();
    // A lock that logs each acquisition would fill the disk.
    PrintStream log = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(System.out);
    Path here = Path.of("");
    int status = 1;
    try {
      int job = Integer.parseInt(args[0]);
      for (; !spoiled && Files.exists(Batch.jobFile(here, job)); job++) {
        J input = Batch.JSON.fromJson(Files.readString(Batch.jobFile(here, job)), jobType);
        Path draft = here.resolve("result.tmp");
        Files.write(draft, Batch.JSON.toJson(work.apply(input)).getBytes(UTF_8));
        Files.move(draft, Batch.resultFile(here, job), StandardCopyOption.ATOMIC_MOVE);
      }
      status = spoiled ? RESTART : 0;
    } catch (IOException | RuntimeException | Error e) {
      log.println(e);
    } finally {
      // Not exit: audited code may have left threads and shutdown hooks that never end.
      Runtime.getRuntime().halt(status);
    }
  }

  /** Asks for a new JVM after this job, because it may have left threads that cannot be stopped. */
  public static void spoil() {
    spoiled = true;
  }
}
