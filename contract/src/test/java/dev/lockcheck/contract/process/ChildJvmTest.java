package dev.lockcheck.contract.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockcheck.contract.BadInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ChildJvmTest {
  private static final Duration AMPLE = Duration.ofMinutes(2);

  @TempDir Path directory;

  /** "echo" prints its arguments, "sleep" writes its id and waits, "nest" runs a sleeper. */
  public static final class Child {
    public static void main(String[] args) throws Exception {
      switch (args[0]) {
        case "echo" -> {
          System.out.println(String.join("\n", args));
          System.exit(7);
        }
        case "nest" -> child("sleep").run(Path.of("inner.log"), AMPLE);
        default -> {
          ChildJvm.endWithParent();
          Files.writeString(Path.of("pid.tmp"), "" + ProcessHandle.current().pid());
          Files.move(Path.of("pid.tmp"), Path.of("pid"));
          Thread.sleep(2 * AMPLE.toMillis());
        }
      }
    }

    static ChildJvm child(String... arguments) {
      return new ChildJvm(
          ClassPaths.of(Child.class, ChildJvm.class),
          List.of("-XX:TieredStopAtLevel=1"),
          Child.class.getName(),
          List.of(arguments));
    }

    private static final Duration AMPLE = Duration.ofMinutes(2);
  }

  @Test
  void argumentsArriveAsGiven() throws Exception {
    var result = Child.child("echo", "a b", "$HOME;`id`").run(directory.resolve("a b/log"), AMPLE);

    assertThat(result.exitCode()).isEqualTo(7);
    assertThat(result.timedOut()).isFalse();
    assertThat(result.succeeded()).isFalse();
    assertThat(result.tail(2)).isEqualTo("a b\n$HOME;`id`");
  }

  @Test
  void theTimeLimitEndsTheChild() throws Exception {
    var result = Child.child("sleep").run(directory.resolve("log"), Duration.ofMillis(200));

    assertThat(result.timedOut()).isTrue();
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void descendantsEndWithTheChild() throws Exception {
    var result = Child.child("nest").run(directory.resolve("log"), AMPLE, this::sleeperStarted);

    assertThat(result.timedOut()).isTrue();
    assertThat(sleeperCommand()).isEmpty();
  }

  @Test
  void anInterruptEndsTheChild() throws Exception {
    assertThatThrownBy(
            () ->
                Child.child("sleep")
                    .run(
                        directory.resolve("log"),
                        AMPLE,
                        () -> {
                          if (sleeperStarted()) {
                            Thread.currentThread().interrupt();
                          }
                          return false;
                        }))
        .isInstanceOf(InterruptedException.class);
    assertThat(sleeperCommand()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theChildEndsWhenItsParentIsEnded(boolean forcibly) throws Exception {
    Process parent =
        new ProcessBuilder(Child.child("nest").command()).directory(directory.toFile()).start();
    while (!sleeperStarted()) {
      Thread.sleep(20);
    }
    assertThat(sleeperCommand()).isPresent();

    if (forcibly) {
      parent.destroyForcibly();
    } else {
      parent.destroy();
    }
    parent.waitFor();

    while (sleeperCommand().isPresent()) {
      Thread.sleep(20);
    }
  }

  @Test
  void findsJarsAndFolders() {
    assertThat(ClassPaths.find(Test.class.getName()).orElseThrow()).hasExtension("jar").exists();
    assertThat(ClassPaths.of(ChildJvm.class, ClassPaths.class))
        .singleElement()
        .satisfies(entry -> assertThat(entry.resolve("dev/lockcheck")).isDirectory());
    assertThat(ClassPaths.find("no.such.Class")).isEmpty();
  }

  @Test
  void refusesAnEntryThatWouldSplitInTwo() {
    assertThatThrownBy(() -> ClassPaths.join(List.of(Path.of("a" + File.pathSeparator + "b"))))
        .isInstanceOf(BadInputException.class);
  }

  private boolean sleeperStarted() {
    return Files.exists(directory.resolve("pid"));
  }

  private Optional<String> sleeperCommand() throws Exception {
    return ProcessHandle.of(Long.parseLong(Files.readString(directory.resolve("pid"))))
        .flatMap(process -> process.info().command());
  }
}
