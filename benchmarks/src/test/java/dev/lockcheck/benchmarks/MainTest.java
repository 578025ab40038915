package dev.lockcheck.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private static final Case LOSER = new Case(Contender.HYBRID, Work.NONE, 8);

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void theShortProfileSettlesEveryTarget() throws IOException {
    assertThat(report(Profile.SHORT::covers, MainTest::winning)).isZero();
    assertThat(out.toString().lines().filter(line -> line.endsWith("| met |")))
        .hasSize(Target.ALL.size());
  }

  @Test
  void aRatioJustUnderItsFloorIsAMiss() throws IOException {
    assertThat(
            report(all -> true, each -> each.equals(LOSER) ? at(each, 1.4999, 1) : winning(each)))
        .isEqualTo(1);
    assertThat(out.toString()).contains("| 1.49 to 3.00 | MISSED: " + LOSER + " |");
  }

  @Test
  void aStarvedThreadIsAMiss() throws IOException {
    assertThat(report(all -> true, each -> each.equals(LOSER) ? at(each, 3, 0.25) : winning(each)))
        .isEqualTo(1);
    assertThat(out.toString()).contains("| 0.25 to 1.00 | MISSED: " + LOSER + " |");
  }

  @Test
  void aTargetWithACaseLeftOutIsNotMet() throws IOException {
    report(each -> !each.equals(LOSER), MainTest::winning);
    assertThat(out.toString()).contains("1 of 3 cases not measured");
  }

  @Test
  void theChartIsWellFormedAndMarksALoss() throws Exception {
    report(all -> true, each -> each.equals(LOSER) ? at(each, 0.5, 1) : winning(each));
    Path chart = folder.resolve("chart.svg");
    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart.toFile());
    assertThat(Files.readString(chart)).containsOnlyOnce("height='15' fill='#d4760a'");
  }

  @Test
  void thePhaseFairLockIsComparedWithBothModesOfItsPeer() throws IOException {
    report(all -> true, MainTest::winning);
    assertThat(out.toString())
        .contains(
            "| PhaseFairLock | empty section | ReentrantReadWriteLock | 3.00 |",
            "| PhaseFairLock | empty section | fair ReentrantReadWriteLock | 3.00 |");
  }

  @Test
  void aCaseAndItsPeerAreRepeatedAlike() {
    Case peer = LOSER.with(Contender.JDK);
    Case once = LOSER.with(Contender.MCS);
    assertThat(Profile.SHORT.schedule(List.of(peer, LOSER, once)))
        .containsExactly(peer, LOSER, peer, LOSER, peer, LOSER, once, peer, LOSER, peer, LOSER);
  }

  @Test
  void aGoodPassHidesNeitherASlowLockNorAStarvedThread() {
    List<Measurement> passes = List.of(at(LOSER, 9, 0.25), at(LOSER, 1, 1), at(LOSER, 2, 1));
    assertThat(Results.from("made up", List.of(LOSER), passes).measurements())
        .containsExactly(at(LOSER, 2, 0.25));
  }

  @Test
  void badInputIsNamedWithoutAStackTrace() throws IOException {
    Path garbage = Files.writeString(folder.resolve("garbage.json"), "[1,");
    assertThat(run("--load", garbage.toString())).isEqualTo(2);
    assertThat(run("--load", folder.resolve("absent.json").toString())).isEqualTo(2);
    assertThat(run("--threads", "0")).isEqualTo(2);
    assertThat(err.toString())
        .contains("was not written by --save", "no such file", "at least 1")
        .doesNotContain("\tat ");
  }

  @Test
  void aRealRunGivesEveryFigure() throws IOException {
    Path saved = folder.resolve("real.json");
    run("--locks", "mcs", "--work", "inside", "--threads", "2", "--save", saved.toString());
    assertThat(err.toString()).startsWith("1/1");
    Measurement measured = Results.read(saved).measurements().get(0);
    assertThat(measured.turnsPerSecond()).isPositive();
    assertThat(measured.tailWaitNanos()).isPositive();
    assertThat(measured.shares().get(0) + measured.shares().get(1)).isBetween(1.999, 2.001);
  }

  private static Measurement winning(Case subject) {
    return at(subject, subject.lock().isFromJdk() ? 1 : 3, 1);
  }

  private static Measurement at(Case subject, double turnsPerMicro, double leastShare) {
    return new Measurement(subject, turnsPerMicro * 1e6, 100, List.of(leastShare, 1.0), 0);
  }

  private int report(Predicate<Case> measured, Function<Case, Measurement> figures)
      throws IOException {
    List<Case> cases =
        Case.grid(List.of(Contender.values()), List.of(Work.values()), Case.THREAD_COUNTS);
    Path saved = folder.resolve("run.json");
    new Results("made up", cases.stream().filter(measured).map(figures).toList()).write(saved);
    return run("--load", saved.toString(), "--chart", folder.resolve("chart.svg").toString());
  }

  private int run(String... arguments) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
