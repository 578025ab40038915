package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.code.Unmodelled;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;

/** A call to a native method. Arguments go by stack slot, so a long takes two. */
public record Call(Context context, int firstSlot) {
  public Machine machine() {
    return context.machine;
  }

  public Step step() {
    return context.step;
  }

  public long value(int slot) {
    return context.stack.slots[firstSlot + slot];
  }

  public long number(int slot) {
    return Comparisons.exact(context, value(slot));
  }

  public int integer(int slot) {
    return (int) number(slot);
  }

  public boolean truth(int slot) {
    return value(slot) != Values.of(false);
  }

  public Obj object(int slot) {
    return context.object(value(slot));
  }

  /** What the constant in this slot means. */
  public <T> T host(int slot, Class<T> meaning) {
    Obj object = object(slot);
    if (!meaning.isInstance(object.host)) {
      throw new Unmodelled(
          "the contents of this " + object.type.simpleName() + " are not modelled");
    }
    return meaning.cast(object.host);
  }

  public String text(int slot) {
    return host(slot, String.class);
  }

  public VmClass type(int slot) {
    return host(slot, VmClass.class);
  }
}
