package dev.lockcheck.explorer.memory;

/** A write, whose view is what it releases. */
final class Write extends View {
  long value;

  /** Its bit in clocks; 0 once every thread has seen it. */
  long bit;

  boolean isVolatile;

  /** Whether an update read it, so that nothing may come between it and the next write. */
  boolean taken;

  /** Whether it is in one block with the write before it; see {@link Folding}. */
  boolean isFolded;

  /** Volatile writes that are ordered before it, itself included. */
  long ordered;

  /** Volatile writes that are ordered before some access to it. */
  long users;

  /** Which event of a trace made it, and in which call from the harness. Neither is state. */
  int event = -1;

  int call;

  Write(long value) {
    this.value = value;
  }

  /** Whether acquiring it makes the write itself happen-before. */
  boolean releases() {
    return (seen & bit) == bit;
  }

  Write copy() {
    Write copy = new Write(value);
    copy.set(this);
    copy.bit = bit;
    copy.isVolatile = isVolatile;
    copy.taken = taken;
    copy.isFolded = isFolded;
    copy.ordered = ordered;
    copy.users = users;
    copy.event = event;
    copy.call = call;
    return copy;
  }

  @Override
  void order(long later, long earlier) {
    super.order(later, earlier);
    ordered |= (ordered & later) != 0 ? earlier : 0;
    users |= (users & later) != 0 ? earlier : 0;
  }

  @Override
  void fallBack(long inside, long beyond) {
    super.fallBack(inside, beyond);
    ordered = fallenBack(ordered, inside, beyond);
    users = fallenBack(users, inside, beyond);
  }

  @Override
  void retain(long live, long plain) {
    super.retain(live, plain);
    ordered &= live;
    users &= live;
  }

  @Override
  boolean endsAt(long write, long next) {
    return super.endsAt(write, next) || ends(ordered, write, next) || ends(users, write, next);
  }

  @Override
  boolean isEmpty() {
    return super.isEmpty() && (ordered | users | bit) == 0;
  }
}
