package dev.lockcheck.explorer.state;

import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import org.jspecify.annotations.Nullable;

/** An object, an array or a class's static fields. States share it until one writes to it. */
public final class Obj {
  public final VmClass type;

  /** The latest value of each field or element. */
  public final long[] slots;

  /** For an array, the field that stands for its elements. */
  public @Nullable VmField elements;

  /** For a string, a class, a handle or the like, what it means to the host. */
  public @Nullable Object host;

  /** For an object with a {@link #host} that is no constant, the constant that means the same. */
  public int meaning;

  public boolean isStatics;

  /** Whether a second thread may reach it. */
  public boolean shared;

  /** The {@code Thread} that holds the monitor, and how many times. */
  public long monitorOwner;

  public int monitorCount;
  public int identityHash;

  /** For a {@code Thread}, its number; part of the state only if the program asks for it. */
  public int threadNumber = -1;

  /** Who made it, and as which of its class. These name it in traces, and are not state. */
  public int creator;

  public int serial;

  int id;
  @Nullable Object writer;
  @Nullable Outline outline;

  public Obj(VmClass type, int size) {
    this(type, new long[size]);
  }

  private Obj(VmClass type, long[] slots) {
    this.type = type;
    this.slots = slots;
  }

  public VmField fieldAt(int slot) {
    if (elements != null) {
      return elements;
    }
    return (isStatics ? type.staticFields : type.instanceFields).get(slot);
  }

  /** Stays true until {@link State#writable} hands the object out. */
  Outline outline() {
    if (outline == null) {
      outline = Outline.of(this);
    }
    return outline;
  }

  Obj copy() {
    Obj copy = new Obj(type, slots.clone());
    copy.elements = elements;
    copy.host = host;
    copy.meaning = meaning;
    copy.isStatics = isStatics;
    copy.shared = shared;
    copy.monitorOwner = monitorOwner;
    copy.monitorCount = monitorCount;
    copy.identityHash = identityHash;
    copy.threadNumber = threadNumber;
    copy.creator = creator;
    copy.serial = serial;
    copy.id = id;
    return copy;
  }
}
