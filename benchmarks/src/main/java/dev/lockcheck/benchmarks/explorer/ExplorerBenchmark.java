package dev.lockcheck.benchmarks.explorer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the explorer's times, and JPF's beside them, as Markdown tables. */
@Command(
    name = "benchmarks/run explorer",
    mixinStandardHelpOptions = true,
    description = "Times the explorer beside Java PathFinder, where that is installed.")
public final class ExplorerBenchmark implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("lockcheck.root", "."));

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Only the rows whose label has this.")
  private String only = "";

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For each run; 120s by default.")
  private String timeLimit = "120s";

  @Option(
      names = "--states",
      paramLabel = "N",
      description = "How far to follow the large search: 10 million by default, 0 for not at all.")
  private long states = 10_000_000;

  private ExplorerBenchmark() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new ExplorerBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    AuditRun.of(
        root, Workload.ALL.get(0), "explorer", timeLimit); // The first run may have to build.
    System.out.println(
        "| lock, memory, bounds | verdict | whole | search | states | states a second | JPF whole | JPF search | JPF states | faster: whole, search |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    Map<Workload, AuditRun> runs = new HashMap<>();
    for (Workload workload : Workload.ALL) {
      if (workload.label().contains(only)) {
        AuditRun own = AuditRun.of(root, workload, "explorer", timeLimit);
        runs.put(workload, own);
        String peer =
            workload.onJpf() ? beside(own, AuditRun.of(root, workload, "jpf", timeLimit)) : "| | |";
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %.1f s | %.2f s | %,d | %,.0f | %s |%n",
            workload.label(),
            own.verdict(),
            own.wholeSeconds(),
            own.searchSeconds(),
            own.states(),
            own.states() / own.searchSeconds(),
            peer);
      }
    }
    printPlainJpf(runs);
    if (states > 0) {
      Footprint.print(root, Workload.LARGE, states);
    }
    return 0;
  }

  private void printPlainJpf(Map<Workload, AuditRun> runs)
      throws IOException, InterruptedException {
    System.out.printf(
        "%n| JPF as it comes | whole | search | states | explorer faster: whole, search |%n|---|--:|--:|--:|--:|%n");
    for (Workload workload : Workload.ON_PLAIN_JPF) {
      AuditRun own = runs.get(workload);
      if (own != null) {
        System.out.printf(
            "| %s | %s |%n", workload.label(), beside(own, PlainJpfRun.of(root, workload)));
      }
    }
  }

  /** There is a ratio only between two runs that finished with the same verdict. */
  static String beside(AuditRun own, AuditRun jpf) {
    if (!jpf.verdict().equals(own.verdict()) || !own.verdict().startsWith("v")) {
      return jpf.verdict() + " | | |";
    }
    return String.format(
        Locale.ROOT,
        "%.1f s | %.1f s | %,d | %.0f x, %.0f x",
        jpf.wholeSeconds(),
        jpf.searchSeconds(),
        jpf.states(),
        jpf.wholeSeconds() / own.wholeSeconds(),
        jpf.searchSeconds() / own.searchSeconds());
  }
}
