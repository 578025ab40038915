package dev.lockcheck.audit.cli;

import dev.lockcheck.audit.report.Report;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.traffic.TrafficReport;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.modelchecks.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "traffic",
    description = "Simulates the cache misses of five classic locks, and of yours, on many CPUs.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lockcheck traffic",
      "  lockcheck traffic MyLock.java --cpus 2,8,32 --svg chart.svg"
    })
final class TrafficCommand extends ReportingCommand {
  private static final int MOST_CPUS = 64;

  @Mixin private final LockInput input = new LockInput();

  @Option(
      names = "--cpus",
      paramLabel = "N",
      split = ",",
      defaultValue = "2,4,8,16,32,64",
      description = "The numbers of CPUs, from 2 to 64. Default: ${DEFAULT-VALUE}.")
  private List<Integer> cpus = new ArrayList<>();

  @Option(
      names = "--hold",
      paramLabel = "NANOS",
      description = "The length of the critical section. Default: 100.")
  private int hold = 100;

  @Option(names = "--seed", paramLabel = "N", description = "For random numbers. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "For one lock on one number of CPUs. Default: 60s.")
  private Duration timeLimit = Duration.ofMinutes(1);

  @Option(names = "--svg", paramLabel = "FILE", description = "Also draw the chart into this file.")
  private @Nullable Path svg;

  @Override
  Report report(Engines engines, Settings defaults) {
    List<Integer> counts = cpus.stream().distinct().sorted().toList();
    if (counts.isEmpty() || counts.get(0) < 2 || counts.get(counts.size() - 1) > MOST_CPUS) {
      throw new BadInputException(
          "--cpus takes numbers from 2 to " + MOST_CPUS + ", not " + cpus + ".");
    }
    if (hold < 0) {
      throw new BadInputException("--hold takes 0 or more nanoseconds, not " + hold + ".");
    }
    List<Subject> users =
        input.isGiven() ? input.loadDrivable(defaults).survey().subjects() : List.of();
    TrafficReport report =
        TrafficReport.of(
            users, counts, new Traffic.Load(hold, seed), defaults.withTimeLimit(timeLimit));
    if (svg != null) {
      try {
        Files.writeString(svg, report.svg());
      } catch (IOException e) {
        throw new BadInputException(
            "cannot write " + svg + ". Give --svg a file in a writable folder.", e);
      }
    }
    return report;
  }
}
