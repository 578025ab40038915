package dev.lockcheck.benchmarks.explorer;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One {@code lockcheck audit}, as a user would run it.
 *
 * @param wholeSeconds the process, with compiling and every other scenario
 * @param searchSeconds the contention scenario alone, on a JVM that has just started
 */
record AuditRun(String verdict, double wholeSeconds, double searchSeconds, long states) {
  static final AuditRun NOT_RUN = new AuditRun("not run", 0, 0, 0);

  private static final int BAD_USAGE = 2;

  static AuditRun of(Path root, Workload workload, String engine, String timeLimit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(root.resolve("lockcheck").toString(), "audit"));
    command.addAll(workload.input(root));
    command.addAll(
        List.of(
            "--engine",
            engine,
            "--memory",
            workload.memory(),
            "--format",
            "json",
            "--time-limit",
            timeLimit));
    command.addAll(
        List.of("--threads", "" + workload.threads(), "--rounds", "" + workload.rounds()));
    long started = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    boolean refused = process.waitFor() == BAD_USAGE || output.isBlank();
    return refused ? NOT_RUN : parse(output, (System.nanoTime() - started) / 1e9);
  }

  /** A class that gives several locks, as a boolean in its constructor does, counts them all. */
  static AuditRun parse(String json, double wholeSeconds) {
    JsonObject report = JsonParser.parseString(json).getAsJsonObject();
    long millis = 0;
    long states = 0;
    for (JsonElement lock : report.getAsJsonArray("locks")) {
      for (JsonElement element : lock.getAsJsonObject().getAsJsonArray("checks")) {
        JsonObject check = element.getAsJsonObject();
        if (check.get("scenario").getAsString().equals("contention")) {
          millis += check.get("millis").getAsLong();
          states += check.get("states").getAsLong();
        }
      }
    }
    return new AuditRun(
        report.get("verdict").getAsString(), wholeSeconds, Math.max(millis, 1) / 1e3, states);
  }
}
