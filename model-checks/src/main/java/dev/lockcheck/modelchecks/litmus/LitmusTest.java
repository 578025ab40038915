package dev.lockcheck.modelchecks.litmus;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class annotated with {@code @JCStressTest}. */
public final class LitmusTest {
  final ClassNode type;
  final List<MethodNode> actors;
  final @Nullable MethodNode arbiter;

  /** Present in termination mode, and only there. */
  final @Nullable MethodNode signal;

  final @Nullable ClassNode state;
  final @Nullable ClassNode result;
  final Grading grading;

  private final String name;

  LitmusTest(
      String name,
      ClassNode type,
      List<MethodNode> actors,
      @Nullable MethodNode arbiter,
      @Nullable MethodNode signal,
      @Nullable ClassNode state,
      @Nullable ClassNode result,
      Grading grading) {
    this.name = name;
    this.type = type;
    this.actors = actors;
    this.arbiter = arbiter;
    this.signal = signal;
    this.state = state;
    this.result = result;
    this.grading = grading;
  }

  /** The qualified name, such as {@code pkg.Outer.Test}. */
  public String name() {
    return name;
  }

  public boolean isTermination() {
    return signal != null;
  }

  /** The methods that get a thread each, in the order in which the threads are named. */
  List<MethodNode> roles() {
    return Stream.concat(actors.stream(), Stream.ofNullable(signal)).toList();
  }
}
