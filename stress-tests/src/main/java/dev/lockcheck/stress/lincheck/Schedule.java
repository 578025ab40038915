package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.stress.harness.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.trace.CodeLocationTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.LoopEndTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.LoopIterationTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.LoopStartTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.MethodCallTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.ReadTracePoint;
import org.jetbrains.kotlinx.lincheck.trace.Trace;
import org.jetbrains.kotlinx.lincheck.trace.TracePoint;
import org.jetbrains.kotlinx.lincheck.trace.WriteTracePoint;
import org.jspecify.annotations.Nullable;

/** The trace of Lincheck's model checker. Its stress mode leaves none. */
record Schedule(List<TracePoint> points) {
  private static final int MOST_STEPS = 200;

  /** How many of a thread's last trace points show what it was stuck in. */
  private static final int TAIL = 1000;

  private static final int COUNTER_VALUES = 20;
  private static final Set<String> CLOCKS =
      Set.of("nanoTime", "currentTimeMillis", "now", "awaitNanos", "awaitUntil");

  static Schedule of(@Nullable Trace trace) {
    return new Schedule(trace == null ? List.of() : List.copyOf(trace.getTrace()));
  }

  /** The operations, and their accesses in the lock and in the structure, with spins cut short. */
  List<TraceStep> steps() {
    List<TraceStep> steps = new ArrayList<>();
    Map<TraceStep, Integer> repeats = new HashMap<>();
    for (TracePoint point : points) {
      if (!(point instanceof CodeLocationTracePoint located)) {
        continue;
      }
      String thread = Steps.threadName(point.getIThread());
      StackTraceElement at = located.getStackTraceElement();
      if (point instanceof MethodCallTracePoint call && call.isActor()) {
        repeats.keySet().removeIf(step -> step.thread().equals(thread));
        steps.add(
            new TraceStep(
                thread,
                "",
                0,
                "starts " + point.toString$lincheck(false, true).replaceFirst(": .*", "")));
      } else if (isAccess(point) && Steps.isAudited(at)) {
        TraceStep step = new TraceStep(thread, at.getFileName(), at.getLineNumber(), text(point));
        if (repeats.merge(step, 1, Integer::sum) <= 2) {
          steps.add(step);
        }
      } else if (isFieldAccess(point) && at.getClassName().contains("Guarded")) {
        steps.add(new TraceStep(thread, "", 0, "inside: " + text(point)));
      }
    }
    return steps.size() <= MOST_STEPS ? steps : shortened(steps);
  }

  /** Why what Lincheck calls a hang may be none on a real machine. */
  Optional<String> doubtOfHang(boolean spinning) {
    if (points.isEmpty()) {
      return Optional.of("it reports a hang with no trace");
    }
    if (points.stream()
        .map(TracePoint::getIThread)
        .distinct()
        .flatMap(thread -> tail(thread).stream())
        .anyMatch(Schedule::dependsOnTime)) {
      return Optional.of("a thread waits for the clock, which Lincheck stops");
    }
    List<TracePoint> stuck = tail(points.get(points.size() - 1).getIThread());
    boolean looks =
        stuck.stream()
            .limit(TAIL / 2)
            .anyMatch(point -> point instanceof ReadTracePoint || isSharedCall(point));
    boolean counts =
        stuck.stream()
                .filter(WriteTracePoint.class::isInstance)
                .map(Schedule::text)
                .distinct()
                .count()
            > COUNTER_VALUES;
    return spinning && (!looks || counts)
        ? Optional.of("a loop that may be only a delay is longer than Lincheck can follow")
        : Optional.empty();
  }

  /** The last points of a thread's last call on the lock, newest first. */
  private List<TracePoint> tail(int thread) {
    List<TracePoint> tail = new ArrayList<>();
    for (int i = points.size() - 1; i >= 0 && tail.size() < TAIL; i--) {
      TracePoint point = points.get(i);
      if (point.getIThread() != thread) {
        continue;
      }
      if (point instanceof MethodCallTracePoint call
          && dotted(call.getStackTraceElement().getClassName()).startsWith(Guard.class.getName())) {
        break;
      }
      tail.add(point);
    }
    return tail;
  }

  private static boolean dependsOnTime(TracePoint point) {
    // Every TimeUnit that a lock would wait in has a name that ends like this.
    return point instanceof MethodCallTracePoint call
        && (CLOCKS.contains(call.getMethodName()) || text(call).contains("SECONDS"));
  }

  private static boolean isFieldAccess(TracePoint point) {
    return point instanceof ReadTracePoint || point instanceof WriteTracePoint;
  }

  /** A call into the JDK that can see another thread's work. */
  private static boolean isSharedCall(TracePoint point) {
    return point instanceof MethodCallTracePoint call
        && isInJdk(call)
        && !call.isStatic()
        && !call.getClassName().contains("Random");
  }

  /** Leaves out the loops and the lock's calls on itself. */
  private static boolean isAccess(TracePoint point) {
    if (point instanceof MethodCallTracePoint call) {
      return isInJdk(call) && !call.getMethodName().equals("onSpinWait");
    }
    return !(point instanceof LoopStartTracePoint
        || point instanceof LoopIterationTracePoint
        || point instanceof LoopEndTracePoint);
  }

  private static boolean isInJdk(MethodCallTracePoint call) {
    return Stream.of("java.", "jdk.", "sun.").anyMatch(dotted(call.getClassName())::startsWith);
  }

  private static String dotted(String className) {
    return className.replace('/', '.');
  }

  private static String text(TracePoint point) {
    return point.toString$lincheck(false, true).replace("➜", "is");
  }

  private static List<TraceStep> shortened(List<TraceStep> steps) {
    int half = MOST_STEPS / 2;
    List<TraceStep> kept = new ArrayList<>(steps.subList(0, half));
    String gap = "(%d steps are left out)".formatted(steps.size() - MOST_STEPS);
    kept.add(new TraceStep(steps.get(half).thread(), "", 0, gap));
    kept.addAll(steps.subList(steps.size() - half, steps.size()));
    return kept;
  }
}
