package dev.lockcheck.explorer.differential;

import static dev.lockcheck.explorer.AccessMode.ACQUIRE;
import static dev.lockcheck.explorer.AccessMode.OPAQUE;
import static dev.lockcheck.explorer.AccessMode.PLAIN;
import static dev.lockcheck.explorer.AccessMode.RELEASE;
import static dev.lockcheck.explorer.AccessMode.VOLATILE;
import static dev.lockcheck.explorer.differential.Axioms.Model.JAVA;
import static dev.lockcheck.explorer.differential.Axioms.Model.JAVA_WITH_FREE_PLAIN_LOADS;
import static dev.lockcheck.explorer.differential.Axioms.Model.RC11;
import static dev.lockcheck.explorer.differential.Axioms.Model.SC;
import static dev.lockcheck.explorer.differential.Operation.load;
import static dev.lockcheck.explorer.differential.Operation.store;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Explorer;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.differential.Operation.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryAgainstAxiomsTest {
  private static final int X = 0;
  private static final int Y = 1;

  @TempDir Path folder;

  @Test
  void randomProgramsHaveTheOutcomesThatTheAxiomsAllow() throws IOException {
    List<Program> programs = Seeds.upTo(100).stream().map(RandomPrograms::withAxioms).toList();
    int weak = 0;
    try (Explorer explorer = Compiled.explorerFor(Program.sourceOf(programs), folder)) {
      for (Program program : programs) {
        // A full fence binds a plain load in some ways and not in others, so there are only bounds.
        Axioms.Model most = mixesPlainLoadsAndFences(program) ? JAVA_WITH_FREE_PLAIN_LOADS : JAVA;
        Map<Axioms.Model, Set<String>> allowed = Executions.outcomes(program, SC, JAVA, most);

        assertThat(outcomes(explorer, program, false))
            .as("under sequential consistency:%n%s", program.source())
            .isEqualTo(allowed.get(SC));
        assertBetween(
            outcomes(explorer, program, true), allowed.get(JAVA), allowed.get(most), program);
        weak += allowed.get(JAVA).equals(allowed.get(SC)) ? 0 : 1;
      }
    }
    assertThat(weak).isGreaterThan(programs.size() / 10);
  }

  /** A documented limit. The first two programs are those for which the paper relaxed C11. */
  @Test
  void theOrderOfVolatileAccessesIsStrongerThanInRc11() throws IOException {
    Program independentReads =
        new Program(
            "IriwAcquire",
            List.of(
                List.of(store(X, VOLATILE, 1)),
                List.of(store(Y, VOLATILE, 1)),
                List.of(load(X, ACQUIRE), load(Y, VOLATILE)),
                List.of(load(Y, ACQUIRE), load(X, VOLATILE))),
            List.of(0, 1, 2, 3));
    Program z6u =
        new Program(
            "Z6U",
            List.of(
                List.of(store(X, VOLATILE, 1), store(Y, RELEASE, 1)),
                List.of(new Operation(Kind.ADD, Y, VOLATILE, 1, 0, -1), load(Y, OPAQUE)),
                List.of(store(Y, VOLATILE, 3), load(X, VOLATILE))),
            List.of(0, 1, 2));
    Program overwritten =
        new Program(
            "Overwritten",
            List.of(
                List.of(store(Y, VOLATILE, 1), store(X, VOLATILE, 1)),
                List.of(store(X, OPAQUE, 2)),
                List.of(
                    load(X, OPAQUE),
                    new Operation(Kind.FENCE, 0, VOLATILE, 0, 0, -1),
                    load(Y, OPAQUE))),
            List.of(0, 1, 2));
    List<Program> programs = List.of(independentReads, z6u, overwritten);

    try (Explorer explorer = Compiled.explorerFor(Program.sourceOf(programs), folder)) {
      for (Program program : programs) {
        Map<Axioms.Model, Set<String>> allowed = Executions.outcomes(program, JAVA, RC11);

        assertThat(outcomes(explorer, program, true)).isEqualTo(allowed.get(JAVA));
        assertThat(allowed.get(RC11))
            .containsAll(allowed.get(JAVA))
            .hasSizeGreaterThan(allowed.get(JAVA).size());
      }
    }
  }

  private static void assertBetween(
      Set<String> found, Set<String> least, Set<String> most, Program program) {
    assertThat(least.stream().filter(outcome -> !found.contains(outcome)))
        .as("outcomes that the explorer misses in%n%s", program.source())
        .isEmpty();
    assertThat(found.stream().filter(outcome -> !most.contains(outcome)))
        .as("outcomes that the explorer invents in%n%s", program.source())
        .isEmpty();
  }

  private static boolean mixesPlainLoadsAndFences(Program program) {
    return program.has(op -> op.kind() == Kind.FENCE && op.mode() == VOLATILE)
        && program.has(
            op -> op.mode() == PLAIN && (op.kind() == Kind.LOAD || op.kind() == Kind.AWAIT));
  }

  private static Set<String> outcomes(Explorer explorer, Program program, boolean weakMemory) {
    Result result = explorer.explore(program.query(weakMemory));
    if (!result.assumptions().isEmpty()) {
      result = explorer.explore(program.query(weakMemory).exact(true));
    }
    assertThat(result.reason()).as(program.source()).isEmpty();
    return result.outcomes().keySet();
  }
}
