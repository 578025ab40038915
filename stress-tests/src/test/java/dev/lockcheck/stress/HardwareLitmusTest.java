package dev.lockcheck.stress;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.contract.BadInputException;
import dev.lockcheck.stress.jcstress.HardwareLitmus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardwareLitmusTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  @TempDir Path directory;

  @Test
  void countsOutcomesAndNamesWhatDidNotRun() throws Exception {
    String crowd =
        IntStream.rangeClosed(0, Runtime.getRuntime().availableProcessors())
            .mapToObj("@Actor public void actor%d(I_Result r) {}"::formatted)
            .collect(joining("\n"));
    String source =
        """
        @JCStressTest @State public static class Crowd { %s }
        @JCStressTest @State public static class Exits {
          @Actor public void a(I_Result r) { Runtime.getRuntime().halt(0); }
        }
        @JCStressTest @State public static class Seven {
          @Actor public void a(II_Result r) { r.r2 = 7; }
        }
        @JCStressTest @State public static class Throws {
          @Actor public void a(I_Result r) { throw new IllegalStateException("boom"); }
        }
        """
            .formatted(crowd);

    HardwareLitmus.Results results = run(source, LIMIT);

    assertThat(results.observed()).containsOnlyKeys("p.T.Seven");
    assertThat(results.observed().get("p.T.Seven")).containsOnlyKeys("0, 7");
    assertThat(results.observed().get("p.T.Seven").get("0, 7")).isGreaterThan(1);
    assertThat(results.notRun()).containsOnlyKeys("p.T.Crowd", "p.T.Exits", "p.T.Throws");
    assertThat(results.notRun().get("p.T.Crowd")).contains("CPU");
    assertThat(results.notRun().get("p.T.Exits")).contains("ended early");
    assertThat(results.notRun().get("p.T.Throws")).contains("boom");
  }

  @Test
  void endsATestThatHangs() throws Exception {
    String source =
        """
        @JCStressTest @State public static class Hangs {
          @Actor public void a(I_Result r) { while (true) { Thread.onSpinWait(); } }
        }
        @JCStressTest @State public static class Later { @Actor public void a(I_Result r) {} }
        """;

    HardwareLitmus.Results results = run(source, Duration.ofMillis(500));

    assertThat(results.observed()).isEmpty();
    assertThat(results.notRun().values()).hasSize(2).allMatch(why -> why.contains("time limit"));
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"int x = ;, T.java:4", "int x;, no class annotated"})
  void refusesSourcesThatGiveNoTest(String source, String message) {
    assertThatThrownBy(() -> run(source, LIMIT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private HardwareLitmus.Results run(String members, Duration limit) throws Exception {
    Path source = directory.resolve("T.java");
    Files.writeString(
        source,
        """
        package p;
        import org.openjdk.jcstress.annotations.*;
        import org.openjdk.jcstress.infra.results.*;
        public class T { %s }
        """
            .formatted(members));
    return HardwareLitmus.run(
        List.of(source), test -> true, List.of(), directory.resolve("work dir"), limit);
  }
}
