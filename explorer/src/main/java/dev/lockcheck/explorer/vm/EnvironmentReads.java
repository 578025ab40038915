package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Environment.Aspect;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.state.Values;
import java.util.EnumSet;
import java.util.Set;

/** Which aspects of its environment the checked code has read. It cannot depend on the others. */
public final class EnvironmentReads {
  /** Static initialisers run only once, but count for every search. */
  private final Set<Aspect> byInitialisers = EnumSet.noneOf(Aspect.class);

  private final Set<Aspect> bySearch = EnumSet.noneOf(Aspect.class);

  /** Notes a read, unless it is no concern of the checked code's. */
  public void note(Context context, Aspect aspect) {
    Set<Aspect> reads = context.step.thread.self == Values.NULL ? byInitialisers : bySearch;
    if (!reads.contains(aspect) && isForCheckedCode(context)) {
      reads.add(aspect);
    }
  }

  /** What has been read since the last call. */
  public Set<Aspect> take() {
    Set<Aspect> reads = EnumSet.copyOf(byInitialisers);
    reads.addAll(bySearch);
    bySearch.clear();
    return reads;
  }

  /**
   * The classes of {@code java.util.concurrent} keep their contracts in any environment, so their
   * own reads count only if one of them is what is checked. A {@code HashMap} that threads race on
   * does not, so its reads are its caller's.
   */
  private static boolean isForCheckedCode(Context context) {
    CallStack stack = context.stack;
    boolean inJdk = false;
    boolean inConcurrent = false;
    for (int i = stack.depth - 1; i >= 0; i--) {
      VmClass owner = stack.frames[i].method.owner;
      switch (owner.origin) {
        case USER -> {
          return !inConcurrent;
        }
        case GENERATED -> {
          return true;
        }
        case HARNESS -> {
          return inJdk;
        }
        case JDK -> {
          inJdk = true;
          inConcurrent |= owner.name.startsWith("java/util/concurrent/");
        }
        case FLOOR -> {}
      }
    }
    return context.machine.initialiser.isForDriver(stack.frames[0].method.owner);
  }
}
