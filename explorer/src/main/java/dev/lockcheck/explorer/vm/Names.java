package dev.lockcheck.explorer.vm;

import dev.lockcheck.explorer.Event;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmField;
import dev.lockcheck.explorer.state.Numbers;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader would call the objects and values of a state: "tail", "B's Node.next". */
final class Names {
  private static final int MAX_PICTURES = 24;
  private static final int MAX_ELEMENTS = 12;
  private static final int MAX_NESTING = 4;

  private static final Set<String> BOXES =
      Set.of(
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Boolean",
          "java/lang/Short",
          "java/lang/Byte");

  private final State state;
  private final Numbers numbers;
  private final Iterable<VmClass> classes;

  Names(Context context) {
    this.state = context.step.state;
    this.numbers = context.machine.numbers;
    this.classes = context.machine.classes.loaded();
  }

  String value(long value, VmField field) {
    if (Values.isUnknown(value)) {
      return "?";
    }
    return switch (field.owner.name.endsWith("/AtomicBoolean") ? 'Z' : field.sort) {
      case 'L' -> value == Values.NULL ? "null" : object(value);
      case 'Z' -> String.valueOf(value != 0);
      case 'F' -> String.valueOf(numbers.exactFloat(value));
      case 'D' -> String.valueOf(numbers.exactDouble(value));
      default -> String.valueOf(numbers.exact(value));
    };
  }

  String object(long reference) {
    Obj object = state.object(reference);
    String type = typeName(object.type);
    if (object.threadNumber >= 0) {
      return "thread " + Event.threadName(object.threadNumber);
    } else if (object.host instanceof String text) {
      return '"' + text + '"';
    } else if (object.host instanceof VmClass mirrored) {
      return mirrored.simpleName() + ".class";
    } else if (isBox(object)) {
      return value(object.slots[0], object.fieldAt(0));
    } else if (object.isStatics || reference < 0) {
      return type;
    }
    String name = object.creator == 0 ? type : Event.threadName(object.creator) + "'s " + type;
    return object.serial > 1 ? name + "#" + object.serial : name;
  }

  String location(long reference, int slot) {
    return location(reference, slot, 0);
  }

  private String location(long reference, int slot, int nesting) {
    Obj object = state.object(reference);
    VmField field = object.fieldAt(slot);
    String holder = isWrapper(object) && nesting < MAX_NESTING ? holder(reference, nesting) : null;
    if (object.elements != null) {
      return (holder == null ? object(reference) : holder) + "[" + slot + "]";
    } else if (holder != null) {
      return object.slots.length == 1 ? holder : holder + "." + field.name;
    }
    return object.isStatics || isOnlyOneFromSetUp(object)
        ? field.name
        : object(reference) + "." + field.name;
  }

  /** An atomic or an array goes by the name of the field that holds it. */
  private @Nullable String holder(long wrapper, int nesting) {
    for (long reference : state.references()) {
      Obj object = state.object(reference);
      for (int slot = 0;
          object.type.origin != Origin.GENERATED && slot < object.slots.length;
          slot++) {
        if (object.slots[slot] == wrapper) {
          return location(reference, slot, nesting + 1);
        }
      }
    }
    for (VmClass type : classes) {
      for (VmField field :
          type.origin == Origin.USER && type.statics != 0
              ? type.staticFields
              : List.<VmField>of()) {
        if (state.object(type.statics).slots[field.slot] == wrapper) {
          return field.name;
        }
      }
    }
    return null;
  }

  /** Whether this is the lock itself or a fixed part of it, whose fields need no qualifier. */
  private boolean isOnlyOneFromSetUp(Obj object) {
    if (object.creator != 0
        || object.threadNumber >= 0
        || state.createdCount(0, object.type) != 1) {
      return false;
    }
    return state.references().stream()
        .map(state::object)
        .anyMatch(
            holder ->
                holder.type.instanceFields.stream()
                    .anyMatch(
                        field ->
                            !holder.isStatics
                                && field.sort == 'L'
                                && (field.isFinal || holder.type.origin == Origin.GENERATED)
                                && holder.slots[field.slot] != Values.NULL
                                && state.object(holder.slots[field.slot]) == object));
  }

  /** The shared objects of the checked code, with atomics shown as their values. */
  List<Event.Picture> pictures() {
    List<Event.Picture> pictures = new ArrayList<>();
    for (long reference : state.references()) {
      Obj object = state.object(reference);
      if (pictures.size() < MAX_PICTURES && isPictured(object)) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int slot = 0; slot < object.slots.length; slot++) {
          addField(fields, object.fieldAt(slot).name, object.slots[slot], object.fieldAt(slot), 0);
        }
        if (!fields.isEmpty()) {
          pictures.add(new Event.Picture(object(reference), typeName(object.type), fields));
        }
      }
    }
    return pictures;
  }

  private void addField(
      Map<String, String> fields, String name, long value, VmField declared, int nesting) {
    Obj target = Values.isReference(value) ? state.object(value) : null;
    if (target == null || !isWrapper(target) || nesting == MAX_NESTING) {
      if (target == null
          || (target.type.origin != Origin.FLOOR && target.host == null)
          || target.threadNumber >= 0) {
        fields.put(name, value(value, declared));
      }
      return;
    }
    for (int slot = 0; slot < Math.min(target.slots.length, MAX_ELEMENTS); slot++) {
      VmField field = target.fieldAt(slot);
      String part =
          target.elements != null
              ? "[" + slot + "]"
              : target.slots.length == 1 ? "" : "." + field.name;
      addField(fields, name + part, target.slots[slot], field, nesting + 1);
    }
  }

  /** A subclass nested in its own parent, as padding often is, goes by the parent's name. */
  private static String typeName(VmClass type) {
    VmClass parent = type.parent;
    return parent != null && type.name.startsWith(parent.name + "$")
        ? parent.simpleName()
        : type.simpleName();
  }

  private static boolean isPictured(Obj object) {
    return object.elements == null
        && !isWrapper(object)
        && (object.type.origin == Origin.USER
            || (object.type.origin == Origin.JDK
                && object.type.name.startsWith("java/util/concurrent/")));
  }

  private static boolean isWrapper(Obj object) {
    return object.elements != null
        || (!object.isStatics && object.type.name.startsWith("java/util/concurrent/atomic/"));
  }

  private static boolean isBox(Obj object) {
    return !object.isStatics && BOXES.contains(object.type.name);
  }
}
