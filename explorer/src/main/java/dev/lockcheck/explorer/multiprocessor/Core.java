package dev.lockcheck.explorer.multiprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One simulated CPU, which runs one thread. */
final class Core {
  /** Its thread's number. */
  final int number;

  /** What is left of the step that it has begun. */
  final Deque<Action> agenda = new ArrayDeque<>();

  /** The access for which a line is on its way. */
  Action.@Nullable Touch awaited;

  /** Tells its one live appointment from those that it has since replaced. */
  long appointment;

  /** The lines that it watches, and, if it spins on them, since when and at what pace. */
  final List<Line> watched = new ArrayList<>();

  long spinStart;
  long spinPeriod;

  /** When its timed park runs out, if it is in one. */
  long parkDeadline = Long.MAX_VALUE;

  Core(int number) {
    this.number = number;
  }

  void watch(Line line) {
    watched.add(line);
    line.watchers.add(this);
  }

  void stopWatching() {
    watched.forEach(line -> line.watchers.remove(this));
    watched.clear();
  }
}
