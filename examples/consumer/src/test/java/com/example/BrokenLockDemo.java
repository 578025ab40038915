package com.example;

import dev.lockcheck.audit.junit.LockAudit;
import org.junit.jupiter.api.Test;

/** Fails, to show the message. It runs only on request: {@code mvn test -Dtest=BrokenLockDemo}. */
class BrokenLockDemo {
  @Test
  void isCorrect() {
    LockAudit.of(BrokenLock.class).assertVerified();
  }
}
