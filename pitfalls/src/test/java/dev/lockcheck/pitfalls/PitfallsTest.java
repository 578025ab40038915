package dev.lockcheck.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PitfallsTest {
  private static final String SOURCES = "src/main/java/dev/lockcheck/pitfalls";
  private static final List<String> PROPERTIES =
      List.of("exclusion", "visibility", "progress", "exception", "contract", "fairness");

  @Test
  void everyLockIsInTheCatalogue() {
    assertThat(Pitfalls.all().stream().map(Class::getSimpleName))
        .containsExactlyInAnyOrderElementsOf(locksIn(SOURCES));
    assertThat(Pitfalls.all().stream().map(lock -> declared(lock).mended().getSimpleName()))
        .hasSameElementsAs(locksIn(SOURCES + "/mended"));
  }

  @ParameterizedTest
  @MethodSource("dev.lockcheck.pitfalls.Pitfalls#all")
  void usesTheNamesOfTheReports(Class<?> lock) {
    Pitfall pitfall = declared(lock);

    assertThat(PROPERTIES).contains(pitfall.breaks()).containsAll(List.of(pitfall.alsoBreaks()));
    assertThat(pitfall.memory()).isIn("sc", "java");
    assertThat(pitfall.caughtBy())
        .contains("explorer")
        .isSubsetOf("explorer", "jpf", "lincheck", "jcstress");
  }

  @ParameterizedTest
  @MethodSource("dev.lockcheck.pitfalls.Pitfalls#all")
  void differsFromItsTwinInAFewLines(Class<?> lock) {
    List<String> broken = body(lock);
    List<String> mended = body(declared(lock).mended());

    assertThat(broken).isNotEqualTo(mended);
    assertThat(broken.stream().filter(line -> !mended.contains(line))).hasSizeLessThan(5);
    assertThat(mended.stream().filter(line -> !broken.contains(line))).hasSizeLessThan(5);
  }

  @Test
  void otherClassesHaveNoSource() {
    assertThatThrownBy(() -> Pitfalls.source(String.class))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static Pitfall declared(Class<?> lock) {
    return lock.getAnnotation(Pitfall.class);
  }

  private static List<String> body(Class<?> lock) {
    return Pitfalls.source(lock)
        .lines()
        .dropWhile(line -> !line.startsWith("public final class"))
        .skip(1)
        .map(String::strip)
        .toList();
  }

  private static List<String> locksIn(String folder) {
    return Stream.of(new File(folder).list())
        .filter(name -> name.endsWith(".java") && !name.matches("Pitfall.*|package-info.*"))
        .map(name -> name.replace(".java", ""))
        .toList();
  }
}
