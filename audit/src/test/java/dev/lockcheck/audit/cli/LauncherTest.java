package dev.lockcheck.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.audit.run.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a small checkout, with a script in Maven's place. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a bash script")
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >> builds.txt
      echo "Maven's chatter"
      grep -q broken locks/src/main/Lock.java && exit 1
      sleep 0.3
      bin=audit/target/launcher/lockcheck-1/lockcheck-1/bin
      mkdir -p $bin
      printf '#!/bin/sh\\necho "%s: $1"\\nexit 1\\n' "$(cat locks/src/main/Lock.java)" > $bin/lockcheck
      chmod +x $bin/lockcheck
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    source = Files.createDirectories(checkout.resolve("locks/src/main")).resolve("Lock.java");
    Files.writeString(source, "first");
    Path launcher = Files.copy(Path.of("../lockcheck"), checkout.resolve("lockcheck"));
    Path maven = Files.writeString(folder.resolve("mvn"), MAVEN);
    assertThat(launcher.toFile().setExecutable(true) && maven.toFile().setExecutable(true))
        .isTrue();
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(launcher));
  }

  @Test
  void buildsOnceForTwoAtOnceAndPassesOnTheResult() throws Exception {
    Script first = start();
    Script second = start();

    for (Script.Result result : new Script.Result[] {first.finish(), second.finish()}) {
      assertThat(result.out()).isEqualTo("first: two words\n");
      assertThat(result.exitCode()).isEqualTo(1);
    }
    assertThat(start().finish().err()).isEmpty();
    assertThat(checkout.resolve("builds.txt")).hasContent("build");
  }

  @Test
  void buildsAgainWhenASourceChangesWhateverItsDate() throws Exception {
    start().finish();
    Files.setLastModifiedTime(Files.writeString(source, "again"), FileTime.fromMillis(0));

    assertThat(start().finish().out()).startsWith("again");
  }

  @Test
  void aFailedBuildIsNotAVerdictAndTheOldOneDoesNotRun() throws Exception {
    start().finish();
    Files.writeString(source, "broken");

    Script.Result result = start().finish();

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("Maven's chatter", "the build failed");
  }

  private Script start() throws IOException {
    Map<String, String> path = Map.of("PATH", folder + ":" + System.getenv("PATH"));
    return Script.start(folder, path, folder.resolve("link").toString(), "two words");
  }
}
