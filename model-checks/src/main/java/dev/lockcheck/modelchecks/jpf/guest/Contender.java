package dev.lockcheck.modelchecks.jpf.guest;

import dev.lockcheck.contract.LockDriver;
import dev.lockcheck.contract.LockHandle;

/** Takes one side of the lock a number of times. */
final class Contender extends Worker {
  private final LockDriver driver;
  private final boolean reads;
  private final int rounds;

  Contender(int number, LockDriver driver, boolean reads, int rounds) {
    super(number);
    this.driver = driver;
    this.reads = reads;
    this.rounds = rounds;
  }

  @Override
  void play() throws InterruptedException {
    LockHandle handle = handle(driver, reads);
    for (int round = 0; round < rounds; round++) {
      acquire(handle);
      visit(handle, reads);
    }
  }
}
