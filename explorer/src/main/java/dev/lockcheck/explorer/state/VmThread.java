package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.Instruction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A thread between steps. States share it until it moves, and its arrays are never changed. */
public final class VmThread {
  /** Its name in traces; part of the state only if the program asks for it. */
  public final int number;

  /** Its {@code Thread} object. */
  public final long self;

  public final boolean daemon;

  /** Each frame's position, outermost first, and where its locals begin in {@link #slots}. */
  public Instruction[] frames = {};

  public int[] bases = {};
  public long[] slots = {};

  /** {@code ThreadLocal}s and their values, in pairs. */
  public long[] threadLocals = {};

  public Wait wait = Wait.NONE;

  /** The monitor or thread that it waits for. */
  public long waitsFor;

  public int watcherProgress;

  /**
   * The location that its next step is certain to update and acquire, if any. It follows from the
   * frames.
   */
  public long updatesObject;

  public int updatesSlot;

  /** How often it has returned to the harness. Only heuristics read it; it is not state. */
  public int calls;

  /** Where it is, if the search learns {@link Prospects}. */
  public Prospects.@Nullable Place place;

  /**
   * How many of this call's steps allocated after a branch on a havocked value. It is not state
   * either.
   */
  public int havockedAllocations;

  private @Nullable Outline outline;

  /** Why a thread stopped where it did, if not simply before a shared access. */
  public enum Wait {
    NONE,
    /** It has let others run, and goes on with its next step. */
    PAUSED,
    IN_WAIT_SET,
    NOTIFIED,
    FOR_OTHERS,
    FOR_STALL
  }

  public VmThread(int number, long self, boolean daemon) {
    this.number = number;
    this.self = self;
    this.daemon = daemon;
  }

  public VmThread copy() {
    VmThread copy = new VmThread(number, self, daemon);
    copy.frames = frames;
    copy.bases = bases;
    copy.slots = slots;
    copy.threadLocals = threadLocals;
    copy.wait = wait;
    copy.waitsFor = waitsFor;

    copy.watcherProgress = watcherProgress;
    copy.calls = calls;
    copy.havockedAllocations = havockedAllocations;
    copy.place = place;
    return copy;
  }

  public boolean hasEnded() {
    return frames.length == 0;
  }

  public boolean isAtSamePlace(VmThread other) {
    return Arrays.equals(frames, other.frames);
  }

  /** Whether nothing but its view of memory tells it from {@code earlier}. */
  public boolean isUnchangedFrom(VmThread earlier) {
    return isAtSamePlace(earlier)
        && Arrays.equals(slots, earlier.slots)
        && Arrays.equals(threadLocals, earlier.threadLocals)
        && wait == earlier.wait
        && watcherProgress == earlier.watcherProgress;
  }

  /** Only for a thread whose step is over. */
  Outline outline() {
    if (outline == null) {
      outline = Outline.of(this);
    }
    return outline;
  }

  @SuppressWarnings("EnumOrdinal") // Only hashed.
  long flags() {
    return (long) watcherProgress << 32 | wait.ordinal() << 1 | (daemon ? 1 : 0);
  }
}
