package dev.lockcheck.explorer.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.explorer.code.Instruction;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ProspectsTest {
  private static final long X = 1;
  private static final long Y = 2;

  private final Precision precision = new Precision(Set.of());
  private final Prospects.Place first = arrive(null, 1);
  private final Prospects.Place second = arrive(first, 2);

  @Test
  void aPlaceNeedsWhatAnyLaterOneDoes() {
    first.noteAccess(X);
    second.noteAccess(Y);
    endAfter(second);
    precision.prospects.rely(true);

    assertThat(first.mayAccess(Y)).isTrue();
    assertThat(second.mayAccess(X)).isFalse();
    assertThat(precision.isOutdated()).isFalse();
  }

  @Test
  void aPlaceThatWasNotFollowedToTheEndNeedsEverything() {
    precision.prospects.rely(true);

    assertThat(first.mayAccess(X)).isTrue();
  }

  @Test
  void anAccessOnANewPathOutdatesTheSearch() {
    endAfter(second);
    precision.prospects.rely(true);
    Prospects.Place detour = arrive(second, 3);
    assertThat(precision.isOutdated()).isFalse();

    detour.noteAccess(X);

    assertThat(precision.isOutdated()).isTrue();
  }

  private void endAfter(Prospects.Place last) {
    precision.prospects.noteArrival(last, new VmThread(0, Values.NULL, false));
  }

  private Prospects.Place arrive(Prospects.Place from, int local) {
    VmThread thread = new VmThread(0, Values.NULL, false);
    thread.slots = new long[] {Values.of(local)};
    thread.outline();
    thread.frames = new Instruction[1]; // Only so that it has not ended.
    precision.prospects.noteArrival(from, thread);
    return thread.place;
  }
}
