package dev.lockcheck.modelchecks.jpf.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** JPF's virtual machine, as the search drives it. */
interface Machine {
  /** The state in which the program starts. */
  int ROOT = 0;

  /** The state that the only edge from {@link #ROOT} leads to. */
  int SET_UP = 1;

  /** Goes back to {@link #ROOT}. */
  void rewind();

  /** Saves the current state, with its real values. */
  Snapshot snapshot();

  /** Forgets the numbers of all states. */
  void forget();

  /** Takes the current state's next untried choice; null if none is left. */
  @Nullable Transition next();

  /** Takes the choice with this index. */
  Transition take(int choice);

  /** The index of the choice that lets this thread run; 0 if there is none. */
  int choiceOf(int thread);

  /** Undoes the latest transition. */
  void back();

  /** Gives up the means to undo the transitions so far, which take much memory. */
  void commit();

  /** The scenario's threads that have not ended. */
  List<Position> positions();

  /** A state that the machine can be put back in, from any other and any number of times. */
  interface Snapshot {
    void restore();
  }

  /**
   * One thread's run from a choice to the next.
   *
   * @param target the number of the state that it led to; meaningless if it halted
   * @param guess the branch that it stopped at, if {@code next} is {@link Next#GUESS}
   */
  record Transition(
      int choice,
      int thread,
      int target,
      Next next,
      Certainty certainty,
      @Nullable Halt halt,
      @Nullable Guess guess) {}

  /** What is chosen in a state. */
  enum Next {
    /** Which thread runs. */
    THREAD,
    /** Something for the thread that is running. */
    VALUE,
    /** The side of a branch on an unknown value. */
    GUESS,
    /** Nothing, as all threads have ended. */
    END
  }

  /** Whether progress may depend on a transition. */
  enum Certainty {
    SURE,
    /** It needs a wait of unknown length to time out. */
    TIMED,
    /** It needs a spurious wake-up or failure, or a very long wait to time out. */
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
