package dev.lockcheck.modelchecks.race;

import static dev.lockcheck.modelchecks.race.McsRace.RELEASE_WHILE_ENQUEUE;
import static dev.lockcheck.modelchecks.race.McsRace.SIMULTANEOUS_ACQUIRE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockcheck.modelchecks.race.Access.Kind;
import dev.lockcheck.modelchecks.race.Access.Phase;
import dev.lockcheck.modelchecks.race.Access.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McsRaceTest {
  private static final List<String> FIELDS = List.of("tail", "next", "flag", "other");

  @ParameterizedTest
  @CsvSource({
    "SWAP tail NULL, SWAP tail REFERENCE, true",
    "SWAP tail REFERENCE, SWAP tail NULL, true",
    "SWAP tail REFERENCE, SWAP tail REFERENCE; STORE flag PRIMITIVE, true",
    "CAS_SUCCEEDED tail NULL, LOAD tail REFERENCE; CAS_SUCCEEDED tail REFERENCE, true",
    "SWAP tail NULL, SWAP tail REFERENCE; STORE next REFERENCE, false",
    "SWAP tail NULL, CAS_FAILED tail REFERENCE, false",
    "SWAP other NULL, SWAP tail REFERENCE, false",
    "SWAP flag PRIMITIVE, SWAP flag PRIMITIVE, false",
    "LOAD tail NULL, SWAP tail REFERENCE, false"
  })
  void simultaneousAcquireNeedsTwoSwapsAndNoLink(String a, String b, boolean reached) {
    assertThat(SIMULTANEOUS_ACQUIRE.reached(after(Phase.LOCK, a), after(Phase.LOCK, b)))
        .isEqualTo(reached);
  }

  @ParameterizedTest
  @CsvSource({
    "LOAD next NULL; CAS_FAILED tail REFERENCE; LOAD next NULL; LOAD next REFERENCE, true, true",
    "CAS_FAILED tail REFERENCE; LOAD next NULL; LOAD other NULL; LOAD next REFERENCE, true, true",
    "LOAD next NULL; CAS_FAILED tail REFERENCE; LOAD next REFERENCE, true, false",
    "LOAD next NULL; CAS_FAILED tail REFERENCE; LOAD next NULL, false, false",
    "CAS_FAILED tail REFERENCE; LOAD next NULL; LOAD other REFERENCE, false, false",
    "LOAD next NULL; LOAD next REFERENCE, false, false",
    "CAS_FAILED tail REFERENCE, false, false"
  })
  void releaseWhileEnqueueNeedsARealWait(String release, boolean shaped, boolean reached) {
    int beforeHandOver = after(Phase.UNLOCK, release);
    assertThat(RaceProgress.showsMcsShape(beforeHandOver)).isEqualTo(shaped);
    assertThat(RELEASE_WHILE_ENQUEUE.reached(beforeHandOver)).isFalse();
    assertThat(
            RELEASE_WHILE_ENQUEUE.reached(after(Phase.UNLOCK, release + "; STORE flag PRIMITIVE")))
        .isEqualTo(reached);
  }

  @Test
  void aHolderThatHasBegunToReleaseIsNoLongerAcquiring() {
    int releasing =
        RaceProgress.advance(
            after(Phase.LOCK, "SWAP tail NULL"), parse(Phase.UNLOCK, "CAS_FAILED tail REFERENCE"));
    int unlinked = after(Phase.LOCK, "SWAP tail REFERENCE");
    assertThat(SIMULTANEOUS_ACQUIRE.reached(releasing, unlinked)).isFalse();
    assertThat(RELEASE_WHILE_ENQUEUE.underWay(releasing, unlinked)).isTrue();
  }

  private static int after(Phase phase, String accesses) {
    int progress = RaceProgress.START;
    for (String access : accesses.split("; ", -1)) {
      progress = RaceProgress.advance(progress, parse(phase, access));
    }
    return progress;
  }

  private static Access parse(Phase phase, String access) {
    String[] words = access.split(" ", -1);
    return new Access(
        Kind.valueOf(words[0]), FIELDS.indexOf(words[1]), Value.valueOf(words[2]), phase);
  }
}
