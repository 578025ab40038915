package dev.lockcheck.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockcheck.contract.process.ChildJvm;
import dev.lockcheck.contract.process.ClassPaths;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The litmus tests under jcstress's own launcher, from the packaged jar. */
class JcstressJarIT {
  @Test
  void runsTheTestsOnALockThatItIsGiven(@TempDir Path directory) throws Exception {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "jcstress needs two CPUs");
    ChildJvm jcstress =
        new ChildJvm(
            List.of(Path.of("target", "jcstress.jar")),
            List.of(
                "-Dlockcheck.lock=" + OddLocks.ThrowsOnRelease.class.getName(),
                "-Dlockcheck.classpath=" + ClassPaths.join(ClassPaths.of(OddLocks.class))),
            "org.openjdk.jcstress.Main",
            List.of("-m sanity -t Exclusion -sc false -af NONE -jvmArgs -Xint".split(" ")));

    ChildJvm.Result result = jcstress.run(directory.resolve("log"), Duration.ofMinutes(5));

    assertThat(result.succeeded()).isFalse();
    assertThat(result.output()).content().contains("litmus.Exclusion", "not yours");
  }
}
