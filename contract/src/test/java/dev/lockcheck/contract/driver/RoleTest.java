package dev.lockcheck.contract.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoleTest {
  @ParameterizedTest
  @CsvSource({
    "Lock, ACQUIRE, UNSTATED",
    "unLock, RELEASE, UNSTATED",
    "spin_lock, ACQUIRE, UNSTATED",
    "requestCS, ACQUIRE, UNSTATED",
    "leave_region, RELEASE, UNSTATED",
    "tryLockNanos, ATTEMPT, UNSTATED",
    "acquireUninterruptibly, UNINTERRUPTIBLE, UNSTATED",
    "readLockInterruptibly, INTERRUPTIBLE, READ",
    "sharedTryLock, ATTEMPT, READ",
    "lockForWriting, ACQUIRE, WRITE",
    "releaseWriteLock, RELEASE, WRITE",
    "RUnlock, RELEASE, READ",
    "wrlock, ACQUIRE, WRITE",
    "startRead, ACQUIRE, READ",
    "endWrite, RELEASE, WRITE",
  })
  void readsTheUsualNames(String name, Role.Kind kind, Role.Access access) {
    Role role = Role.of(name).orElseThrow();
    assertThat(role.kind()).isEqualTo(kind);
    assertThat(role.access()).isEqualTo(access);
  }

  @ParameterizedTest
  @ValueSource(strings = {"isLocked", "block", "start", "stop", "read", "tryRelease", "lockCount"})
  void leavesOtherNamesAlone(String name) {
    assertThat(Role.of(name)).isEmpty();
  }
}
