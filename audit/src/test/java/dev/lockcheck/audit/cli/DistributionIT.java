package dev.lockcheck.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.audit.run.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the distribution away from the checkout, and uses it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "bin/lockcheck is a bash script")
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = Files.createDirectory(folder.resolve("some where"));
    String archive = System.getProperty("distribution");
    Script tar = Script.start(home, Map.of(), "tar", "xzf", archive, "--strip-components=1");
    assertThat(tar.finish().exitCode()).isZero();
  }

  @Test
  void findsTheExamplesBug() throws Exception {
    String example = home.resolve("examples/MyMcsLock.java").toString();

    Script.Result result = lockcheck(Map.of(), "audit", example, "--report", "report");

    assertThat(result.out()).startsWith("MyMcsLock: VIOLATED  progress").contains("thread B");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(folder.resolve("report/report.html")).content().contains("class MyMcsLock");
  }

  @Test
  void knowsItsVersion() throws Exception {
    Script.Result result = lockcheck(Map.of(), "--version");

    assertThat(result.out()).matches("(?s)lockcheck \\d+\\.\\d+.*");
    assertThat(result.err()).doesNotContainIgnoringCase("warning");
  }

  @Test
  void aJvmThatCannotStartIsNotAVerdict() throws Exception {
    Script.Result result = lockcheck(Map.of("LOCKCHECK_JAVA_OPTS", "-Xmx16gigs"), "--version");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("LOCKCHECK_JAVA_OPTS", "-Xmx16gigs");
  }

  @Test
  void everyJarHasItsLicenceNoted() throws IOException {
    String licences = Files.readString(home.resolve("licenses/README.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", "")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(licences).contains("`" + name + "`"));
    }
  }

  private static Script.Result lockcheck(Map<String, String> extra, String... args)
      throws Exception {
    Map<String, String> environment = new HashMap<>(extra);
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LOCKCHECK_CACHE", folder.resolve("cache").toString());
    Stream<String> script = Stream.of(home.resolve("bin/lockcheck").toString());
    String[] command = Stream.concat(script, Stream.of(args)).toArray(String[]::new);
    return Script.start(folder, environment, command).finish();
  }
}
