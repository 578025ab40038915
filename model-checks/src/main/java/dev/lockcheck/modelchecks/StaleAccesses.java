package dev.lockcheck.modelchecks;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Event;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Names the happens-before edge whose absence let an access in a trace pass over a write. */
final class StaleAccesses {
  private final List<Event> events;
  private final Trace trace;

  StaleAccesses(List<Event> events, Trace trace) {
    this.events = events;
    this.trace = trace;
  }

  /** Explains the last such access, which is the nearest to the harm. */
  List<String> explain() {
    for (int i = events.size() - 1; i >= 0; i--) {
      Event.Detail access = events.get(i).access();
      if (access != null && access.missed() >= 0) {
        return List.of(whatWasMissed(i, access), missingEdge(access.missed(), i));
      }
    }
    return List.of();
  }

  private String whatWasMissed(int index, Event.Detail access) {
    int step = trace.numberOf(index);
    int write = trace.numberOf(access.missed());
    if (!access.written().isEmpty()) {
      return String.format(
          Locale.ROOT,
          "The write to %s at step %d does not happen-before the one at step %d, so it can land last and undo it.",
          access.location(),
          write,
          step);
    }
    if (events.get(index).forEver()) {
      return String.format(
          Locale.ROOT,
          "The write to %s at step %d does not happen-before the plain load at step %d, which the JIT may therefore hoist out of its loop.",
          access.location(),
          write,
          step);
    }
    return String.format(
        Locale.ROOT,
        "The write to %s at step %d does not happen-before the load at step %d, which sees an older value.",
        access.location(),
        write,
        step);
  }

  /** Looks for a later write of the same thread that the stale thread did see. */
  private String missingEdge(int missed, int stale) {
    for (int load = stale - 1; load > missed; load--) {
      int store = source(load);
      if (events.get(load).thread() == events.get(stale).thread()
          && store > missed
          && events.get(store).thread() == events.get(missed).thread()) {
        AccessMode written = detail(store).mode();
        AccessMode read = detail(load).mode();
        return String.format(
            Locale.ROOT,
            "The missing edge is from step %d (%s, %s) to step %d (%s, %s), which reads its value: they synchronise only if the first releases and the second acquires.",
            trace.numberOf(store),
            where(store),
            written.id(),
            trace.numberOf(load),
            where(load),
            read.id());
      }
    }
    return String.format(
        Locale.ROOT,
        "The missing edge is from step %d (%s, %s) to step %d (%s, %s): nothing orders the two.",
        trace.numberOf(missed),
        where(missed),
        detail(missed).mode().id(),
        trace.numberOf(stale),
        where(stale),
        detail(stale).mode().id());
  }

  /** The latest earlier event that wrote what this one read, or -1. */
  private int source(int load) {
    Event.Detail read = events.get(load).access();
    for (int i = load - 1; read != null && !read.read().isEmpty() && i >= 0; i--) {
      Event.Detail write = events.get(i).access();
      if (write != null
          && write.location().equals(read.location())
          && write.written().equals(read.read())) {
        return i;
      }
    }
    return -1;
  }

  private Event.Detail detail(int index) {
    return Objects.requireNonNull(events.get(index).access());
  }

  private String where(int index) {
    return Objects.toString(events.get(index).site(), "the critical section");
  }
}
