package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.TraceStep;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Builds steps of a trace from stack frames. */
public final class Steps {
  private static final List<String> NOT_AUDITED =
      List.of("java.", "jdk.", "sun.", "org.openjdk.jcstress.", "org.jetbrains.");
  private static final List<String> HARNESS =
      Stream.of("harness.", "litmus.", "lincheck.").map("dev.lockcheck.stress."::concat).toList();

  private Steps() {}

  /** "A" for thread 0, and so on. */
  public static String threadName(int thread) {
    return thread < 26 ? String.valueOf((char) ('A' + thread)) : "T" + thread;
  }

  /** A step at the innermost frame that is in the audited code. */
  public static TraceStep at(int thread, StackTraceElement[] stack, String action) {
    return Arrays.stream(stack)
        .filter(Steps::isAudited)
        .findFirst()
        .map(f -> new TraceStep(threadName(thread), f.getFileName(), f.getLineNumber(), action))
        .orElse(new TraceStep(threadName(thread), "", 0, action));
  }

  /** " at File.java:12", or nothing for a step outside the audited code. */
  public static String place(TraceStep step) {
    return step.file().isEmpty() ? "" : " at " + step.file() + ":" + step.line();
  }

  /** Generated drivers have no line numbers, so they do not count. */
  public static boolean isAudited(StackTraceElement frame) {
    String name = frame.getClassName().replace('/', '.');
    return frame.getFileName() != null
        && frame.getLineNumber() > 0
        && Stream.concat(NOT_AUDITED.stream(), HARNESS.stream()).noneMatch(name::startsWith);
  }
}
