package dev.lockcheck.explorer.natives;

import dev.lockcheck.explorer.Environment.Aspect;
import dev.lockcheck.explorer.Environment.Variation;
import dev.lockcheck.explorer.code.Origin;
import dev.lockcheck.explorer.state.Obj;
import dev.lockcheck.explorer.state.Step;
import dev.lockcheck.explorer.state.Values;
import dev.lockcheck.explorer.vm.Call;
import org.jspecify.annotations.Nullable;

/** Every way in which a program reads its environment. */
final class EnvironmentNatives {
  /** Its multiples agree in 16 bits, and modulo the other small sizes that tables have. */
  private static final int STRIDE = (1 << 16) * 3 * 25 * 7;

  private static final int PRIME_STRIDE = 256 * 9 * 11 * 13 * 17 * 19;
  private static final int STRIDES_IN_AN_INT = Integer.MAX_VALUE / STRIDE;
  private static final int LARGE_ID = 200;
  private static final int COMMON_HASH_CODE = 0x2f4d3709;
  private static final String COMMON_NAME = "worker";
  private static final int LETTERS = 26;

  private EnvironmentNatives() {}

  static long assertionStatus(Call call) {
    return Values.of(call.type(0).origin == Origin.USER && read(call, Aspect.ASSERTIONS) == null);
  }

  static long processors(Call call) {
    Variation variation = read(call, Aspect.PROCESSORS);
    return Values.of(
        variation == null
            ? 4
            : variation == Variation.ONE_PROCESSOR
                ? 1
                : variation == Variation.TWO_PROCESSORS ? 2 : 6);
  }

  static long threadId(Call call) {
    long serial = ThreadNatives.numberOf(call, call.object(0)) + 1L;
    Variation variation = read(call, Aspect.THREAD_IDS);
    if (variation == null) {
      return Values.of(serial);
    }
    return Values.of(
        switch (variation) {
          case LARGE_IDS -> LARGE_ID + serial;
          case SCATTERED_IDS -> serial * (STRIDE + 1);
          case CONGRUENT_IDS -> serial * PRIME_STRIDE;
          default -> serial * STRIDE - 1; // All in a table's last slot, where its loops go wrong.
        });
  }

  /** The name of a thread to which the program gave none. */
  static long threadName(Call call) {
    Variation variation = read(call, Aspect.THREAD_NAMES);
    if (variation == Variation.EQUAL_NAMES) {
      return call.machine().string(COMMON_NAME);
    }
    int number = ThreadNatives.numberOf(call, call.object(0));
    if (variation == null) {
      return call.machine().string(number == 0 ? "main" : "Thread-" + (number - 1));
    }
    return call.machine()
        .string(COMMON_NAME + (char) ('a' + number / LETTERS) + (char) ('a' + number % LETTERS));
  }

  static long identityHash(Call call) {
    if (call.value(0) == Values.NULL) {
      return 0;
    }
    Variation variation = read(call, Aspect.HASH_CODES);
    if (variation == Variation.EQUAL_HASH_CODES) {
      return Values.of(COMMON_HASH_CODE);
    }
    int serial = hashSerial(call);
    return Values.of(variation == null ? serial : (1 + serial % STRIDES_IN_AN_INT) * STRIDE);
  }

  /** Threads, other objects, those of static initialisers and constants each have their range. */
  private static int hashSerial(Call call) {
    Step step = call.step();
    Obj object = call.object(0);
    if (object.threadNumber >= 0) {
      return ThreadNatives.numberOf(call, object) + 1;
    }
    if (object.identityHash != 0) {
      return object.identityHash;
    }
    if (call.value(0) < 0) {
      return 0x10000 - Values.payload(call.value(0));
    }
    int serial =
        step.thread.self == Values.NULL
            ? 0x8000 + ++call.machine().hashedByInitialisers
            : 0x100 + ++step.state.identityHashes;
    step.writable(call.value(0)).identityHash = serial;
    return serial;
  }

  private static @Nullable Variation read(Call call, Aspect aspect) {
    call.machine().reads.note(call.context(), aspect);
    return call.machine().environment.of(aspect);
  }
}
