package dev.lockcheck.modelchecks.jpf.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.modelchecks.jpf.search.Fact.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

class FactTest {
  private static final List<Long> EDGES =
      List.of(Long.MIN_VALUE, -1L, 0L, 1L, 1_000_000_000L, Long.MAX_VALUE - 1, Long.MAX_VALUE);

  @Test
  void anIntervalHoldsEveryRealDifference() {
    for (long timeout : EDGES) {
      Operand deadline = unknown(Fact.of(Opcodes.LADD, reading(false), exact(timeout)), false);
      for (long elapsed : List.of(0L, 1L, Fact.LONGEST_RUN_NANOS)) {
        if (Fact.of(Opcodes.LSUB, deadline, reading(true)) instanceof Fact.Range left) {
          assertThat(timeout - elapsed).isBetween(left.lowest(), left.highest());
        }
        if (Fact.of(Opcodes.LSUB, reading(true), deadline) instanceof Fact.Range over) {
          assertThat(elapsed - timeout).isBetween(over.lowest(), over.highest());
        }
      }
    }
  }

  @Test
  void onlyADeadlineOfCenturiesIsKnownNotToPass() {
    assertThat(settlesTimeLeft(Long.MAX_VALUE, true)).isTrue();
    assertThat(settlesTimeLeft(Long.MAX_VALUE, false)).isFalse();
    assertThat(settlesTimeLeft(1_000_000_000, true)).isFalse();
  }

  @Test
  void aMaskRulesOutOnlyEqualityWithOtherBits() {
    Operand masked = unknown(Fact.of(Opcodes.IAND, unknown(null, false), exact(16)), false);
    assertThat(Fact.settles(Opcodes.IF_ICMPEQ, masked, exact(1))).isTrue();
    assertThat(Fact.settles(Opcodes.IF_ICMPEQ, masked, exact(16))).isFalse();
    assertThat(Fact.settles(Opcodes.IF_ICMPLT, masked, exact(1))).isFalse();
  }

  private static boolean settlesTimeLeft(long timeout, boolean latest) {
    Operand deadline = unknown(Fact.of(Opcodes.LADD, reading(false), exact(timeout)), false);
    Operand left = unknown(Fact.of(Opcodes.LSUB, deadline, reading(latest)), false);
    Operand sign = unknown(Fact.of(Opcodes.LCMP, left, exact(0)), false);
    return Fact.settles(Opcodes.IFLE, sign, exact(0));
  }

  private static Operand reading(boolean latest) {
    return unknown(new Fact.Instant(0), latest);
  }

  private static Operand unknown(@Nullable Fact fact, boolean latest) {
    return new Operand(new Unknown(Unknown.CLOCK, true, fact, true), 0, latest);
  }

  private static Operand exact(long value) {
    return new Operand(null, value, false);
  }
}
