package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.Settings.Effort;
import dev.lockcheck.stress.harness.SamplingEngine;
import java.util.List;

/** Runs Lincheck on a lock, in its model-checking mode and its stress mode. */
public final class LincheckEngine extends SamplingEngine {
  static final String NAME = "lincheck";

  private static final List<String> LIBRARIES =
      List.of(
          "org.jetbrains.lincheck.datastructures.Options",
          "org.jetbrains.lincheck.descriptors.AccessPath",
          "org.jetbrains.lincheck.jvm.agent.SafeClassWriter",
          "org.jetbrains.lincheck.trace.TRArray",
          "kotlin.Unit",
          "kotlin.reflect.full.KClasses",
          "kotlinx.coroutines.Job",
          "kotlinx.atomicfu.AtomicRef",
          "net.bytebuddy.ByteBuddy",
          "net.bytebuddy.agent.ByteBuddyAgent",
          "org.objectweb.asm.ClassReader",
          "org.objectweb.asm.commons.Remapper",
          "org.objectweb.asm.tree.ClassNode",
          "org.objectweb.asm.tree.analysis.Analyzer",
          "org.objectweb.asm.util.Printer");

  public LincheckEngine() {
    super(NAME, LIBRARIES);
  }

  @Override
  protected Class<?> childMain() {
    return LincheckSuite.class;
  }

  /** Lincheck loads an agent into its own JVM. With these it does so directly, and quietly. */
  @Override
  protected List<String> jvmOptions(Effort effort) {
    return List.of(
        "-Djdk.attach.allowAttachSelf=true",
        "-XX:+IgnoreUnrecognizedVMOptions",
        "-XX:+EnableDynamicAgentLoading",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-Xmx1g");
  }

  /** Lincheck takes seconds to start and to warm up. */
  @Override
  protected boolean sharesJvm() {
    return true;
  }
}
