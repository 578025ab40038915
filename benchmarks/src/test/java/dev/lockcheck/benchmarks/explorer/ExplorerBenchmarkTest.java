package dev.lockcheck.benchmarks.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExplorerBenchmarkTest {
  private static final AuditRun OWN = new AuditRun("verified", 2, 0.1, 500);

  @Test
  void onlyContentionCountsAsTheSearch() {
    String report =
        """
        {"verdict": "verified", "locks": [{"checks": [
          {"scenario": "contention", "millis": 100, "states": 500},
          {"scenario": "fifo", "millis": 7, "states": 9}]}]}
        """;

    assertThat(AuditRun.parse(report, 2)).isEqualTo(OWN);
  }

  @Test
  void aPeerThatDidNotFinishGivesNoRatio() {
    assertThat(ExplorerBenchmark.beside(OWN, new AuditRun("verified", 30, 20, 9)))
        .endsWith("15 x, 200 x");
    assertThat(ExplorerBenchmark.beside(OWN, new AuditRun("inconclusive", 30, 20, 9)))
        .isEqualTo("inconclusive | | |");
  }

  @Test
  void plainJpfCountsOnlyIfItFinishedWithoutAnError() {
    String statistics = "\nelapsed time:       00:01:05\nstates:             new=42,visited=7";
    assertThat(PlainJpfRun.parse("no errors detected" + statistics, 66))
        .isEqualTo(new AuditRun("verified", 66, 65, 42));
    assertThat(PlainJpfRun.parse("error #1: AssertionError" + statistics, 66).verdict())
        .isEqualTo("inconclusive");
  }

  @Test
  void everyInputExists() {
    assertThat(Workload.ALL)
        .filteredOn(workload -> !workload.lock().contains("."))
        .allSatisfy(workload -> assertThat(workload.source(Path.of(".."))).exists());
  }
}
