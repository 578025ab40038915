package dev.lockcheck.modelchecks.jpf.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** JPF's virtual machine, as the search drives it. */
interface Machine {
  /** The state in which the program starts. */
  int ROOT = 0;

  /** Goes back to {@link #ROOT}. */
  void rewind();

  /** Forgets the numbers of all states. */
  void forget();

  /** Takes the current state's next untried choice; null if none is left. */
  @Nullable Transition next();

  /** Takes the choice with this index. */
  Transition take(int choice);

  /** Undoes the latest transition. */
  void back();

  /** The scenario's threads that have not ended. */
  List<Position> positions();

  /**
   * One thread's run from a choice to the next.
   *
   * @param target the number of the state that it led to; meaningless if it halted
   */
  record Transition(
      int choice, int thread, int target, Next next, Certainty certainty, @Nullable Halt halt) {}

  /** What is chosen in a state. */
  enum Next {
    /** Which thread runs. */
    THREAD,
    /** Something for the thread that is running. */
    VALUE,
    /** Nothing, as all threads have ended. */
    END
  }

  /** Whether progress may depend on a transition. */
  enum Certainty {
    SURE,
    /** It is taken only while a widened counter has not yet passed its bound. */
    EARLY,
    /** It needs a spurious wake-up or failure. */
    SPURIOUS
  }

  /**
   * Where a thread stands.
   *
   * @param file empty if it is not in audited code
   * @param attempting whether it is in a call that must return without the lock
   */
  record Position(int thread, String name, String file, int line, boolean attempting) {}
}
