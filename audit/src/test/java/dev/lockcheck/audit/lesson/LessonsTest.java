package dev.lockcheck.audit.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.audit.run.Engines;
import dev.lockcheck.audit.run.FakeEngine;
import dev.lockcheck.contract.Settings;
import dev.lockcheck.modelchecks.ExplorerEngine;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
  private final Engines engines = new Engines(List.of(new ExplorerEngine()));

  @TempDir Path folder;

  static Stream<String> names() {
    return Lessons.all().stream().map(Lesson::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aRunBearsOutTheLesson(String name) {
    Demonstration run = run(Lessons.named(name), engines, List.of());

    assertThat(run.surprises()).isEmpty();
    assertThat(run.broken().evidence().findings().get(0).trace()).isNotEmpty();
    String sources = SideBySide.of(run.lesson().broken(), run.lesson().mended());
    assertThat(sources).containsPattern("\\d [-+] ").doesNotContain("import ", "@Pitfall");
    assertThat(sources.lines()).allMatch(line -> line.length() <= 120);
  }

  /** The gate holds each engine to the pitfall's word. */
  @ParameterizedTest
  @MethodSource("names")
  void promisesOfAnEngineOnlyWhatThePitfallDeclares(String name) {
    Lesson lesson = Lessons.named(name);

    assertThat(Claim.of(lesson))
        .filteredOn(claim -> claim.sight().answer() == Sight.Answer.YES)
        .extracting(Claim::engine)
        .hasSameElementsAs(List.of(lesson.pitfall().caughtBy()));
  }

  @Test
  void anEngineThatBeliesALessonIsReported() {
    Engines blind = new Engines(List.of(new FakeEngine("explorer"), new FakeEngine("jpf")));

    assertThat(run(Lessons.named("1"), blind, List.of("jpf")).surprises())
        .contains(
            "The lesson says 'yes' for jpf, but this run says 'missed'.",
            "The explorer did not find the lock to break exclusion.");
  }

  private Demonstration run(Lesson lesson, Engines installed, List<String> named) {
    return Demonstration.of(lesson, installed, named, Settings.defaults(folder));
  }
}
