package com.example;

import dev.lockcheck.audit.junit.LockAudit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SpinLockTest {
  @Test
  void isCorrect() {
    LockAudit.of(SpinLock.class).threads(3).assertVerified();
  }

  @TestFactory
  Stream<DynamicNode> eachScenario() {
    return LockAudit.of(SpinLock.class).threads(2).tests();
  }
}
