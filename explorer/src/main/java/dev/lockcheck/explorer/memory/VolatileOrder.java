package dev.lockcheck.explorer.memory;

import dev.lockcheck.explorer.state.Infeasible;
import dev.lockcheck.explorer.state.Step;

/**
 * The order of volatile accesses and full fences. It stays partial: taking the order in which the
 * search runs them would make each volatile access a fence, which it is not. It gains only the
 * edges that happens-before and coherence force, and an access that would close a cycle is refused.
 */
final class VolatileOrder {
  private VolatileOrder() {}

  /** What precedes an access. A weak one stands in for the last full fence before it. */
  static long before(Views views, View thread, boolean isVolatile) {
    if (isVolatile) {
      return thread.after;
    }
    History fences = views.find(JavaMemory.FENCES, 0);
    return fences == null ? 0 : fences.writes[fences.position(thread.seen)].ordered;
  }

  /** Fits in an access that read, or made, the write at this index. */
  static void place(
      Views views, View thread, History history, int at, boolean isVolatile, boolean wrote) {
    Write[] writes = history.writes;
    long earlier = before(views, thread, isVolatile);
    if (isVolatile && wrote) {
      for (int i = 0; i < at; i++) {
        earlier |= writes[i].ordered | writes[i].users;
      }
      earlier |= history.upTo(at);
      writes[at].ordered = earlier;
      thread.after = earlier;
    }
    writes[at].users |= earlier;
    if (at == history.last()) {
      return;
    }
    for (int later = at + 1; later < writes.length; later++) {
      if (writes[later].isVolatile) {
        order(views, earlier, writes[later]);
        break;
      }
    }
    History fences = views.find(JavaMemory.FENCES, 0);
    for (int i = 0; isVolatile && fences != null && i < fences.writes.length; i++) {
      if ((fences.writes[i].seen & writes[at + 1].bit) != 0) {
        order(views, earlier, fences.writes[i]);
        break;
      }
    }
  }

  /** Appends a full fence, as a volatile write to a hidden location. */
  static void fence(Views views, Step step, View thread) {
    History fences = views.history(step, JavaMemory.FENCES, 0, null, 0);
    thread.join(fences.latest());
    thread.after |= fences.latest().ordered;
    for (History history : views.histories) {
      if (history.field == null) {
        continue;
      }
      int seen = history.position(thread.seen);
      if (seen < 0 && (history.writes[0].ordered & ~thread.after) != 0) {
        step.precision.of(history.field).deepen();
      }
      for (int i = 0; i <= seen; i++) {
        thread.after |= history.writes[i].ordered | (i < seen ? history.writes[i].users : 0);
      }
    }
    Write fence = new Write(0);
    fence.bit = views.newBit();
    fences.insert(fences.writes.length, fence);
    thread.seen |= fences.bits();
    thread.after |= fences.bits();
    fence.set(thread);
    fence.ordered = thread.after;
    step.changedShared = true;
  }

  private static void order(Views views, long earlier, Write later) {
    if ((earlier & later.bit) != 0) {
      throw new Infeasible();
    }
    if (earlier != 0) {
      views.forEachView(view -> view.order(later.bit, earlier));
    }
  }
}
