package dev.lockcheck.explorer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a thread did.
 *
 * @param thread counts threads in order of creation; the entry method runs on thread 0
 * @param site the innermost frame of checked code, if any
 * @param text what happened, in words
 * @param access the details, if this was a load, a store, an update or a fence
 * @param forEver whether the thread repeats this from here on
 * @param objects the shared objects after this event; filled only in traces
 */
public record Event(
    int thread,
    Kind kind,
    @Nullable Site site,
    String text,
    @Nullable Detail access,
    boolean forEver,
    List<Picture> objects) {

  /** What sort of thing happened. */
  public enum Kind {
    LOAD,
    STORE,
    /** A read-modify-write that always writes. */
    SWAP,
    CAS_SUCCEEDED,
    CAS_FAILED,
    FENCE,
    /** A monitor, a park or a thread's start. */
    SYNCHRONISATION,
    THROW,
    /** A line from the harness, or from the explorer itself. */
    NOTE
  }

  /**
   * An access to memory.
   *
   * @param field the declaring class and the field, such as "Node.next"
   * @param location the object and the field, such as "B's Node.next"
   * @param direct whether the site itself sets the mode, rather than a library that it calls
   * @param reference whether the location holds references
   * @param wide whether it holds a long or a double
   * @param read the value read, or empty
   * @param written the value written, or empty
   * @param missed the index in the trace of a later write that this access passed over, or -1
   */
  public record Detail(
      String field,
      String location,
      AccessMode mode,
      boolean direct,
      boolean reference,
      boolean wide,
      String read,
      String written,
      int missed) {}

  /** An object and its fields, under the names that events use. */
  public record Picture(String name, String type, Map<String, String> fields) {}

  /** The name of a thread: "main", then "A", "B" and so on. */
  public static String threadName(int thread) {
    if (thread == 0) {
      return "main";
    }
    return thread <= 26 ? String.valueOf((char) ('A' + thread - 1)) : "T" + thread;
  }
}
