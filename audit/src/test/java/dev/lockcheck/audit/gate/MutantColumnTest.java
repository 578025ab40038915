package dev.lockcheck.audit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.FakeEngine;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.contract.Verdict;
import dev.lockcheck.contract.driver.Drivers;
import dev.lockcheck.modelchecks.weaken.Mutant;
import dev.lockcheck.pitfalls.mended.TestAndSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutantColumnTest {
  private final Mutant killed = new Mutant("A.java:1", "wait deleted", Mutant.Fate.KILLED, "");
  private final Mutant alive = new Mutant("A.java:2", "wait deleted", Mutant.Fate.SURVIVED, "");
  private final Mutant open =
      new Mutant("A.java:3", "wait deleted", Mutant.Fate.INCONCLUSIVE, "slow");

  @Test
  void listsSurvivorsApartFromUndecidedMutants() {
    List<Mutant> all = List.of(killed, alive, open);

    assertThat(MutantColumn.cell(all).label()).isEqualTo("1 killed, 1 survived, 1 inconclusive");
    assertThat(MutantColumn.cell(all).stopsTheGate()).isFalse();
    assertThat(MutantColumn.notes("A", all))
        .containsExactly(
            "Mutants of A that survived:\n  A.java:2  wait deleted",
            "Mutants of A that are inconclusive:\n  A.java:3  wait deleted  slow");
  }

  @Test
  void onlyTheThoroughGateMutatesItsLocks(@TempDir Path folder) {
    assertThat(gate(Profile.QUICK, folder).text()).doesNotContain("mutants");

    GateReport thorough = gate(Profile.THOROUGH, folder);

    assertThat(thorough.verdict()).isEqualTo(Verdict.PASSED);
    assertThat(thorough.text())
        .contains("4 killed, 2 survived", "Mutants of Flag that survived", "volatile -> release");
    assertThat(thorough.json().toString()).contains("\"fate\":\"killed\"");
  }

  private static GateReport gate(Profile profile, Path folder) {
    Entry lock =
        new Entry(
            "Flag",
            TestAndSet.class.getName(),
            Entry.Role.LOCK,
            profile.lockTasks("Any"),
            Set.of(),
            drivers -> Drivers.of(TestAndSet.class, drivers),
            file -> Optional.empty());
    Engines engines = new Engines(List.of(new FakeEngine("explorer")));
    return new Gate(engines, profile, new Selection(List.of(), List.of("explorer"), 1, 1))
        .run(List.of(lock), Settings.defaults(folder));
  }

  @Test
  void stopsTheGateIfNothingIsKilled() {
    assertThat(MutantColumn.cell(List.of(alive, open)).result()).isEqualTo(Cell.Result.FAILED);
    assertThat(MutantColumn.cell(List.of(open)).result()).isEqualTo(Cell.Result.INCOMPLETE);
    assertThat(MutantColumn.cell(List.of()).result()).isEqualTo(Cell.Result.INCOMPLETE);
  }
}
