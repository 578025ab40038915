package dev.lockcheck.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark command. */
@Command(
    name = "benchmarks/run",
    description = "Measures the locks against those of the JDK, and prints Markdown tables.",
    footer = "Exit status: 0 if no measured target is missed, 1 if one is, 2 on an error.")
@SuppressWarnings("FieldCanBeFinal") // Picocli sets the options.
public final class Main implements Callable<Integer> {
  @Option(names = "--profile", description = "short (7 minutes; the default) or full (75 minutes)")
  private Profile profile = Profile.SHORT;

  @Option(names = "--locks", split = ",", description = "only these: ${COMPLETION-CANDIDATES}")
  private @Nullable List<Contender> locks;

  @Option(names = "--work", split = ",", description = "only these: ${COMPLETION-CANDIDATES}")
  private @Nullable List<Work> works;

  @Option(names = "--threads", split = ",", description = "thread counts (default: 1,2,8,64)")
  private @Nullable List<Integer> threads;

  @Option(names = "--chart", paramLabel = "SVG", description = "also draw the chart")
  private @Nullable Path chart;

  @Option(names = "--save", paramLabel = "JSON", description = "keep each measurement as it comes")
  private @Nullable Path save;

  @Option(names = "--load", paramLabel = "JSON", description = "report a saved run, not a new one")
  private @Nullable Path load;

  @Option(names = "--help", usageHelp = true, description = "show this help")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter err;

  private Main(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Main(out, err))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(out)
        .setErr(err)
        .execute(arguments);
  }

  @Override
  public Integer call() {
    if (threads != null && threads.stream().anyMatch(count -> count < 1)) {
      err.println("error: --threads must be at least 1");
      return 2;
    }
    try {
      Results results = load == null ? measure() : Results.read(load);
      // Printed first, so that a file that cannot be written does not cost the run.
      out.print(Tables.of(results));
      out.flush();
      if (chart != null) {
        Files.writeString(chart, Chart.of(results));
      }
      return Target.ALL.stream().allMatch(target -> target.misses(results).isEmpty()) ? 0 : 1;
    } catch (NoSuchFileException e) {
      err.println("error: no such file or folder: " + e.getFile());
    } catch (IOException | RunnerException e) {
      err.println("error: " + e.getMessage());
    }
    return 2;
  }

  private Results measure() throws IOException, RunnerException {
    boolean picked = locks != null || works != null || threads != null;
    List<Case> cases =
        Case.grid(
                locks == null ? List.of(Contender.values()) : locks,
                works == null ? List.of(Work.values()) : works,
                threads == null ? Case.THREAD_COUNTS : threads)
            .stream()
            .filter(each -> picked || profile.covers(each))
            .toList();
    Harness harness = new Harness(profile);
    List<Case> schedule = profile.schedule(cases);
    List<Measurement> passes = new ArrayList<>();
    for (Case subject : schedule) {
      Measurement pass = harness.measure(subject);
      passes.add(pass);
      err.printf("%d/%d %s", passes.size(), schedule.size(), Tables.detail(pass));
      if (save != null) {
        Results.from(harness.method(), cases, passes).write(save);
      }
    }
    return Results.from(harness.method(), cases, passes);
  }
}
