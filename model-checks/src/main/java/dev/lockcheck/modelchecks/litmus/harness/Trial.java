package dev.lockcheck.modelchecks.litmus.harness;

import dev.lockcheck.explorer.Ghost;
import dev.lockcheck.explorer.Model;
import org.jspecify.annotations.Nullable;

/** One run of a test, with a thread for each role. A generated subclass makes the calls. */
public abstract class Trial {
  /** Starts the label of a run that has a result. */
  public static final String RESULT = "=";

  /** Starts the label of a run in which the test throws. */
  public static final String THROWS = "!";

  /** The thread that a signal may ask for. */
  @Ghost @Nullable Thread firstActor;

  @Ghost private boolean threw;
  @Ghost private boolean error;

  Trial() {}

  /** Calls the actor with this index. The signal comes after the actors. */
  abstract void act(int role);

  /** Calls the arbiter, if there is one, and returns the result. */
  abstract Object judge();

  final void continuous(int actors) {
    for (int role = 0; role < actors; role++) {
      new Thread(new Role(role, false)).start();
    }
    Model.awaitOthers();
    if (!threw) {
      try {
        reach(judge().toString());
      } catch (Throwable thrown) {
        fail(thrown);
      }
    }
  }

  /** With {@code signalOnly}, the run is stuck only if the signal is. */
  final void termination(boolean signalOnly) {
    Thread actor = new Thread(new Role(0, true));
    firstActor = actor;
    actor.setDaemon(signalOnly);
    actor.start();
    new Thread(new Role(1, true)).start();
    Model.awaitOthers();
    if (!threw && !signalOnly) {
      reach(error ? "ERROR" : "TERMINATED");
    }
  }

  private static void reach(String id) {
    Model.outcome(RESULT + id);
    Model.note("the outcome is " + id);
  }

  private void fail(Throwable thrown) {
    threw = true;
    Model.outcome(THROWS + thrown.getClass().getName());
  }

  private final class Role implements Runnable {
    private final int index;
    private final boolean exceptionIsOutcome;

    Role(int index, boolean exceptionIsOutcome) {
      this.index = index;
      this.exceptionIsOutcome = exceptionIsOutcome;
    }

    @Override
    public void run() {
      try {
        act(index);
      } catch (Throwable thrown) {
        if (exceptionIsOutcome && thrown instanceof Exception) {
          error = true;
        } else {
          fail(thrown);
        }
      }
    }
  }
}
