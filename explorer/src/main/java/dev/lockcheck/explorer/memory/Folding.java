package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Step;

/**
 * Keeps a retry loop's history short, by letting the last write of each value stand for the earlier
 * ones. This only adds executions. A clock that ended at a folded write falls back to the one
 * before. And since any write may be a stand-in, none releases anything, reading one does not rule
 * out older ones, and none is closed off by an update.
 */
final class Folding {
  private Folding() {}

  static void fold(Views views, History history) {
    for (int at = history.last() - 1; at > 0; at--) {
      Write write = history.writes[at];
      // Its own last write must stay, or a thread would seem to forget what it has just written.
      if (lastTwin(history, at) != at
          && !isLastSeenByAThread(views, write, history.writes[at + 1])) {
        history.remove(at);
      }
    }
  }

  static boolean appliesTo(Step step, History history) {
    return history.field != null
        && step.precision.coarsening.folds()
        && step.precision.of(history.field).repeats();
  }

  /**
   * A bit, counted from {@code oldest}, for each value's last write, which binds a reader least.
   */
  static long lastOfEachValue(History history, int oldest) {
    long candidates = 0;
    for (int at = oldest; at <= history.last(); at++) {
      candidates |= 1L << (lastTwin(history, at) - oldest);
    }
    return candidates;
  }

  private static int lastTwin(History history, int at) {
    int later = history.last();
    while (history.writes[later].value != history.writes[at].value) {
      later--;
    }
    return later;
  }

  private static boolean isLastSeenByAThread(Views views, Write write, Write next) {
    for (ThreadViews own : views.threads) {
      if (own != null && View.ends(own.current().seen, write.bit, next.bit)) {
        return true;
      }
    }
    return false;
  }
}
