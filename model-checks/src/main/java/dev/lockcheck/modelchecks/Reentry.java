package dev.lockcheck.modelchecks;

import dev.lockcheck.contract.Trait;
import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Watcher;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides whether a lock is held to being reentrant. */
final class Reentry {
  /**
   * "NonReentrant" and its like, where the denial is a word of its own, as in "Unfair" it is not.
   */
  private static final Pattern DENIAL =
      Pattern.compile("(^|_|(?=[A-Z]))(?i:(non?|not|un)_?(re_?entrant|recursive))");

  private Reentry() {}

  /**
   * Some locks, such as Peterson's, let their holder in again by accident. Re-entry is checked only
   * where it looks meant: the lock counts holds, recognises its owner, or says so in its name.
   */
  static Trait of(String className, Prober prober) {
    Result result =
        prober.search(
            prober.query("letsHolderIn").checksExceptions(false).watcher(new OwnerWatcher()));
    Set<String> outcomes = result.outcomes().keySet();
    if (!result.reason().isEmpty() && !outcomes.contains("freed")) {
      prober.unanswered = result.reason();
    }
    boolean getsIn = outcomes.contains("yes");
    String name = DENIAL.matcher(className.replaceFirst(".*[.$]", "")).replaceAll("");
    // "Recursive" alone promises nothing, since it may describe the algorithm.
    boolean meant =
        name.matches("(?i).*recursive.*")
            || !outcomes.contains("freed")
            || outcomes.contains(OwnerWatcher.FOUND);
    boolean holds = name.matches("(?i).*re_?entrant.*") || (getsIn && meant);
    String summary =
        holds
            ? getsIn
                ? "its holder may take it again"
                : "its name says that its holder may take it again"
            : getsIn
                ? "its holder gets in again, but one release frees it"
                : "its holder cannot take it again";
    return new Trait("reentrant", holds, summary, List.of());
  }

  /** Sees a holder get in again without a write, which means that it was recognised. */
  private static final class OwnerWatcher implements Watcher {
    static final String FOUND = "owner";

    @Override
    public int next(int progress, Event event) {
      Event.Detail access = event.access();
      if (access != null) {
        return progress == 1 && !access.written().isEmpty() ? 0 : progress;
      }
      if (event.text().equals("asks again")) {
        return 1;
      }
      return event.text().equals("is in again") && progress == 1 ? 2 : progress;
    }

    @Override
    public @Nullable String outcome(int[] progress) {
      return Arrays.stream(progress).anyMatch(each -> each == 2) ? FOUND : null;
    }
  }
}
