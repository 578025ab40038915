package dev.lockcheck.explorer.differential;

import static dev.lockcheck.explorer.AccessMode.ACQUIRE;
import static dev.lockcheck.explorer.AccessMode.OPAQUE;
import static dev.lockcheck.explorer.AccessMode.PLAIN;
import static dev.lockcheck.explorer.AccessMode.RELEASE;
import static dev.lockcheck.explorer.AccessMode.VOLATILE;

import dev.lockcheck.explorer.AccessMode;
import dev.lockcheck.explorer.differential.Operation.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes concurrent programs. Threads mostly visit the locations in a ring, as the classic litmus
 * tests do, since only a cycle tells one memory model from another.
 */
final class RandomPrograms {
  private static final int MOST_ACCESSES = 8;
  private static final List<Kind> WITH_AXIOMS =
      List.of(Kind.SWAP, Kind.ADD, Kind.CAS, Kind.CAS, Kind.WEAK_CAS, Kind.AWAIT, Kind.CAS_LOOP);
  private static final List<Kind> WITH_RETRIES =
      List.of(
          Kind.FLICKER,
          Kind.FLICKER,
          Kind.RETRY,
          Kind.COUNTED_AWAIT,
          Kind.SWAP,
          Kind.CAS,
          Kind.AWAIT);
  private static final List<Kind> ALL =
      List.of(Kind.values()).stream()
          .filter(kind -> kind != Kind.FENCE && kind.compareTo(Kind.FLICKER) < 0)
          .toList();

  private final SplittableRandom random;
  private final List<Kind> rarerKinds;
  private final int locations;
  private final double volatileShare;
  private final double fenceShare;
  private final double rareShare;
  private final boolean plain;
  private final boolean fewValues;
  private final int[] written = new int[Program.LOCATIONS.length()];

  private RandomPrograms(int seed, List<Kind> rarerKinds, double leastRareShare) {
    this.random = new SplittableRandom(seed);
    this.rarerKinds = rarerKinds;
    this.locations = pick(1, 2, 2, 2, 2, 3, 3);
    this.volatileShare = pick(0.0, 0.3, 0.6, 0.8);
    this.fenceShare = pick(0.0, 0.3, 0.7);
    this.rareShare = leastRareShare + pick(0.0, 0.2, 0.4);
    this.plain = random.nextInt(3) == 0;
    this.fewValues = random.nextInt(3) == 0;
  }

  /** A program that {@link Executions} can enumerate. */
  static Program withAxioms(int seed) {
    return new RandomPrograms(seed, WITH_AXIOMS, 0).program("P" + seed, 0.05);
  }

  /** A program that may also have objects, monitors and loops that write, and many twin threads. */
  static Program any(int seed) {
    return new RandomPrograms(seed, ALL, 0.2).program("P" + seed, 0.4);
  }

  /** A program whose threads write the same values again, and count their turns. */
  static Program withRetries(int seed) {
    return new RandomPrograms(seed, WITH_RETRIES, 0.25).program("R" + seed, 0.05);
  }

  private Program program(String name, double twinShare) {
    List<List<Operation>> roles = new ArrayList<>();
    List<Integer> threads = new ArrayList<>();
    int left = MOST_ACCESSES;
    for (int count = pick(2, 3, 3, 3, 4); threads.size() < count && left > 0; ) {
      int accesses = Math.min(left, count == 2 ? pick(2, 3, 4) : pick(1, 2, 2, 2, 3));
      roles.add(role(roles.size(), accesses));
      do {
        threads.add(roles.size() - 1);
        left -= accesses;
      } while (threads.size() < count && left >= accesses && random.nextDouble() < twinShare);
    }
    return new Program(name, roles, threads);
  }

  private List<Operation> role(int firstLocation, int accesses) {
    List<Operation> code = new ArrayList<>();
    int lastRead = -1;
    for (int i = 0; i < accesses; i++) {
      if (i > 0 && random.nextDouble() < fenceShare) {
        code.add(
            new Operation(Kind.FENCE, 0, pick(ACQUIRE, RELEASE, VOLATILE, VOLATILE), 0, 0, -1));
      }
      int location = random.nextInt(5) == 0 ? random.nextInt(3) : firstLocation + i;
      Operation access = access(location % locations, random.nextInt(6) == 0 ? lastRead : -1);
      lastRead = access.kind().fillsRegister() ? code.size() : lastRead;
      code.add(access);
    }
    return code;
  }

  private Operation access(int location, int guard) {
    Kind kind =
        random.nextDouble() < rareShare
            ? rarerKinds.get(random.nextInt(rarerKinds.size()))
            : written[location] > 0 && random.nextBoolean()
                ? Kind.LOAD
                : pick(Kind.LOAD, Kind.STORE, Kind.STORE);
    int expected = random.nextInt(Math.min(written[location], 2) + 1);
    int number = kind == Kind.LOAD ? 0 : ++written[location];
    int value = kind == Kind.SWAP_LOOP ? 1 : fewValues ? random.nextInt(3) : number;
    return new Operation(kind, location, mode(kind), value, expected, guard);
  }

  private AccessMode mode(Kind kind) {
    if (random.nextDouble() < volatileShare) {
      return VOLATILE;
    }
    AccessMode weakest = plain && random.nextInt(4) > 0 ? PLAIN : OPAQUE;
    return switch (kind) {
      case LOAD, AWAIT, COUNTED_AWAIT, FENCED_AWAIT, FOLLOW, OVERWRITE -> pick(weakest, ACQUIRE);
      case STORE, PUBLISH, FLICKER, RETRY -> pick(weakest, RELEASE);
      case WEAK_CAS -> pick(PLAIN, ACQUIRE, RELEASE);
      default -> pick(ACQUIRE, RELEASE);
    };
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
