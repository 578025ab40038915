package dev.lockcheck.explorer.memory;

/** What a thread has learned, or what a write passes on to those who acquire it. */
class View {
  /** Writes that coherence no longer lets an opaque or stronger access go behind. */
  long seen;

  /** Writes that happen-before. Only these hide older ones from a plain load. */
  long known;

  /** Volatile writes that precede in the order of volatile accesses. */
  long after;

  final void join(View other) {
    seen |= other.seen;
    known |= other.known;
    after |= other.after;
  }

  final void meet(View other) {
    seen &= other.seen;
    known &= other.known;
    after &= other.after;
  }

  final void set(View other) {
    seen = other.seen;
    known = other.known;
    after = other.after;
  }

  final View copyView() {
    View copy = new View();
    copy.set(this);
    return copy;
  }

  /** Keeps clocks closed when {@code inserted} goes before {@code later} in coherence order. */
  void include(long later, long inserted) {
    seen |= (seen & later) != 0 ? inserted : 0;
    known |= (known & later) != 0 ? inserted : 0;
    order(later, inserted);
  }

  /** Puts {@code earlier} before all that follows {@code later} in the volatile order. */
  void order(long later, long earlier) {
    after |= (after & later) != 0 ? earlier : 0;
  }

  /** Takes the writes {@code inside} out of each clock that does not reach the one beyond them. */
  void fallBack(long inside, long beyond) {
    seen = fallenBack(seen, inside, beyond);
    known = fallenBack(known, inside, beyond);
    after = fallenBack(after, inside, beyond);
  }

  static long fallenBack(long clock, long inside, long beyond) {
    return (clock & beyond) == 0 ? clock & ~inside : clock;
  }

  /** Forgets the writes outside {@code live}, and {@link #known} where no plain load asks. */
  void retain(long live, long plain) {
    seen &= live;
    known &= live & plain;
    after &= live;
  }

  /** Whether some clock here ends at {@code write}, which {@code next} follows. */
  boolean endsAt(long write, long next) {
    return ends(seen, write, next) || ends(known, write, next) || ends(after, write, next);
  }

  boolean isEmpty() {
    return (seen | known | after) == 0;
  }

  static boolean ends(long clock, long write, long next) {
    return (clock & write) != 0 && (clock & next) == 0;
  }
}
