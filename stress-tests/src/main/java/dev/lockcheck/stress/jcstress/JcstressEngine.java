package dev.lockcheck.stress.jcstress;

import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.stress.harness.SamplingEngine;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the litmus tests of {@code dev.lockcheck.stress.litmus} on a lock. */
public final class JcstressEngine extends SamplingEngine {
  static final String NAME = "jcstress";
  static final List<String> LIBRARIES =
      List.of("org.openjdk.jcstress.Main", "joptsimple.OptionParser");

  /** jcstress pads its results with {@code @Contended}. */
  static final List<String> JVM_OPTIONS =
      List.of("-XX:-RestrictContended", "-XX:+UseSerialGC", "-Xms128m", "-Xmx512m");

  /** Has C2 shuffle the instructions wherever the memory model lets it. */
  private static final List<String> SHUFFLE =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:+StressLCM",
          "-XX:+StressGCM");

  public JcstressEngine() {
    super(NAME, LIBRARIES);
  }

  @Override
  public Optional<String> unavailable() {
    return Runtime.getRuntime().availableProcessors() < 2
        ? Optional.of("jcstress needs two CPUs, and this JVM has one. Use another engine.")
        : super.unavailable();
  }

  @Override
  protected Class<?> childMain() {
    return LitmusSuite.class;
  }

  @Override
  protected List<String> jvmOptions(Effort effort) {
    return effort == Effort.THOROUGH
        ? Stream.concat(JVM_OPTIONS.stream(), SHUFFLE.stream()).toList()
        : JVM_OPTIONS;
  }

  /** With one lock a JVM, the JIT inlines the lock into the test, as it would into a program. */
  @Override
  protected boolean sharesJvm() {
    return false;
  }
}
