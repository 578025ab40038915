package dev.lockcheck.explorer.differential;

import static java.util.stream.Collectors.joining;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.differential.Operation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists a program's outcomes by brute force: every write for each read, every order for the writes
 * to each location, and then the {@link Axioms}. A read takes a write that is already there, which
 * is RC11's rule against cycles of program order and reads-from. A loop is its last iteration,
 * since the earlier ones only load.
 */
final class Executions {
  private static final int NONE = -1;
  private static final int EVENTS_A_THREAD = 100;

  private final Program program;
  private final Set<List<Strand>> visited = new HashSet<>();
  private final Map<Axioms.Model, Set<String>> outcomes = new EnumMap<>(Axioms.Model.class);

  /**
   * A read, a write or a fence. An update is a read and then a write.
   *
   * @param id tells its thread and its place there; the initial writes are a thread before the rest
   * @param source the id of the write that a read reads
   */
  record Event(int id, int location, AccessMode mode, int value, int source, boolean isUpdate) {
    boolean isFence() {
      return location == NONE;
    }

    boolean isRead() {
      return source != NONE;
    }

    boolean isWrite() {
      return !isFence() && !isRead();
    }

    boolean isAtLeast(AccessMode wanted) {
      return mode == wanted || mode == AccessMode.VOLATILE;
    }

    boolean sharesLocation(Event other) {
      return !isFence() && location == other.location;
    }

    boolean precedes(Event other) {
      return id < other.id
          && (id < EVENTS_A_THREAD || id / EVENTS_A_THREAD == other.id / EVENTS_A_THREAD);
    }
  }

  /** What one thread has done: a register for each statement so far, and its events. */
  private record Strand(List<Integer> registers, List<Event> events) {
    Strand plus(int register, Event... more) {
      return new Strand(
          Stream.concat(registers.stream(), Stream.of(register)).toList(),
          Stream.concat(events.stream(), Stream.of(more)).toList());
    }
  }

  private Executions(Program program, Axioms.Model... models) {
    this.program = program;
    for (Axioms.Model model : models) {
      outcomes.put(model, new TreeSet<>());
    }
  }

  /** The outcomes under each model, worded as {@link Threads} words them. */
  static Map<Axioms.Model, Set<String>> outcomes(Program program, Axioms.Model... models) {
    Executions all = new Executions(program, models);
    all.extend(program.threads().stream().map(role -> new Strand(List.of(), List.of())).toList());
    return all.outcomes;
  }

  private void extend(List<Strand> strands) {
    if (!visited.add(strands)) {
      return;
    }
    List<Event> events = new ArrayList<>();
    for (int location = 0; location < Program.LOCATIONS.length(); location++) {
      events.add(new Event(location, location, AccessMode.PLAIN, 0, NONE, false));
    }
    strands.forEach(strand -> events.addAll(strand.events));
    boolean ended = true;
    for (int thread = 0; thread < strands.size(); thread++) {
      Strand strand = strands.get(thread);
      List<Operation> code = program.roles().get(program.threads().get(thread));
      if (strand.registers.size() < code.size()) {
        ended = false;
        int id = (thread + 1) * EVENTS_A_THREAD + strand.events.size();
        for (Strand longer : run(code.get(strand.registers.size()), strand, id, events)) {
          List<Strand> next = new ArrayList<>(strands);
          next.set(thread, longer);
          extend(next);
        }
      }
    }
    if (ended && updatesReadDifferentWrites(events)) {
      orderWrites(events, new Axioms(events), results(strands), 0, new int[events.size()]);
    }
  }

  /** Atomicity demands this under any order of writes, so none need be tried otherwise. */
  private static boolean updatesReadDifferentWrites(List<Event> events) {
    Set<Integer> taken = new HashSet<>();
    return IntStream.range(1, events.size())
        .filter(i -> events.get(i).isUpdate)
        .allMatch(i -> taken.add(events.get(i - 1).source));
  }

