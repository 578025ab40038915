package dev.lockcheck.audit.gate;

import static dev.lockcheck.contract.MemoryModel.JAVA;
import static dev.lockcheck.contract.MemoryModel.SC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.audit.gate.Entry.Role;
import dev.lockcheck.audit.report.JUnitXml;
import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.FakeEngine;
import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.contract.Check.Status;
import dev.lockcheck.contract.Evidence;
import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Subject;
import dev.lockcheck.contract.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GateTest {
  private static final Selection ALL = new Selection(List.of(), Engines.NAMES, 1, 1);

  private final FakeEngine explorer = new FakeEngine("explorer");
  private final FakeEngine jpf = new FakeEngine("jpf");
  private final FakeEngine lincheck = new FakeEngine("lincheck");
  private final FakeEngine jcstress = new FakeEngine("jcstress");

  @Test
  void soundLocksPassInOneLaunchOfEachEngine() {
    GateReport report = run(ALL, lock("Tas"), lock("Mcs"));

    assertThat(report.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(report.text())
        .containsPattern("Mcs +lock +verified 3 x 1 +verified 2 x \\d +passed +passed +agree");
    assertThat(jcstress.launches).hasSize(1);
    assertThat(explorer.launches).extracting(Settings::memory).containsExactly(JAVA, SC);
    assertThat(explorer.launches.get(1).threads()).isEqualTo(jpf.launches.get(0).threads());
  }

  @Test
  void aFindingFailsTheGateAndShowsItsSchedule() {
    lincheck.answers((lock, settings) -> lincheck.broken(settings, Property.PROGRESS));

    GateReport report = run(ALL, lock("Mcs"));

    assertThat(report.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(report.text())
        .contains("Mcs: VIOLATED  progress: B is stuck", ":32  me.next is null");
    assertThat(JUnitXml.write(report.suites())).contains("failures=\"1\"", "me.next is null");
  }

  @Test
  void anIncompleteCheckFailsTheGate() {
    jcstress.answers(
        (lock, s) ->
            jcstress.clean(s).plus(jcstress.ended(s, "tryLock", Status.INCOMPLETE, "hung")));

    assertInconclusive(run(ALL, lock("Mcs")), "hung");
  }

  @Test
  void anEngineThatRunsNothingFailsTheGate() {
    lincheck.answers((lock, settings) -> Evidence.NONE);

    assertInconclusive(run(ALL, lock("Mcs")), "ran nothing");
  }

  @Test
  void onlyJpfMayBeAbsent() {
    jpf.isMissing("Install it.");
    GateReport report = run(ALL, lock("Mcs"));

    assertThat(report.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(report.text()).contains("skipped", "Install it.").doesNotContain("agree");
    assertThat(JUnitXml.write(report.suites())).contains("skipped=\"1\"");

    jcstress.isMissing("It needs two CPUs.");
    assertInconclusive(run(ALL, lock("Mcs")), "two CPUs");
  }

  @Test
  void theModelCheckersMustAgree() {
    explorer.answers(
        (lock, s) -> s.memory() == SC ? explorer.broken(s, Property.PROGRESS) : explorer.clean(s));

    GateReport report = run(ALL, lock("Mcs"));

    assertThat(report.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(report.text()).contains("only the explorer finds contention at 2 x");
  }

  @Test
  void noScenarioInCommonIsNoAgreement() {
    jpf.answers((lock, settings) -> jpf.ended(settings, "another", Status.CLEAN, ""));

    assertInconclusive(run(ALL, lock("Mcs")), "no scenario in common");
  }

  @Test
  void bothMayCatchAPitfallAtDifferentBounds() {
    List<Task> tasks = List.of(new Task("explorer", SC, 2, 2), new Task("jpf", SC, 2, 2));
    explorer.answers((lock, s) -> explorer.broken(s.withBounds(2, 1), Property.EXCLUSION));
    jpf.answers((lock, settings) -> jpf.broken(settings, Property.EXCLUSION));

    GateReport report = run(ALL, entry("Torn", Role.PITFALL, tasks, driverOf("Torn")));

    assertThat(report.text()).containsPattern("caught +caught +agree");
    assertThat(explorer.launches).hasSize(1);
  }

  @Test
  void aPitfallMustBeCaughtForTheRightReason() {
    Entry pitfall =
        entry("Torn", Role.PITFALL, List.of(new Task("explorer", SC, 2, 2)), driverOf("Torn"));
    assertThat(run(ALL, pitfall).verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(run(ALL, pitfall).text()).contains("MISSED", "found nothing");

    explorer.answers((lock, settings) -> explorer.broken(settings, Property.EXCEPTION));
    assertThat(run(ALL, pitfall).text()).contains("MISSED", "to break exception");

    explorer.answers((lock, settings) -> explorer.broken(settings, Property.EXCLUSION));
    assertThat(run(ALL, pitfall).verdict()).isEqualTo(Verdict.PASSED);
    assertThat(lincheck.launches).isEmpty();
  }

  @Test
  void aLockThatCannotBeDrivenFailsTheGate() {
    Entry odd =
        entry(
            "Odd",
            Role.LOCK,
            Profile.QUICK.lockTasks("Any"),
            folder -> {
              throw new BadInputException("no usable constructor");
            });
    Entry empty = entry("Empty", Role.LOCK, Profile.QUICK.lockTasks("Any"), folder -> List.of());

    assertInconclusive(run(ALL, lock("Mcs"), odd), "no usable constructor");
    assertInconclusive(run(ALL, lock("Mcs"), empty), "cannot drive");
  }

  @Test
  void shardsCoverEachRowOnce() {
    Entry[] entries = {lock("A"), lock("B"), lock("C"), lock("D"), lock("E")};
    List<String> names = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      GateReport report = run(new Selection(List.of(), Engines.NAMES, shard, 3), entries);
      report.rows().forEach(row -> names.add(row.name()));
      assertThat(report.text()).contains("shard " + shard + " of 3");
    }
    assertThat(names).containsExactlyInAnyOrder("A", "B", "C", "D", "E");
  }

  @Test
  void filtersNarrowTheRunAndSaySo() {
    Selection some = new Selection(List.of("mcs"), List.of("lincheck"), 1, 1);

    GateReport report = run(some, lock("Tas"), lock("Mcs"));

    assertThat(report.text()).contains("only mcs; only on lincheck").doesNotContain("Tas");
    assertThat(explorer.launches).isEmpty();
  }

  @Test
  void anEmptySelectionIsRefused() {
    assertThatThrownBy(() -> run(new Selection(List.of("Msc"), Engines.NAMES, 1, 1), lock("Mcs")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("It has Mcs.");
    assertThatThrownBy(() -> run(new Selection(List.of(), Engines.NAMES, 2, 2), lock("Mcs")))
        .hasMessageContaining("nothing is selected");
    Entry twin = entry("Twin", Role.TWIN, Profile.QUICK.variantTasks("Any"), driverOf("Twin"));
    Selection both = new Selection(List.of("Mcs", "Twin"), List.of("jpf"), 1, 1);
    assertThatThrownBy(() -> run(both, lock("Mcs"), twin)).hasMessageContaining("not run Twin");
  }

  private static void assertInconclusive(GateReport report, String reason) {
    assertThat(report.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(report.text()).contains(reason);
    assertThat(JUnitXml.write(report.suites())).contains("errors=\"1\"");
  }

  private GateReport run(Selection selection, Entry... entries) {
    Engines engines = new Engines(List.of(explorer, jpf, lincheck, jcstress));
    return new Gate(engines, Profile.QUICK, selection)
        .run(List.of(entries), Settings.defaults(Path.of("unused")));
  }

  private static Entry lock(String name) {
    return entry(name, Role.LOCK, Profile.QUICK.lockTasks("Any"), driverOf(name));
  }

  private static Entry entry(
      String name, Role role, List<Task> tasks, Function<Path, List<Subject>> driver) {
    return new Entry(
        name, name, role, tasks, Set.of("exclusion"), driver, file -> Optional.empty());
  }

  private static Function<Path, List<Subject>> driverOf(String name) {
    return folder -> List.of(new Subject(name, "", List.of(), "", Set.of(), Set.of(), List.of()));
  }
}
