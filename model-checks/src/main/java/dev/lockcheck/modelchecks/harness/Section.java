package dev.lockcheck.modelchecks.harness;

import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Guarded;
import dev.lockcheck.explorer.Model;
import org.jspecify.annotations.Nullable;

/** The critical section of one lock, which checks exclusion and visibility as threads enter. */
final class Section {
  @Ghost private @Nullable Thread writer;
  @Ghost private int readers;

  /** What the last writer left, and what each reader has left since. */
  @Ghost private @Nullable Data lastWrite;

  @Ghost private @Nullable Data lastRead;

  /** Plain data. It can be read as false exactly if its section does not happen-before. */
  private static final class Data {
    @Guarded boolean written;
    @Ghost @Nullable Data earlier;
  }

  void enter(boolean shared) {
    Model.note(shared ? "enters the critical section to read" : "enters the critical section");
    if (writer != null || (!shared && readers > 0)) {
      Model.fail(
          "exclusion",
          writer == null
              ? "enters to write while a reader is inside"
              : shared
                  ? "enters to read while a writer is inside"
                  : "enters while another thread is inside");
    }
    expectToSee(lastWrite);
    if (!shared) {
      expectToSee(lastRead);
    }
    Data data = new Data();
    data.written = true;
    if (shared) {
      readers++;
      data.earlier = lastRead;
      lastRead = data;
    } else {
      writer = Thread.currentThread();
      lastWrite = data;
      lastRead = null;
    }
  }

  void leave(boolean shared) {
    if (shared) {
      readers--;
    } else {
      writer = null;
    }
  }

  /** Stays inside until the thread's next step, so that others can come. */
  void visit(boolean shared) {
    enter(shared);
    Model.pause();
    leave(shared);
  }

  private static void expectToSee(@Nullable Data latest) {
    for (Data data = latest; data != null; data = data.earlier) {
      if (!data.written) {
        Model.fail(
            "visibility", "enters, but does not see what the critical section before it wrote");
      }
    }
  }
}
