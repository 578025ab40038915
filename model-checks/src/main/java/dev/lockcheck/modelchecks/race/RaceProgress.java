package dev.lockcheck.modelchecks.race;

import dev.lockcheck.modelchecks.race.Access.Kind;
import dev.lockcheck.modelchecks.race.Access.Phase;
import dev.lockcheck.modelchecks.race.Access.Value;
import java.util.Arrays;

/** One thread's progress through both races, held in an {@code int}. */
public final class RaceProgress {
  /** A thread's first value. An engine may put it back when {@code unlock()} has returned. */
  public static final int START = 0;

  // A stage and two fields. A release remembers the first and the latest field that it found null,
  // as a wait loop may look at something besides the link. Zero stands for no field.
  private static final int STAGE_BITS = 4;
  private static final int FIELD_BITS = 14;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;
  private static final Stage[] STAGES = Stage.values();

  private RaceProgress() {}

  /** The thread's progress after it has made {@code access}. */
  public static int advance(int progress, Access access) {
    boolean releasing = access.phase() == Phase.UNLOCK;
    int current = stage(progress).isReleasing() == releasing ? progress : START;
    return releasing ? release(current, access) : acquire(current, access);
  }

  /**
   * Whether a releaser has done what marks an MCS lock: it lost the tail, and found its successor
   * in a link that it had seen empty. A CLH lock also swaps a tail, but never does this.
   */
  public static boolean showsMcsShape(int... threads) {
    return any(threads, Stage.LINK_ARRIVED_EARLY) || any(threads, Stage.LINK_ARRIVED);
  }

  private static int acquire(int progress, Access access) {
    boolean swapsTail =
        (access.kind() == Kind.SWAP || access.kind() == Kind.CAS_SUCCEEDED)
            && access.value() != Value.PRIMITIVE;
    boolean links = access.kind() == Kind.STORE ? access.value() == Value.REFERENCE : swapsTail;
    return switch (stage(progress)) {
      case IDLE -> {
        Stage next = access.value() == Value.NULL ? Stage.FIRST : Stage.UNLINKED;
        yield swapsTail ? pack(next, tag(access), 0) : START;
      }
      case UNLINKED -> links ? pack(Stage.LINKED, 0, 0) : progress;
      default -> progress;
    };
  }

  private static int release(int progress, Access access) {
    Stage stage = stage(progress);
    if (access.kind().writes()) {
      return stage == Stage.LINK_ARRIVED ? pack(Stage.HANDED_OVER, 0, 0) : START;
    }
    if (access.value() == Value.PRIMITIVE || stage == Stage.LINK_ARRIVED) {
      return progress;
    }
    boolean lostTail = stage == Stage.TAIL_MOVED || stage == Stage.AWAITING_LINK;
    if (access.kind() == Kind.CAS_FAILED) {
      return lostTail ? progress : pack(Stage.TAIL_MOVED, first(progress), latest(progress));
    }
    int field = tag(access);
    if (access.value() == Value.NULL) {
      int first = first(progress) == 0 || stage == Stage.TAIL_MOVED ? field : first(progress);
      return pack(lostTail ? Stage.AWAITING_LINK : Stage.SAW_NO_SUCCESSOR, first, field);
    }
    if (lostTail && (field == first(progress) || field == latest(progress))) {
      return pack(stage == Stage.TAIL_MOVED ? Stage.LINK_ARRIVED_EARLY : Stage.LINK_ARRIVED, 0, 0);
    }
    return progress;
  }

  static boolean any(int[] threads, Stage stage) {
    return Arrays.stream(threads).anyMatch(progress -> stage(progress) == stage);
  }

  static Stage stage(int progress) {
    return STAGES[progress & ((1 << STAGE_BITS) - 1)];
  }

  /** The first field remembered; in an acquisition, the tail. */
  static int first(int progress) {
    return (progress >>> STAGE_BITS) & FIELD_MASK;
  }

  private static int latest(int progress) {
    return progress >>> (STAGE_BITS + FIELD_BITS);
  }

  private static int tag(Access access) {
    return Math.floorMod(access.field(), FIELD_MASK) + 1;
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves one search.
  private static int pack(Stage stage, int first, int latest) {
    return stage.ordinal() | (first << STAGE_BITS) | (latest << (STAGE_BITS + FIELD_BITS));
  }
}
