package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.code.Instruction;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.code.VmClass;
import dev.lockcheck.explorer.code.VmMethod;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.State;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LdcInsnNode;

/** Lets a harness read and rewrite the integers of a heap, before any thread starts. */
final class HeapNumbers {
  private HeapNumbers() {}

  /** For a reference, {@code target} numbers the object in the order of the walk. */
  private record Location(long object, int slot, char sort, int target) {}

  static long read(Call call) {
    State state = call.step().state;
    List<Long> values = new ArrayList<>();
    for (Location location : locations(call)) {
      long value = state.object(location.object).slots[location.slot];
      values.add(
          location.sort == 'L' ? Values.of(location.target) : isTime(call, value) ? 0 : value);
    }
    return toArray(call, values);
  }

  static long write(Call call) {
    long[] values = call.object(1).slots;
    List<Location> locations = locations(call);
    for (int i = 0; i < locations.size(); i++) {
      Location location = locations.get(i);
      long number = call.machine().numbers.exact(values[i]);
      long narrowed =
          switch (location.sort) {
            case 'B' -> (byte) number;
            case 'S' -> (short) number;
            case 'C' -> number & 0xffff;
            case 'I' -> (int) number;
            default -> number;
          };
      long value = call.machine().numbers.of(narrowed);
      long old = call.step().state.object(location.object).slots[location.slot];
      if (old != value && location.sort != 'L' && !isTime(call, old)) {
        call.step().writable(location.object).slots[location.slot] = value;
      }
    }
    return 0;
  }

  static long constants(Call call) {
    Set<Long> constants = new TreeSet<>();
    for (VmClass type : List.copyOf(call.machine().classes.loaded())) {
      for (VmMethod method :
          type.origin == Origin.USER ? type.usedMethods() : List.<VmMethod>of()) {
        for (Instruction instruction :
            method.hasRun() ? method.code().instructions : List.<Instruction>of()) {
          if (instruction.opcode == Opcodes.SIPUSH || instruction.opcode == Opcodes.BIPUSH) {
            constants.add((long) instruction.operand);
          } else if (instruction.node instanceof LdcInsnNode load
              && (load.cst instanceof Integer || load.cst instanceof Long)) {
            constants.add(((Number) load.cst).longValue());
          }
        }
      }
    }
    return toArray(call, constants.stream().map(call.machine().numbers::of).toList());
  }

  /** A stored time changes with every use, but is no counter. */
  private static boolean isTime(Call call, long value) {
    return Values.isUnknown(value) || Clocks.isEarlyReading(call.machine().numbers.exact(value));
  }

  private static List<Location> locations(Call call) {
    State state = call.step().state;
    Deque<Long> pending = new ArrayDeque<>(List.of(call.value(0)));
    pending.addAll(state.changedConstants());
    Set<Long> visited = new HashSet<>();
    Map<Long, Integer> numbering = new HashMap<>();
    List<Location> locations = new ArrayList<>();
    while (!pending.isEmpty()) {
      long reference = pending.remove();
      Obj object = state.object(reference);
      boolean walks = object.type.origin != Origin.HARNESS && visited.add(reference);
      for (int slot = 0; walks && slot < object.slots.length; slot++) {
        char sort = object.fieldAt(slot).sort;
        long value = object.slots[slot];
        int target = Values.isReference(value) ? Values.payload(value) : 0;
        if (Values.isReference(value) && value > 0) {
          pending.add(value);
          target = numbering.computeIfAbsent(value, key -> numbering.size() + 1);
        }
        if ("ZBSCIJL".indexOf(sort) >= 0) {
          locations.add(new Location(reference, slot, sort, target));
        }
      }
    }
    return locations;
  }

  private static long toArray(Call call, List<Long> values) {
    long array = call.context().allocateArray(call.machine().classes.get("[J"), values.size());
    for (int i = 0; i < values.size(); i++) {
      call.context().object(array).slots[i] = values.get(i);
    }
    return array;
  }
}
