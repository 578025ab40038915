package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.TraceStep;
import dev.lockcheck.contract.TraceStep.HeapObject;
import dev.lockcheck.contract.TraceStep.MissedWrite;
import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The explorer's events as a schedule for people: spins folded, and routine notes merged away. */
public final class Trace {
  public final List<TraceStep> steps = new ArrayList<>();

  private final List<Event> events;

  /** For each event, the index of the step that shows it, or -1. */
  private final int[] stepOf;

  public Trace(List<Event> events) {
    this.events = events;
    this.stepOf = new int[events.size()];
    Map<Integer, String> pendingCalls = new HashMap<>();
    Event shown = null;
    String call = "";
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      stepOf[i] = -1;
      if (event.kind() == Event.Kind.NOTE && event.text().startsWith("calls ")) {
        pendingCalls.put(event.thread(), event.text().substring("calls ".length()) + ": ");
      } else if (shown != null && repeats(event, shown)) {
        stepOf[i] = steps.size() - 1;
        steps.set(stepOf[i], step(event, call));
      } else if (!isRoutine(i)) {
        stepOf[i] = steps.size();
        call = Objects.requireNonNullElse(pendingCalls.remove(event.thread()), "");
        steps.add(step(event, call));
        shown = event;
      }
    }
  }

  /** The number, from 1, under which a report shows this event. */
  int numberOf(int event) {
    return stepOf[event] + 1;
  }

  private static boolean repeats(Event event, Event earlier) {
    return event.access() != null
        && event.thread() == earlier.thread()
        && event.text().equals(earlier.text())
        && Objects.equals(event.site(), earlier.site());
  }

  /** The harness's own data is shown only where it is missed, and a rethrow not at all. */
  private boolean isRoutine(int index) {
    Event event = events.get(index);
    Event.Detail access = event.access();
    if (event.kind() == Event.Kind.THROW) {
      return index > 0 && events.get(index - 1).text().equals(event.text());
    }
    if (access == null || !access.field().equals("Data.written") || event.site() != null) {
      return false;
    }
    return access.missed() < 0
        && events.stream()
            .noneMatch(other -> other.access() != null && other.access().missed() == index);
  }

  private TraceStep step(Event event, String call) {
    Site site = event.site();
    List<HeapObject> objects =
        event.objects().stream()
            .map(object -> new HeapObject(object.name(), object.type(), object.fields()))
            .toList();
    String forEver = event.access() == null ? "  (for ever)" : "  (repeats for ever)";
    String action = call + event.text() + mode(event) + (event.forEver() ? forEver : "");
    // What the main thread only observes of another belongs in that one's column.
    boolean observes = event.kind() == Event.Kind.NOTE && event.text().matches("thread [A-Z] .*");
    return new TraceStep(
        observes ? event.text().split(" ", -1)[1] : Event.threadName(event.thread()),
        site == null ? "" : site.file(),
        site == null ? 0 : site.line(),
        action,
        missed(event),
        objects);
  }

  private static String mode(Event event) {
    Event.Detail access = event.access();
    boolean weak =
        access != null && access.mode() != AccessMode.VOLATILE && event.kind() != Event.Kind.FENCE;
    return access != null && weak ? " [" + access.mode().id() + "]" : "";
  }

  private @Nullable MissedWrite missed(Event event) {
    Event.Detail access = event.access();
    if (access == null || access.missed() < 0 || stepOf[access.missed()] < 0) {
      return null;
    }
    Event.Detail write = events.get(access.missed()).access();
    return new MissedWrite(stepOf[access.missed()], write == null ? "" : write.written());
  }
}
