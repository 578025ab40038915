package dev.lockcheck.explorer.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each model of a JDK method returns what the running JDK returns, or throws the same class. */
class JdkModelsAgainstJvmTest {
  private static final int SEEDS_A_BATCH = 500;

  @TempDir Path folder;
  private long calls;
  private long throwing;

  @Test
  void agreeOnEdgeAndRandomArguments() throws Exception {
    List<Integer> seeds = Seeds.upTo(4);
    for (List<Integer> batch : BothMachines.batches(seeds, SEEDS_A_BATCH)) {
      try (BothMachines machines = new BothMachines(JdkCalls.source(), folder)) {
        if (calls == 0) {
          assertThat(differences(machines, JdkCalls.withEdgeArguments())).isEmpty();
        }
        for (int seed : batch) {
          assertThat(differences(machines, JdkCalls.withRandomArguments(seed)))
              .as("seed %d", seed)
              .isEmpty();
        }
      }
    }
    System.out.printf(
        "JDK models: edge arguments and %d seeds, %d calls, of which %d throw%n",
        seeds.size(), calls, throwing);
  }

  private List<String> differences(BothMachines machines, List<JdkCalls.Call> some)
      throws Exception {
    List<String> differences = new ArrayList<>();
    for (JdkCalls.Call call : some) {
      String real = machines.run(call.className(), call.arguments());
      Result model = machines.explore(call.className(), call.arguments());
      calls++;
      throwing += real.startsWith("throws ") ? 1 : 0;
      if (model.ending() != Result.Ending.EXHAUSTED
          || !model.outcomes().keySet().equals(Set.of(real))) {
        differences.add(
            "%n%s%n    JVM: %s; explorer: %s %s %s"
                .formatted(call, real, model.outcomes().keySet(), model.ending(), model.reason()));
      }
    }
    return differences;
  }
}
