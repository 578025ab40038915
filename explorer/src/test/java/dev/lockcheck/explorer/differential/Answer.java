package dev.lockcheck.explorer.differential;

import dev.lockcheck.explorer.Result;
import dev.lockcheck.explorer.Violation;
import dev.lockcheck.explorer.differential.Tally.Count;
import dev.lockcheck.explorer.differential.Tally.Mismatch;

/** What a search says of a program, without its trace. */
enum Answer {
  CLEAN(Count.REFERENCE_CLEAN),
  HANGS(Count.REFERENCE_HANGS),
  FAILS(Count.REFERENCE_FAILS),
  UNKNOWN(Count.REFERENCE_UNFINISHED);

  private final Count asReference;

  Answer(Count asReference) {
    this.asReference = asReference;
  }

  static Answer of(Result result) {
    if (result.reason().contains("bug in lockcheck")) {
      throw new AssertionError(result.reason());
    }
    if (result.violation() instanceof Violation.Uncaught uncaught) {
      throw new AssertionError("no generated program throws, yet: " + uncaught.exception());
    }
    if (result.ending() == Result.Ending.VIOLATED) {
      return result.violation() instanceof Violation.Stuck ? HANGS : FAILS;
    }
    return result.ending() == Result.Ending.EXHAUSTED ? CLEAN : UNKNOWN;
  }

  void countAsReference(Tally tally) {
    tally.add(Count.CASES);
    tally.add(asReference);
  }

  /** Notes a mismatch if both answers are known, and differ. */
  void holdAgainst(Answer reference, String search, Tally tally) {
    if (this == reference || this == UNKNOWN || reference == UNKNOWN) {
      return;
    }
    if (this == CLEAN) {
      tally.mismatch(reference == HANGS ? Mismatch.LOST_HANG : Mismatch.LOST_FAILURE, search);
    } else {
      tally.mismatch(this == HANGS ? Mismatch.INVENTED_HANG : Mismatch.INVENTED_FAILURE, search);
    }
  }
}
