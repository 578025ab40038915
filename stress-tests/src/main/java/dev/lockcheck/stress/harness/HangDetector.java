package dev.lockcheck.stress.harness;

import dev.lockcheck.contract.Property;
import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.stress.harness.Pulse.Phase;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells a lock that hangs from a machine that is slow. Time on the wall proves nothing, because a
 * thread may have been kept off the CPU. So every thread that is in the lock must be shown to have
 * had its chance, while no call on the lock began or ended.
 */
final class HangDetector {
  static final long LOOK_EVERY_MILLIS = 20;

  /** A thread that spins has had its chance after this much CPU time of its own. */
  private static final long SPIN_NANOS = TimeUnit.SECONDS.toNanos(2);

  /**
   * One that sleeps without a timeout, after so many looks: had it been woken, it would have run.
   */
  private static final int SLEEP_LOOKS = 100;

  /** One that takes naps, after it has woken so often, over at least so many looks. */
  private static final int NAPS = 20;

  private static final int NAP_LOOKS = 250;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private Map<Pulse, Long> beats = Map.of();
  private final Map<Pulse, Stall> stalls = new HashMap<>();

  /** Returns a finding once the hang is proved. */
  Optional<Sampled> look() {
    Map<Pulse, Long> now = new HashMap<>();
    Pulse.all().forEach(pulse -> now.put(pulse, pulse.beat()));
    if (!now.equals(beats)) {
      beats = now;
      stalls.clear();
      return Optional.empty();
    }
    now.forEach(
        (pulse, beat) -> {
          if (Pulse.phaseOf(beat) != Phase.OUTSIDE) {
            stalls
                .computeIfAbsent(pulse, unused -> new Stall(pulse.thread, Pulse.phaseOf(beat)))
                .look();
          }
        });
    boolean hung =
        stalls.values().stream().allMatch(stall -> stall.proof != null)
            && stalls.values().stream().anyMatch(stall -> stall.phase != Phase.HOLDING);
    return hung ? Optional.of(finding()) : Optional.empty();
  }

  private Sampled finding() {
    List<Stall> stuck =
        stalls.values().stream()
            .sorted(Comparator.comparing((Stall stall) -> stall.phase))
            .toList();
    List<TraceStep> trace = new ArrayList<>();
    for (Stall stall : stuck) {
      trace.add(
          stall.phase == Phase.HOLDING
              ? new TraceStep(Steps.threadName(trace.size()), "", 0, "holds the lock")
              : Steps.at(
                  trace.size(), stall.thread.getStackTrace(), stall.proof + " " + during(stall)));
    }
    Stall culprit = stuck.stream().filter(s -> s.phase != Phase.HOLDING).findFirst().orElseThrow();
    TraceStep step = trace.get(stuck.indexOf(culprit));
    return Sampled.violated(
        culprit.phase == Phase.TRYING ? Property.CONTRACT : Property.PROGRESS,
        "thread %s never returns %s%s".formatted(step.thread(), during(culprit), Steps.place(step)),
        trace,
        List.of(
            "The lock ran on the hardware, so this shows where each thread is stuck, and not how it got there."));
  }

  private static String during(Stall stall) {
    return switch (stall.phase) {
      case TRYING -> "while trying for the lock";
      case RELEASING -> "while releasing";
      case ACQUIRING, HOLDING, OUTSIDE -> "while acquiring";
    };
  }

  /** What one thread has done since the last change of phase in any thread. */
  private final class Stall {
    final Thread thread;
    final Phase phase;
    @Nullable String proof;
    private final long cpuAtStart;
    private long waits = -1;
    private int looks;
    private int looksAsleep;
    private int naps;

    Stall(Thread thread, Phase phase) {
      this.thread = thread;
      this.phase = phase;
      this.cpuAtStart = cpuNanos();
    }

    void look() {
      ThreadInfo info = threads.getThreadInfo(thread.getId());
      if (info == null) {
        return;
      }
      Thread.State state = info.getThreadState();
      boolean woke = info.getWaitedCount() != waits;
      waits = info.getWaitedCount();
      looks++;
      naps += woke ? 1 : 0;
      boolean asleep = state == Thread.State.WAITING || state == Thread.State.BLOCKED;
      looksAsleep = asleep && !woke ? looksAsleep + 1 : 0;
      if (cpuAtStart >= 0 && cpuNanos() - cpuAtStart >= SPIN_NANOS) {
        proof = "spins without end";
      } else if (looksAsleep >= SLEEP_LOOKS) {
        proof = "sleeps and is never woken";
      } else if (naps >= NAPS && looks >= NAP_LOOKS) {
        proof = "wakes and sleeps again without end";
      } else {
        proof = null;
      }
    }

    private long cpuNanos() {
      return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    }
  }
}