  private static List<Strand> run(Operation op, Strand strand, int id, List<Event> events) {
    if (op.guard() >= 0 && strand.registers.get(op.guard()) == 0) {
      return List.of(strand.plus(0));
    }
    if (op.kind() == Kind.FENCE || op.kind() == Kind.STORE) {
      int location = op.kind() == Kind.FENCE ? NONE : op.location();
      return List.of(strand.plus(0, new Event(id, location, op.mode(), op.value(), NONE, false)));
    }
    List<Strand> ways = new ArrayList<>();
    for (Event source : events) {
      if (source.isWrite() && source.location == op.location()) {
        ways.addAll(read(op, strand, id, source));
      }
    }
    return ways;
  }

  private static List<Strand> read(Operation op, Strand strand, int id, Event source) {
    int old = source.value;
    boolean loads = op.kind() == Kind.LOAD || op.kind() == Kind.AWAIT;
    AccessMode mode = op.mode() == AccessMode.PLAIN && !loads ? AccessMode.OPAQUE : op.mode();
    Event read = new Event(id, op.location(), mode, old, source.id, false);
    int value = op.value() + (op.kind() == Kind.ADD ? old : 0);
    Event write = new Event(id + 1, op.location(), mode, value, NONE, true);
    boolean matches = old == op.expected();
    return switch (op.kind()) {
      case LOAD -> List.of(strand.plus(old, read));
      case AWAIT -> old == 0 ? List.of() : List.of(strand.plus(old, read));
      case SWAP, ADD -> List.of(strand.plus(old, read, write));
      case CAS -> List.of(matches ? strand.plus(old, read, write) : strand.plus(old, read));
      case CAS_LOOP -> matches ? List.of(strand.plus(old, read, write)) : List.of();
      case WEAK_CAS ->
          matches
              ? List.of(strand.plus(0, read), strand.plus(1, read, write))
              : List.of(strand.plus(0, read));
      default -> throw new IllegalArgumentException(op + " has no axioms");
    };
  }

  /**
   * Tries each way to go on ranking the writes. An initial write has rank 0, as has an unranked.
   */
  private void orderWrites(
      List<Event> events, Axioms axioms, String results, int ranked, int[] ranks) {
    int[] open =
        IntStream.range(Program.LOCATIONS.length(), events.size())
            .filter(i -> events.get(i).isWrite() && ranks[i] == 0)
            .toArray();
    if (open.length == 0) {
      judge(events, axioms, results, ranks);
    }
    for (int write : open) {
      Event event = events.get(write);
      // No model lets two writes of one thread swap, so such orders need not be built.
      if (event.sharesLocation(events.get(open[0]))
          && Arrays.stream(open)
              .mapToObj(events::get)
              .noneMatch(other -> other.sharesLocation(event) && other.precedes(event))) {
        ranks[write] = ranked + 1;
        orderWrites(events, axioms, results, ranked + 1, ranks);
        ranks[write] = 0;
      }
    }
  }

  private void judge(List<Event> events, Axioms axioms, String results, int[] ranks) {
    Relation mo =
        Relation.of(
            events.size(),
            (a, b) ->
                ranks[a] < ranks[b]
                    && events.get(a).isWrite()
                    && events.get(a).sharesLocation(events.get(b)));
    int[] last = IntStream.range(0, Program.LOCATIONS.length()).toArray();
    for (int i = 0; i < events.size(); i++) {
      if (ranks[i] > 0 && ranks[i] > ranks[last[events.get(i).location]]) {
        last[events.get(i).location] = i;
      }
    }
    String outcome =
        Arrays.stream(last)
            .mapToObj(i -> String.valueOf(events.get(i).value))
            .collect(joining(" ", results, ""));
    outcomes.forEach(
        (model, found) -> {
          if (!found.contains(outcome) && axioms.allow(model, mo)) {
            found.add(outcome);
          }
        });
  }

  private String results(List<Strand> strands) {
    return IntStream.range(0, strands.size())
        .mapToLong(
            thread ->
                Program.result(
                    program.threads().get(thread),
                    strands.get(thread).registers.stream().mapToInt(r -> r).toArray()))
        .sorted()
        .mapToObj(result -> Long.toHexString(result) + " ")
        .collect(joining());
  }
}
