package dev.lockcheck.pitfalls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The catalogue of broken locks. */
public final class Pitfalls {
  private Pitfalls() {}

  /** Every broken lock, in teaching order. Each is annotated with {@link Pitfall}. */
  public static List<Class<?>> all() {
    return List.of(
        CheckThenSet.class,
        TtasIgnoresSwap.class,
        BackoffClaimsFairness.class,
        TicketTornDraw.class,
        TicketWrapsAround.class,
        McsTornSwap.class,
        McsLeavesEarly.class,
        McsLinksBeforeFlag.class,
        McsStaleLink.class,
        PlainSpin.class,
        OpaqueUnlock.class,
        McsOpaqueLink.class,
        PetersonAcquireRelease.class,
        VolatileArrayReference.class,
        LostWakeUp.class,
        SwallowsInterrupt.class,
        BlockingTryLock.class,
        TimesOutHolding.class,
        ReaderLooksOnce.class);
  }

  /** The source file of a broken or mended lock, whole, so that a trace's line numbers fit it. */
  public static String source(Class<?> lock) {
    try (InputStream in = lock.getResourceAsStream(lock.getSimpleName() + ".java")) {
      if (in == null) {
        throw new IllegalArgumentException(lock.getName() + " is not a pitfall or a mended twin");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
