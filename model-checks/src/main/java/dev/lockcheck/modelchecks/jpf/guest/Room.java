package dev.lockcheck.modelchecks.jpf.guest;

/** The critical section. */
final class Room {
  private static boolean writerInside;
  private static int readersInside;

  private Room() {}

  static void enter(boolean reads) {
    Probe.note(reads ? "enters the critical section to read" : "enters the critical section", null);
    if (writerInside && !reads) {
      Probe.violated("exclusion", "two threads are in the critical section at once");
    } else if (reads ? writerInside : readersInside > 0) {
      Probe.violated("exclusion", "a reader and a writer are in the critical section at once");
    }
    if (reads) {
      readersInside++;
    } else {
      writerInside = true;
    }
  }

  static void leave(boolean reads) {
    Probe.note("leaves the critical section", null);
    if (reads) {
      readersInside--;
    } else {
      writerInside = false;
    }
  }
}
