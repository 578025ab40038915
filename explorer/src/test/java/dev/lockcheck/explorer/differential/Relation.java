package dev.lockcheck.explorer.differential;

/** A binary relation on at most 64 events. */
final class Relation {
  private final long[] rows;

  interface Rule {
    boolean relates(int from, int to);
  }

  private Relation(int size) {
    rows = new long[size];
  }

  static Relation of(int size, Rule rule) {
    Relation relation = new Relation(size);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        relation.rows[from] |= rule.relates(from, to) ? 1L << to : 0;
      }
    }
    return relation;
  }

  boolean has(int from, int to) {
    return ((rows[from] >>> to) & 1) != 0;
  }

  Relation or(Relation other) {
    Relation union = new Relation(rows.length);
    for (int from = 0; from < rows.length; from++) {
      union.rows[from] = rows[from] | other.rows[from];
    }
    return union;
  }

  Relation and(Relation other) {
    Relation both = new Relation(rows.length);
    for (int from = 0; from < rows.length; from++) {
      both.rows[from] = rows[from] & other.rows[from];
    }
    return both;
  }

  /** Composition, the paper's semicolon. */
  Relation then(Relation other) {
    Relation composed = new Relation(rows.length);
    for (int from = 0; from < rows.length; from++) {
      for (long via = rows[from]; via != 0; via &= via - 1) {
        composed.rows[from] |= other.rows[Long.numberOfTrailingZeros(via)];
      }
    }
    return composed;
  }

  Relation inverse() {
    return of(rows.length, (from, to) -> has(to, from));
  }

  Relation orEqual() {
    return or(of(rows.length, (from, to) -> from == to));
  }

  Relation transitive() {
    Relation closure = or(this);
    for (int via = 0; via < rows.length; via++) {
      for (int from = 0; from < rows.length; from++) {
        closure.rows[from] |= closure.has(from, via) ? closure.rows[via] : 0;
      }
    }
    return closure;
  }

  boolean isIrreflexive() {
    for (int event = 0; event < rows.length; event++) {
      if (has(event, event)) {
        return false;
      }
    }
    return true;
  }

  boolean isAcyclic() {
    return transitive().isIrreflexive();
  }
}
