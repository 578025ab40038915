package dev.lockcheck.audit.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.modelchecks.weaken.Mutant;
import java.util.List;
import org.junit.jupiter.api.Test;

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
  void stopsTheGateIfNothingIsKilled() {
    assertThat(MutantColumn.cell(List.of(alive, open)).result()).isEqualTo(Cell.Result.FAILED);
    assertThat(MutantColumn.cell(List.of(open)).result()).isEqualTo(Cell.Result.INCOMPLETE);
    assertThat(MutantColumn.cell(List.of()).result()).isEqualTo(Cell.Result.INCOMPLETE);
  }
}
